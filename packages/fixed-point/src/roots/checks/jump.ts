import type { Check } from "../neighbourhood";
import { largestValue } from "../noise";
import { NONE } from "../samples";

/** A sign change counts as a root if f regains the jump within this share of x. Single precision passes. */
const ROUNDING_SHARE = 2 ** -18;

export const jump: Check = (place) => {
  if (place.neighbour === NONE) return undefined;
  const { x, radius, rises, sides } = place;
  const height = Math.abs(place.samples.y[place.neighbour]);
  if (place.isRounding(height) || (rises && radius <= ROUNDING_SHARE * Math.abs(x))) return undefined;
  if (place.isStaircase(height) && height <= Math.min(...sides.map(largestValue)) / 1024) return undefined;
  return `f changes sign at a jump, not a root, near ${x}. If you want that point, read best.value`;
};
