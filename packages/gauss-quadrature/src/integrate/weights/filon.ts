// Filon's rule on a segment: only f is interpolated, so the segment may hold any number of waves.
import type { Integrand } from "../integrand";
import { measure } from "../panel";
import { between, type Segment } from "../segment";
import { samplesOf } from "../split";
import { applyMoments, spreadOf } from "./moments";
import type { Wave } from "./wave";

/**
 * By parts, a smooth error of interpolation adds to the integral in proportion to its height over ω, and not its area.
 * The gain sets in once a half width holds this many radians, about as many as the polynomial can follow.
 */
const RESOLVED_PHASE = 16;

/** Over this factor in the distance from a singularity, the interpolant of degree 20 is right to about 1e-11. */
export const GROWTH = 3;

/** Measures segments from `near` to `far` whose distances from `origin` grow geometrically. */
export function layGeometric(
  f: Integrand,
  origin: number,
  near: number,
  far: number,
  samples: number[],
  openEnds: number[] = [],
): Segment[] {
  const span = Math.log(Math.abs(far - origin)) - Math.log(Math.abs(near - origin));
  const count = Math.max(1, Math.ceil(span / Math.log(GROWTH)));
  const list: Segment[] = [];
  for (let k = 1, from = near; k <= count; k++) {
    const to = k < count ? origin + (from - origin) * Math.exp(span / count) : far;
    const segment = between(f, from, to, samples);
    segment.openLo = openEnds.includes(segment.lo);
    segment.openHi = openEnds.includes(segment.hi);
    measure(f, segment, list);
    from = to;
  }
  return list;
}

/** A segment that is sampled in a logarithm has no moments. It is a bound, until it matters enough to be cut up. */
function boundLogarithmic(f: Integrand, segment: Segment): void {
  const { lo, hi, origin, openLo, openHi } = segment;
  const [near, far] = lo > origin ? [lo, hi] : [hi, lo];
  segment.value = segment.rounding = 0;
  segment.error += 2 * segment.magnitude;
  segment.final = segment.error === 0;
  const openEnds = [openLo ? lo : NaN, openHi ? hi : NaN];
  segment.refine = () => layGeometric(f, origin, near, far, samplesOf(f, segment), openEnds);
}

/** Whether a polynomial follows f all over a segment. */
export function isResolved({ smooth, localized, provisional, refine, fault }: Segment): boolean {
  return smooth && !localized && !provisional && !refine && !fault;
}

/** Turns the integral of f over a segment into that of f times a wave. */
export function applyFilon(f: Integrand, wave: Wave, segment: Segment): void {
  const { lo, hi } = segment;
  const bound = wave.bound(lo, hi);
  // The doubt about the place of a jump has no width, and no value.
  if (lo === hi) return void (segment.error = segment.rounding *= bound);
  const damping = Math.min(1, (2 * RESOLVED_PHASE) / (wave.omega * (hi - lo)));
  if (Number.isNaN(segment.origin)) {
    segment.value = applyMoments(f, segment, wave.moments(lo, hi));
    if (segment.first < 0) segment.error += spreadOf(f, segment) * (hi - lo) * Math.min(1, wave.omega * (hi - lo));
    if (segment.first < 0 && !segment.fault) segment.rounding = segment.error;
  } else boundLogarithmic(f, segment);
  // What is rough may hide a singularity, or waves of f's own that resonate with the weight.
  const factor = isResolved(segment) ? bound * damping : bound;
  segment.error *= factor;
  segment.rounding *= factor;
  segment.magnitude *= bound;
}
