import { ConvergenceError, type Estimate, outOfRange, requireNumber } from "@lemniscate/core";
import { History } from "./history";
import type { LimitSettings, Sequence } from "./sequence";

/** The most terms of a finite sum, unless `maxEvaluations` says otherwise. Cheap ones take a second or two. */
export const FINITE_BUDGET = 1e8;

/** The number of terms from `start` to `end`, which must be within the budget. */
export function countTerms({ caller, maxEvaluations }: LimitSettings, start: number, end: unknown): number {
  requireNumber(caller, "end", end);
  if (!Number.isSafeInteger(end)) throw outOfRange(caller, "end", "a safe integer or Infinity", end);
  const count = Math.max(0, end - start + 1);
  if (count <= maxEvaluations) return count;
  throw outOfRange(
    caller,
    "end",
    `at most ${start + maxEvaluations - 1} while maxEvaluations is ${maxEvaluations}`,
    end,
  );
}

/** The partial sum of exactly `count` terms. */
export function finiteSum(sums: Sequence, count: number, { caller, onStep }: LimitSettings): Estimate {
  const history = new History(count || 1, false);
  while (history.count < count && !sums.failure) {
    sums.read(history, history.reserve(onStep ? history.count + 1 : count));
    if (history.count < count && !sums.failure) {
      onStep?.({ value: history.value, error: Infinity, evaluations: history.count });
    }
  }
  const { value } = history;
  const rounding = count > 0 && !sums.failure ? sums.rounding(history, history.summarize(), value) : 0;
  const evaluations = history.count;
  history.release();
  if (sums.failure) {
    const best = { value, error: Infinity, evaluations: evaluations + 1 };
    throw new ConvergenceError(`${caller}: ${sums.failure.reason}`, best);
  }
  // Beyond what terms from a running product pass on, each term is allowed two units of its own. The square bounds the
  // error of compensated summation (Ogita, Rump and Oishi 2005).
  const own = (2 * Number.EPSILON + ((count * Number.EPSILON) / 2) ** 2) * sums.magnitude;
  const estimate = { value, error: Math.max(rounding, own) + (Number.EPSILON / 2) * Math.abs(value), evaluations };
  onStep?.({ ...estimate });
  return estimate;
}
