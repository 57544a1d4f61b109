// The main loop of `fixedPoint`. Plain iteration always runs, and is never disturbed. The remedies work beside it, on at
// most half of the budget, so they can waste evaluations but cannot lose a problem.
import { ConvergenceError, type Estimate, norm, type Settings } from "@lemniscate/core";
import { damping } from "../acceleration/damping";
import type { Remedy, Solution } from "../acceleration/remedy";
import { Orbit } from "./orbit";
import { headsForOrigin, ORIGIN_EVALUATIONS, type VectorMap } from "./origin";
import { Quantization } from "./quantization";

/** How a fixed point is sought. Without `accelerate` that is by plain iteration alone. */
export interface Strategy {
  accelerate?: Remedy;
  /** Whether to wait until the plain iteration shows where it is going, and accept only that limit. */
  cautious: boolean;
}

/** An orbit that still wanders after this many steps is taken to have no limit, so any fixed point will do. */
const WANDERING_STEPS = 256;

/** Whether the last four iterates are heading somewhere. For vectors, a rate under 1/4 beats checked acceleration. */
function isWorthAccelerating(path: readonly Float64Array[], { steps, error }: Orbit<Float64Array>): boolean {
  if (steps.length < 3) return false;
  const [first, second, third] = steps.slice(-3);
  const rate = third / second;
  if (path[0].length > 1) return rate > 1 / 4 && rate < 1 && (second < first || error < Infinity);
  // A single unknown that keeps its direction is heading for the next fixed point, even while its steps grow.
  const [a, b, c, d] = path.map(([x]) => x);
  const monotone = a < b === b < c && b < c === c < d;
  return monotone || (rate < 1 && second < first);
}

/** The fixed point of a map on vectors. `present` turns a vector into the kind of value that the user started from. */
export function findFixedPoint<T>(
  map: VectorMap,
  start: Float64Array,
  settings: Settings<T>,
  { accelerate, cautious }: Strategy,
  present: (x: Float64Array) => T,
): Estimate<T> {
  const { maxEvaluations, onStep } = settings;
  const quantization = new Quantization(start.length);
  const orbit = new Orbit<Float64Array>(start, { distance: norm, magnitude: norm, quantization }, settings);
  const { steps } = orbit;
  // The remedies start from the last four iterates or, if the orbit has no limit, from the first three.
  const [earliest, latest] = [[start], [start]];
  let evaluations = 0;
  let kept: Solution = { value: start, error: Infinity };
  let damp = accelerate && damping(accelerate);

  const g: VectorMap = (x) => {
    evaluations++;
    const image = map(x);
    quantization.observe(x, image);
    return image;
  };
  const report = (value: Float64Array, error: number): void =>
    onStep?.({ value: present(value.slice()), error, evaluations });
  const result = ({ value, error }: Solution): Estimate<T> => {
    if (value !== orbit.state) report(value, error);
    return { value: present(value), error, evaluations };
  };
  const keep = (estimate: Solution): void => {
    if (estimate.error < kept.error) kept = estimate;
  };
  // The plain steps do not count against the half of the budget that the remedies share.
  const remaining = (): number => Math.min(Math.floor(maxEvaluations / 2) + steps.length, maxEvaluations) - evaluations;
  const attempt = (remedy: Remedy | undefined, path: Float64Array[], sameLimit = false): Solution | undefined => {
    if (remaining() < 1 || path.length < 2) return undefined;
    const scale = Math.max(norm(start), norm(path[path.length - 1]));
    const timeConstant = path === latest ? orbit.timeConstant : 1;
    return remedy?.({ g, settings, remaining, path, scale, timeConstant, quantization, sameLimit, report, keep });
  };

  for (let nextAttempt = 2, testedMagnitude = Infinity; orbit.status === "running" && evaluations < maxEvaluations;) {
    const next = g(orbit.state);
    orbit.advance(next, norm(next, orbit.state));
    if (orbit.escaped) break;
    report(next, orbit.error);
    if (earliest.length < 3) earliest.push(next);
    if (latest.push(next) > 4) latest.shift();
    if (orbit.status !== "running") break;

    // No relative tolerance confirms a limit of 0, so that is checked each time the iterates have fallen by a factor ε.
    const tiny = orbit.magnitude <= Number.EPSILON * Math.min(testedMagnitude, orbit.largestMagnitude);
    if (tiny && orbit.error < Infinity && evaluations + ORIGIN_EVALUATIONS <= maxEvaluations) {
      testedMagnitude = orbit.magnitude;
      if (headsForOrigin(g, next)) return result({ value: new Float64Array(next.length), error: testedMagnitude });
    }

    if (!accelerate || steps.length < nextAttempt) continue;
    const hasNoLimit = orbit.wandering && orbit.error === Infinity && steps.length >= WANDERING_STEPS;
    if (cautious && !hasNoLimit && !isWorthAccelerating(latest, orbit)) continue;
    const before = evaluations;
    const solution =
      attempt(accelerate, latest, cautious && !hasNoLimit) ?? (hasNoLimit ? attempt(damp, earliest) : undefined);
    if (solution) return result(solution);
    // Damping begins at the start, so a second try would only repeat the first.
    if (hasNoLimit) damp = undefined;
    // The plain iteration gets twice as far, and at least as many evaluations as this attempt took, before the next.
    nextAttempt = steps.length + Math.max(steps.length, evaluations - before);
  }
  if (orbit.status === "converged") return result({ value: orbit.state, error: orbit.error });

  const solution = attempt(accelerate, earliest) ?? attempt(damp, earliest);
  if (solution) return result(solution);
  const plain = orbit.bestEstimate();
  const { value, error } = kept.error < plain.error ? kept : plain;
  const message = `fixedPoint: no convergence after ${evaluations} evaluations: ${orbit.diagnosis(Boolean(accelerate))}.`;
  throw new ConvergenceError(message, { value: present(value), error, evaluations });
}
