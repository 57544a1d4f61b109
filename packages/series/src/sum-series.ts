import { type Estimate, requireFinite, requireFunction, requireInteger } from "@lemniscate/core";
import { converge } from "./converge";
import { countTerms, finiteSum, FINITE_BUDGET } from "./finite-sum";
import { PartialSums } from "./partial-sums";
import { Powers } from "./powers";
import { type LimitOptions, resolveLimitOptions } from "./sequence";

/** What `sumSeries` and `powerSeries` accept. */
export interface SeriesOptions extends LimitOptions {
  /** The index of the first term; 0 by default. */
  start?: number;
  /**
   * The index of the last term; Infinity by default. A finite sum adds every term, so `tolerance`, `acceleration` and
   * `tail` have no effect on it, and it is 0 if `end` is below `start`. More terms than `maxEvaluations`, here
   * 100,000,000 by default, are a RangeError.
   */
  end?: number;
  /**
   * A rigorous bound on the size of the sum of all terms after index j, given term j (in `powerSeries`, with its power of
   * x). Return Infinity where you have none yet. The sum stops as soon as this bound meets the tolerance. With
   * acceleration "auto" it is extrapolated only if `maxEvaluations` runs out first.
   */
  tail?: (j: number, term: number) => number;
}

/** Indices stay exact for 2⁵² terms from a start of this size. */
const LARGEST_START = 2 ** 52;

const OWN_KEYS = ["acceleration", "start", "end", "tail"];

/** Σ callback(j), or Σ callback(j) · xʲ if there is an x. */
function sum(caller: string, callback: (j: number) => number, x?: number, options?: SeriesOptions): Estimate {
  const { start = 0, end = Infinity, tail } = options ?? {};
  const settings = resolveLimitOptions(caller, options, OWN_KEYS, end === Infinity ? undefined : FINITE_BUDGET);
  requireInteger(caller, "start", start, x === undefined ? -LARGEST_START : 0, LARGEST_START);
  if (tail !== undefined) requireFunction(caller, "tail", tail);
  const powers = x === undefined ? undefined : new Powers(x, start);
  if (end !== Infinity) {
    const count = countTerms(settings, start, end);
    return finiteSum(new PartialSums(settings, callback, start, powers, undefined), count, settings);
  }
  // At x = 0 nothing follows the first term.
  return converge(new PartialSums(settings, callback, start, powers, x === 0 ? () => 0 : tail), settings);
}

/**
 * The infinite sum term(start) + term(start + 1) + …, with `start` 0 by default. Terms are asked for once each and in
 * order, so a closure can carry a ratio. With `end`, it is the compensated sum up to and including term(end).
 *
 * Geometric, alternating, oscillating and algebraically decaying terms are accelerated. The sum is within `error` of
 * `value`, for terms that are right to a few units in the last place and go on as they began. A divergent series, or one
 * too slow for `maxEvaluations`, throws a `ConvergenceError`. Where cancellation puts the tolerance out of reach, the
 * result comes back with the larger error that rounding leaves.
 *
 * @example
 * ```ts
 * sumSeries((j) => 1 / j ** 2, { start: 1 }).value; // 1.64493406684…
 * sumSeries((j) => j, { start: 1, end: 100 }).value; // 5050
 * ```
 */
export function sumSeries(term: (j: number) => number, options?: SeriesOptions): Estimate {
  requireFunction("sumSeries", "term", term);
  return sum("sumSeries", term, undefined, options);
}

/**
 * The power series Σ coefficient(j) · xʲ over j ≥ `start`, for a finite x, summed as by `sumSeries`. Coefficients may be
 * zero. The powers are right to the last bit and do not overflow. The edge of the disc of convergence is in reach where
 * the series converges there; outside the disc it throws a `ConvergenceError`.
 *
 * @example
 * ```ts
 * const arctan = (j) => (j % 2 ? (-1) ** ((j - 1) / 2) / j : 0);
 * 4 * powerSeries(arctan, 1).value; // 3.14159265358…
 * ```
 */
export function powerSeries(coefficient: (j: number) => number, x: number, options?: SeriesOptions): Estimate {
  requireFunction("powerSeries", "coefficient", coefficient);
  requireFinite("powerSeries", "x", x);
  return sum("powerSeries", coefficient, x, options);
}
