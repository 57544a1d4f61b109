// Dividing a segment, so that each part knows the samples that were taken in it.
import { CUTS, extendPath, listAncestors, MAX_PATH } from "./ancestors";
import type { Integrand } from "./integrand";
import { MIDDLE, NODE_COUNT } from "./rule";
import { between, type Segment, type Side, stretch } from "./segment";

/** The numbers of all samples in a segment. */
export function samplesOf(f: Integrand, segment: Segment): number[] {
  const samples = listAncestors(f, segment).slice();
  for (let i = 0; segment.first >= 0 && i < NODE_COUNT; i++) samples.push(segment.first + i);
  return samples;
}

/** The part of a segment between two points, with those of the samples that fall in it. */
function partOf(f: Integrand, segment: Segment, lo: number, hi: number, samples: number[]): Segment {
  const part = between(f, lo, hi, samples, segment.origin);
  part.openLo = segment.openLo && lo === segment.lo;
  part.openHi = segment.openHi && hi === segment.hi;
  part.suspicions = segment.suspicions + (segment.suspect && !segment.provisional ? 1 : 0);
  return part;
}

/** The two parts of a segment on either side of x, which becomes an open or a closed end of both. */
export function split(f: Integrand, segment: Segment, x: number, open: boolean): Segment[] {
  const samples = samplesOf(f, segment).filter((i) => !open || f.x[i] !== x);
  const left = partOf(f, segment, segment.lo, x, samples);
  const right = partOf(f, segment, x, segment.hi, samples);
  left.openHi = right.openLo = open;
  return [left, right];
}

/** Whether |f| falls steadily from one end of a segment to the other, and to under a third over its middle part. */
function fallsFrom({ y }: Integrand, first: number, side: Side): boolean {
  const middle = first + MIDDLE;
  for (let k = MIDDLE; k > -MIDDLE; k -= 5)
    if (!(Math.abs(y[middle + side * k]) > Math.abs(y[middle + side * (k - 5)]))) return false;
  return Math.abs(y[middle + side * 5]) > 3 * Math.abs(y[middle - side * 5]);
}

/** Indices in `CUTS`: two halves, or two or three parts that shrink towards the lower or the upper end. */
const HALVES = [0, 3, 6];
// prettier-ignore
const GRADED = [[[0, 2, 6], [0, 1, 2, 6]], [[0, 4, 6], [0, 4, 5, 6]]];

/** With a relative error above this, the steeper of two parts would only have to be divided again. */
const FAR_FROM_RESOLVED = 1e-3;

/** The halves of a segment. The side of a peak is cut into two or three graded parts, which saves a few levels. */
export function divide(f: Integrand, segment: Segment): Segment[] {
  const { origin, path, first } = segment;
  const linear = Number.isNaN(origin);
  const graded = linear && segment.provisional && !f.shared;
  const side = !graded ? -1 : fallsFrom(f, first, -1) ? 0 : fallsFrom(f, first, 1) ? 1 : -1;
  const cuts = side < 0 ? HALVES : GRADED[side][segment.error > FAR_FROM_RESOLVED * segment.magnitude ? 1 : 0];
  // The parts keep the segment's nodes by reference, unless the path is too long or they drop its logarithm.
  const linked = path < MAX_PATH && !(stretch(segment.lo, segment.hi, origin) < 4.1);
  const samples = linked ? segment.checks : samplesOf(f, segment);
  const parts: Segment[] = [];
  for (let k = 1, lo = segment.lo; k < cuts.length; k++) {
    const hi = k + 1 < cuts.length ? f.x[first + CUTS[cuts[k]]] : segment.hi;
    const part = partOf(f, segment, lo, hi, samples);
    part.level = segment.level + 1;
    part.streak = segment.streak;
    if (linked) {
      part.parent = segment;
      part.path = extendPath(path, cuts[k - 1], cuts[k]);
    }
    parts.push(part);
    lo = hi;
  }
  return parts;
}
