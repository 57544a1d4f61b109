// Dividing a segment, so that each part knows the samples that were taken in it.
import { extendPath, listAncestors, MAX_PATH, OFF_CENTRE } from "./ancestors";
import type { Integrand } from "./integrand";
import { MIDDLE, NODE_COUNT } from "./rule";
import { between, type Segment, type Side, stretch } from "./segment";

/** The numbers of all samples in a segment. */
export function samplesOf(f: Integrand, segment: Segment): number[] {
  const samples = listAncestors(f, segment).slice();
  for (let i = 0; segment.first >= 0 && i < NODE_COUNT; i++) samples.push(segment.first + i);
  return samples;
}

/** The two parts of a segment on either side of x, which becomes an open or a closed end of both. */
export function split(
  f: Integrand,
  segment: Segment,
  x: number,
  open: boolean,
  samples = samplesOf(f, segment),
): Segment[] {
  const { lo, hi, origin } = segment;
  const checks = open ? samples.filter((i) => f.x[i] !== x) : samples;
  const left = between(f, lo, x, checks, origin);
  const right = between(f, x, hi, checks, origin);
  left.streak = right.streak = open ? 0 : segment.streak;
  left.openLo = segment.openLo;
  right.openHi = segment.openHi;
  left.openHi = right.openLo = open;
  left.suspicions = right.suspicions = segment.suspicions + (segment.suspect && !segment.provisional ? 1 : 0);
  left.level = right.level = open ? 0 : segment.level + 1;
  return [left, right];
}

/** Whether |f| falls steadily from one end of a segment to the other, and to under a third over its middle part. */
function fallsFrom({ y }: Integrand, first: number, side: Side): boolean {
  const middle = first + MIDDLE;
  for (let k = MIDDLE; k > -MIDDLE; k -= 5)
    if (!(Math.abs(y[middle + side * k]) > Math.abs(y[middle + side * (k - 5)]))) return false;
  return Math.abs(y[middle + side * 5]) > 3 * Math.abs(y[middle - side * 5]);
}

/** The two halves of a segment. On the side of a peak, the steeper one is made smaller, which saves a few levels. */
export function halve(f: Integrand, segment: Segment): Segment[] {
  const { lo, hi, origin, path, first } = segment;
  const linear = Number.isNaN(origin);
  const side = !linear || !segment.provisional ? 0 : fallsFrom(f, first, -1) ? -1 : fallsFrom(f, first, 1) ? 1 : 0;
  const node = MIDDLE + side * OFF_CENTRE;
  // The parts keep the segment's nodes by reference, unless the path is too long or they drop its logarithm.
  if (path >= MAX_PATH || (!linear && stretch(lo, hi, origin) < 4.1))
    return split(f, segment, f.x[first + node], false);
  const halves = split(f, segment, f.x[first + node], false, segment.checks);
  halves[0].parent = halves[1].parent = segment;
  halves[0].path = extendPath(path, node, false);
  halves[1].path = extendPath(path, node, true);
  return halves;
}
