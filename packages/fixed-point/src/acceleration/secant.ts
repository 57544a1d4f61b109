// In one dimension Aitken's Δ² process and Anderson's method are both the secant method on the residual g(x) − x, so a
// scalar fixed point is found, and its error confirmed, as a root.
import { allowedError, ulp } from "@lemniscate/core";
import { shrinkBracket } from "../roots/bracket";
import { confirm } from "../roots/confirm";
import { searchFrom } from "../roots/descent";
import { NONE, type Root, Samples, SearchFailure } from "../roots/samples";
import { Tangent } from "../roots/tangent";
import type { Remedy } from "./remedy";

/** Enough for the secant method to creep up to a multiple root, and to measure the noise around it. */
const MAX_EVALUATIONS = 300;
/** An error over this share of the problem's size marks a stretch of fixed points, where plain iteration must choose. */
const WIDEST_ERROR = 1 / 64;
/** Changes in the residual up to this many ulps of x are taken for rounding. */
const NOISE_ULPS = 4;

/** A secant step, at most `limit` times the last one, shortened until it is safe. A plain step is the shortest. */
function secantStep(samples: Samples, before: number, point: number, limit: number): number {
  const { x, y } = samples;
  const noise = NOISE_ULPS * ulp(x[point]);
  const size = Math.abs(y[point]);
  const fall = Math.abs(y[before]) - size;
  const last = Math.abs(x[point] - x[before]);
  const secant = fall > 0 ? last * (size / fall) : Infinity;
  // A residual that rises out of rounding has passed a point where it only touches 0, and plain iteration stops there.
  if (fall < -noise && Math.abs(y[before]) <= noise) return NONE;
  // A residual that is lost in rounding gives no slope to trust, so the step then at most doubles.
  for (let length = Math.max(size, Math.min(secant, (size > noise ? limit : 2) * last)); length >= size; length /= 2) {
    const at = x[point] + Math.sign(y[point]) * length;
    if (!Number.isFinite(at)) break;
    const next = samples.add(at);
    // A falling residual that comes back much higher has had a minimum, which may hide a pair of fixed points.
    const rebounds = fall > noise && y[next] / y[point] > 5 / 4;
    if (Number.isFinite(y[next]) && !rebounds) return next;
  }
  return NONE;
}

/**
 * Steps in the direction that plain iteration creeps in, until the residual changes sign. The trust region grows only
 * while the secant predicts well, so the first fixed point on the way is the one found.
 */
function firstRootAhead(samples: Samples): Root | undefined {
  const { x, y } = samples;
  for (let before = x.length - 2, point = x.length - 1, limit = 2; ;) {
    if (y[point] === 0) return confirm(samples, point, NONE);
    if (samples.changesSign(before, point)) return shrinkBracket(samples, before, point);
    const next = secantStep(samples, before, point, limit);
    if (next === NONE) return undefined;
    const predicted = y[point] + (y[point] - y[before]) * ((x[next] - x[point]) / (x[point] - x[before]));
    const miss = (Math.abs(y[next] - predicted) - NOISE_ULPS * ulp(x[point])) / Math.abs(y[point]);
    // The next step may be longer or must be shorter, as the secant has predicted this residual well or badly.
    limit = miss < 1 / 256 ? 16 : miss < 1 / 4 ? 2 : 1 / 2;
    [before, point] = [point, next];
    samples.report(x[next], Infinity);
  }
}

/** Newton's method with the slope of the nearest secant, which also finds fixed points that repel. */
function anyRoot(samples: Samples): Root {
  const { x, y } = samples;
  const tangent = new Tangent(samples, (centre) => {
    const distance = (i: number): number =>
      Number.isFinite(y[i]) && y[i] !== y[centre] ? Math.abs(x[i] - x[centre]) : Infinity;
    const nearest = x.reduce((best, _, i) => (distance(i) < distance(best) ? i : best), centre);
    return (y[nearest] - y[centre]) / (x[nearest] - x[centre]);
  });
  return searchFrom(samples, x.length - 1, tangent);
}

/** The acceleration for a single unknown. */
export const secant: Remedy = ({ g, settings, remaining, path, scale, quantization, sameLimit, report, keep }) => {
  const maxEvaluations = path.length - 1 + Math.min(remaining(), MAX_EVALUATIONS);
  const samples = new Samples(
    "fixedPoint",
    (x) => g(Float64Array.of(x))[0] - x,
    { ...settings, maxEvaluations, onStep: ({ value, error }) => report(Float64Array.of(value), error) },
    -Number.MAX_VALUE,
    Number.MAX_VALUE,
    (x) => Math.max(ulp(x), quantization.level),
  );
  for (let i = 1; i < path.length; i++) {
    samples.x.push(path[i - 1][0]);
    samples.y.push(path[i][0] - path[i - 1][0]);
  }
  try {
    const root = sameLimit ? firstRootAhead(samples) : anyRoot(samples);
    if (!root) return undefined;
    const widest = Math.max(allowedError(settings, root.value), WIDEST_ERROR * Math.max(scale, Math.abs(root.value)));
    return root.error <= widest ? { value: Float64Array.of(root.value), error: root.error } : undefined;
  } catch (error) {
    if (!(error instanceof SearchFailure)) throw error;
    // A bracket that the budget has cut short still holds, but not to better than the rounding in g.
    const { value, error: width } = samples.best;
    const residual = Math.abs(samples.y[samples.x.lastIndexOf(value)]);
    if (sameLimit && remaining() <= 0)
      keep({ value: Float64Array.of(value), error: width + residual + 2 * ulp(value) });
    return undefined;
  }
};
