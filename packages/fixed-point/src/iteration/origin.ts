import { norm } from "@lemniscate/core";
import { divide } from "../vector";

/** A map on vectors. It leaves its argument alone and returns a new array. */
export type VectorMap = (x: Float64Array) => Float64Array;

/** The most calls that `headsForOrigin` makes. */
export const ORIGIN_EVALUATIONS = 3;

/** A length far below most problems' own scale, whose square does not yet underflow. */
const TINY = 2 ** -500;

/**
 * Whether iterates that have all but vanished are heading for 0 itself, which no relative tolerance can confirm. It
 * must be a fixed point, and g must shrink a tiny copy of x much as it shrinks x: otherwise the limit is merely small.
 */
export function headsForOrigin(g: VectorMap, x: Float64Array): boolean {
  if (norm(g(new Float64Array(x.length))) !== 0) return false;
  const size = norm(x);
  if (size === 0) return true;
  const tiny = divide(x.slice(), Math.max(size / TINY, 2 ** 20));
  return norm(g(tiny)) / norm(tiny) <= ((1 + 2 ** -10) * norm(g(x))) / size;
}
