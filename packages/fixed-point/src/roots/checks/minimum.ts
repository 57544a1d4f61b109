import type { Check } from "../neighbourhood";
import { NONE } from "../samples";

/** Where f keeps its sign and is not 0, it has a root of even multiplicity only if rounding explains what is left. */
export const minimum: Check = (place) => {
  const residual = Math.abs(place.samples.y[place.centre]);
  if (place.neighbour !== NONE || residual === 0) return undefined;
  if (place.rises && (place.isRounding(residual) || place.isStaircase(residual))) return undefined;
  return `|f| falls only to ${residual.toPrecision(2)}, near ${place.x}. Try another start, or give a bracket`;
};
