// The main loop of `findRoot`, and of `newton` once f has changed sign.
import { allowedError } from "@lemniscate/core";
import { isBetween, leastStep, midpoint } from "../doubles";
import { bisect } from "./bisection";
import { confirm } from "./confirm";
import { interpolate } from "./interpolation";
import { leaveFlatEnd } from "./remedies/flat-end";
import { stepAroundNaN } from "./remedies/nan";
import { NONE, type Root, type Samples } from "./samples";
import { isResolved } from "./simple-root";
import type { Tangent } from "./tangent";

/** A step makes progress if it cuts the residual this many times. Newton's method far from a root gains 4 at most. */
const PROGRESS = 8;
/** So many steps in a row without progress are followed by a bisection. */
const MAX_STALLS = 3;

/**
 * Shrinks the bracket between samples a and b to the tolerance or the last bit, by Chandrupatla's method:
 * interpolation where that is safe, and bisection elsewhere. With a tangent, Newton's step is tried first. c is a sample
 * beyond a that has the same sign.
 */
export function shrinkBracket(samples: Samples, a: number, b: number, c = NONE, tangent?: Tangent): Root {
  const { x, y, settings } = samples;
  for (let d = NONE, stalls = 0, bisections = 0; ;) {
    const best = Math.abs(y[a]) <= Math.abs(y[b]) ? a : b;
    const other = a + b - best;
    const width = Math.abs(x[b] - x[a]);
    samples.report(x[best], width);
    if (!isBetween(midpoint(x[a], x[b]), x[a], x[b])) return confirm(samples, best, other);
    const allowed = allowedError(settings, Math.max(0, Math.abs(x[best]) - width));
    // Noise may have put the sign change a little off the root, so the tolerance's spare room goes into the error.
    if (width <= allowed && isResolved(samples, best, other)) {
      return { value: x[best], error: Math.min(allowed, 4 * width) };
    }

    let step = NaN;
    if (stalls < MAX_STALLS) {
      if (tangent) step = tangent.stepTowards(best, other);
      if (Number.isNaN(step)) step = interpolate(samples, best, a, b, c, d);
    }
    // Good steps close in from one side, so a very short one is lengthened to pass the root and bring in the far end.
    const least = Math.max(leastStep(x[best]), width > allowed ? allowed / 2 : 0);
    const short = Math.abs(step) < least;
    let next = x[best] + (short ? Math.sign(x[other] - x[best]) * least : step);
    // A root at 0 would otherwise be approached through every exponent.
    if (Math.abs(next) < Math.abs(x[best]) / 64 && isBetween(0, x[a], x[b])) next = 0;
    const bisecting = !isBetween(next, x[a], x[b]);
    if (bisecting) next = bisect(x[a], x[b], bisections++);

    const latest = addInside(samples, next, a, b);
    if (y[latest] === 0) return confirm(samples, latest, NONE);
    const progress = PROGRESS * Math.abs(y[latest]) < Math.abs(y[best]);
    stalls = progress || bisecting ? 0 : stalls + 1;
    d = c;
    if (samples.changesSign(latest, a)) {
      c = b;
      b = a;
    } else c = a;
    a = latest;
  }
}

function addInside(samples: Samples, x: number, a: number, b: number): number {
  const index = samples.add(x);
  return Number.isNaN(samples.y[index]) ? stepAroundNaN(samples, index, a, b) : index;
}

/** Finds a root between two points that the user gave. `start` is the first point to try between them. */
export function searchBetween(samples: Samples, from: number, to: number, start = NaN, tangent?: Tangent): Root {
  const { x, y } = samples;
  let a = samples.addDefined(from);
  let b = samples.addDefined(to);
  if (y[a] === 0 && y[b] === 0) return confirm(samples, a, NONE);
  if (y[a] === 0) [a, b] = [b, a];
  if (y[b] === 0) {
    const root = confirm(samples, b, NONE);
    b = leaveFlatEnd(samples, a, b, root.error);
    if (b === NONE) return root;
  }
  if (!samples.changesSign(a, b)) {
    throw new RangeError(
      `${samples.caller}: f must change sign over the bracket, but f(${x[a]}) = ${y[a]} and f(${x[b]}) = ${y[b]}`,
    );
  }
  if (!isBetween(start, x[a], x[b])) return shrinkBracket(samples, a, b, NONE, tangent);
  const first = addInside(samples, start, a, b);
  if (y[first] === 0) return confirm(samples, first, NONE);
  if (samples.changesSign(first, a)) [a, b] = [b, a];
  return shrinkBracket(samples, first, b, a, tangent);
}
