// The change of variable between a segment and the rule's [−1, 1], which is linear in x or in a logarithm.
import type { Integrand } from "./integrand";
import { MIDDLE, NODE_COUNT, panelRule } from "./rule";
import type { Segment } from "./segment";

/** Half the width of a segment, in x or in the logarithm of the distance from its origin. */
export function halfWidth({ lo, hi, origin }: Segment): number {
  return Number.isNaN(origin) ? (hi - lo) / 2 : Math.log((hi - origin) / (lo - origin)) / 2;
}

/** The place in [−1, 1] of a point in a segment. */
export function toUnit({ lo, hi, origin }: Segment, half: number, x: number): number {
  return Number.isNaN(origin) ? (x - lo - (hi - x)) / (hi - lo) : Math.log((x - origin) / (lo - origin)) / half - 1;
}

/** The derivative of x by that place. */
export function slope({ origin }: Segment, half: number, x: number): number {
  return half * (Number.isNaN(origin) ? 1 : x - origin);
}

export function placeNodes({ lo, hi, origin, first }: Segment, half: number, x: Float64Array): void {
  const { nodes } = panelRule();
  const last = first + 2 * MIDDLE;
  if (Number.isNaN(origin)) {
    for (let i = 0; i <= MIDDLE; i++) {
      x[first + i] = lo + half * (1 + nodes[i]);
      x[last - i] = hi - half * (1 + nodes[i]);
    }
    return;
  }
  const radius = (lo - origin) * Math.exp(half);
  const factors = panelRule().exponentials(half);
  for (let i = 0; i <= MIDDLE; i++) {
    x[first + i] = origin + radius * factors[i];
    x[last - i] = origin + radius / factors[i];
  }
}

/** The most that rounding moves a node, in units of ε/2 of the half width. Up to 64 it is like the rounding of f. */
export function nodeShift({ lo, hi, origin }: Segment, half: number): number {
  if (Number.isNaN(origin)) return Math.max(-lo, hi) / half;
  return (1 + Math.abs(origin) / Math.min(Math.abs(lo - origin), Math.abs(hi - origin))) / Math.abs(half);
}

/** Puts f dx/du at a segment's nodes into the rule's `values`. */
export function loadValues({ x, y }: Integrand, segment: Segment, half = halfWidth(segment)): Float64Array {
  const { first } = segment;
  const rule = panelRule();
  const { values } = rule;
  for (let i = 0; i < NODE_COUNT; i++) values[i] = y[first + i] * slope(segment, half, x[first + i]);
  const shift = nodeShift(segment, half);
  if (shift <= 64) return values;
  let variation = 0;
  for (let i = 1; i < NODE_COUNT; i++) variation += Math.abs(values[i] - values[i - 1]);
  if (shift * variation <= 8 * Math.abs(values[MIDDLE])) return values;
  for (let i = 0; i < NODE_COUNT; i++) rule.places[i] = toUnit(segment, half, x[first + i]);
  rule.moveToNodes();
  return values;
}
