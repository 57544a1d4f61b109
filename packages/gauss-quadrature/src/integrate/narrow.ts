// Segments so narrow that the nodes of the rule would fall on one another, or on the ends.
import { ulp } from "@lemniscate/core";
import { bend, Failure, type Integrand, NotFinite, type Point } from "./integrand";
import { NODE_COUNT } from "./rule";
import type { Segment } from "./segment";

/** The width in doubles under which a segment is narrow. The outermost node lies 1/460 of the way in. */
export const NARROW_ULPS = 1024;

/** The error per unit of ∫|f| where f may be singular: enough for powers down to −0.999. */
const SINGULAR_FACTOR = 1000;

/** Evenly spread doubles strictly inside a segment, with the two next to its ends. */
function innerPoints({ lo, hi }: Segment): number[] {
  const step = ulp(Math.min(Math.abs(lo), Math.abs(hi)));
  const even = Array.from({ length: NODE_COUNT }, (_, i) => lo + ((hi - lo) * (i + 1)) / (NODE_COUNT + 1));
  return [...new Set([lo + step, ...even, hi - step])].filter((x) => x > lo && x < hi).sort((p, q) => p - q);
}

/**
 * Whether |f| grows towards an end as a singularity would: by over a tenth in the last step, and faster than before.
 */
function blowsUp([p, q, r]: Point[]): boolean {
  const [a, b, c] = [p.y, q.y, r.y].map(Math.abs);
  return a > 1.1 * b && (a - b) / Math.abs(q.x - p.x) > (1.1 * (b - c)) / Math.abs(r.x - q.x);
}

/** The integral of the broken line through samples, continued to the ends of the segment. */
export function integrateNarrow(f: Integrand, segment: Segment): Segment {
  const { lo, hi } = segment;
  const samples = innerPoints(segment).map((x) => ({ x, y: f.at(x) }));
  const bad = samples.find(({ y }) => !Number.isFinite(y));
  if (bad) throw new NotFinite(bad.x, bad.y);
  if (samples.length === 0) {
    if (segment.checks.length === 0) {
      throw new Failure(`no number lies between ${lo} and ${hi}, so f cannot be sampled. Shift the variable`);
    }
    samples.push({ x: f.x[segment.checks[0]], y: f.y[segment.checks[0]] });
  }
  const last = samples.length - 1;
  const continued = (p: Point, q: Point | undefined, x: number): Point => ({
    x,
    y: q ? p.y + (q.y - p.y) * ((x - p.x) / (q.x - p.x)) : p.y,
  });
  const line = [continued(samples[0], samples[1], lo), ...samples, continued(samples[last], samples[last - 1], hi)];
  let value = 0;
  let magnitude = 0;
  for (let i = 1; i < line.length; i++) {
    const width = line[i].x - line[i - 1].x;
    value += width * (line[i].y / 2 + line[i - 1].y / 2);
    magnitude += width * (Math.abs(line[i].y) / 2 + Math.abs(line[i - 1].y) / 2);
  }
  // Fewer than three samples show no curvature, and vouch for no more than the size.
  let error = (last < 2 ? magnitude : 16 * Number.EPSILON * magnitude) + NODE_COUNT * Number.MIN_VALUE;
  for (let i = 1; i < last; i++) {
    error += 4 * bend(samples[i - 1], samples[i], samples[i + 1]) * (samples[i + 1].x - samples[i - 1].x);
  }
  Object.assign(segment, { value, error, magnitude, rounding: error, final: true });
  if (last < 2 || !(blowsUp(samples) || blowsUp(samples.slice(-3).reverse()))) return segment;
  const text = "f is singular, with too few numbers around that place to tell how. Shift the variable to put it at 0";
  return Object.assign(segment, { error: SINGULAR_FACTOR * magnitude, rounding: 0, fault: { x: lo, text } });
}
