// An integrand with one narrow peak often has more, which the wide segments elsewhere may have stepped over.
import type { Integrand } from "../integrand";
import { assess } from "../panel";
import { NODE_COUNT } from "../rule";
import type { Segment } from "../segment";

/** A peak is narrow if it took a segment this many times smaller than the range. */
const NARROW = 32;

/** The samples of a search, across the whole range. */
const SAMPLES = 256;

/** In an infinite range the search reaches this many times as far from 0 as the peak. */
const REACH = 8;

/** Whether a segment holds a sample above both its ends or below both, or marks a peak that was located. */
function holdsPeak({ x, y }: Integrand, segment: Segment): boolean {
  const { lo, hi, first } = segment;
  if (first < 0) return lo === hi && segment.localized;
  if (!segment.smooth || !Number.isNaN(segment.origin)) return false;
  const left = y[segment.checks.find((i) => x[i] === lo) ?? first];
  const right = y[segment.checks.find((i) => x[i] === hi) ?? first + NODE_COUNT - 1];
  // Rounding makes peaks of its own in a constant.
  const reach = Math.abs(left - right) / 2 + (Math.sqrt(Number.EPSILON) * segment.magnitude) / (hi - lo);
  for (let i = first; i < first + NODE_COUNT; i++) if (Math.abs(y[i] - (left + right) / 2) > reach) return true;
  return false;
}

/** If the segments show a narrow peak, checks them against evenly spaced samples, and says so. */
export function searchForPeaks(f: Integrand, segments: Segment[], lo: number, hi: number): boolean {
  const widthOf = (extent: number): number => Math.min(hi, extent) - Math.max(lo, -extent);
  let extent = 0;
  for (const segment of segments) {
    const wanted = Number.isFinite(hi - lo) ? Infinity : (REACH * Math.abs(segment.lo + segment.hi)) / 2;
    if (wanted > extent && NARROW * (segment.hi - segment.lo) <= widthOf(wanted) && holdsPeak(f, segment))
      extent = wanted;
  }
  if (extent === 0) return false;
  const step = widthOf(extent) / SAMPLES;
  const start = Math.max(lo, -extent) + step / 2;
  for (const segment of segments) {
    if (segment.first < 0 || segment.hi - segment.lo <= NODE_COUNT * step) continue;
    for (let k = Math.max(0, Math.ceil((segment.lo - start) / step)); k < SAMPLES; k++) {
      const x = start + k * step;
      if (x >= segment.hi) break;
      if (x > segment.lo && Number.isFinite(f.at(x))) segment.checks.push(f.last);
    }
    assess(f, segment);
  }
  return true;
}
