import { extent, type Interval, type Point } from "../../points";

export interface VerticalAxis {
  domain: Interval;
  /** Set where the axis is logarithmic on both sides of 0. */
  linearWithin?: number;
}

/** A wave lower than this share of a linear axis is under three pixels high, and reads as a flat line. */
const FLAT = 1 / 50;

/** On a logarithmic axis the lowest wave spans this share of the decades that lie between it and the tallest. */
const LOWEST_SHARE = 1 / 8;

function tallest(curve: readonly Point[], [from, to]: Interval = [-Infinity, Infinity]): number {
  return extent(curve.filter(([x]) => x >= from && x <= to).map(([, y]) => Math.abs(y)))[1];
}

/** An axis on which the curve is seen to cross 0 at each of its roots, which ascend. */
export function verticalAxis(curve: readonly Point[], roots: readonly number[]): VerticalAxis {
  const waves = roots.slice(1).map((root, i) => tallest(curve, [roots[i], root]));
  const [lowest, highest] = extent(waves.filter((height) => height > 0));
  // Outside its roots a polynomial can be far larger than its waves, which would flatten them.
  const height = Math.min(tallest(curve), 3 * highest || Infinity);
  if (lowest === 0 || lowest >= FLAT * height) return { domain: [-1.1 * height, 1.1 * height] };

  const linearWithin = lowest * (lowest ** LOWEST_SHARE / height ** LOWEST_SHARE);
  return { domain: [-3 * height, 3 * height], linearWithin };
}
