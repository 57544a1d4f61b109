import { ulp } from "@lemniscate/core";
import type { Check } from "../neighbourhood";
import { NONE, type Samples } from "../samples";

/** A pole must fall off at every one of this many distances. Noise does that once in 9! = 362,880 times. */
const POLE_SAMPLES = 8;

/** Whether |f| falls off from one end of a sign change, at 1, 2, 4, … ulps, and ever more gently. */
function fallsOff(samples: Samples, end: number, other: number): boolean {
  const { x, y, low, high } = samples;
  const falls: number[] = [];
  for (let level = 1; falls.length < POLE_SAMPLES;) {
    const at = x[end] + Math.sign(x[end] - x[other]) * 2 ** falls.length * ulp(x[end]);
    const next = at >= low && at <= high ? y[samples.add(at)] / y[end] : NaN;
    if (!(next >= 0 && next < level)) return false;
    falls.push(level - next);
    level = next;
  }
  // Along a straight line, as in a tooth of rounding error, the last fall is 64 times the first.
  return falls[POLE_SAMPLES - 1] < 8 * falls[0];
}

export const pole: Check = ({ samples, centre, neighbour, x }) => {
  if (neighbour === NONE) return undefined;
  const finite = Number.isFinite(samples.y[neighbour]);
  if (finite && !fallsOff(samples, centre, neighbour) && !fallsOff(samples, neighbour, centre)) return undefined;
  return `f changes sign at a pole, not a root, near ${x}. Choose a bracket that leaves it out`;
};
