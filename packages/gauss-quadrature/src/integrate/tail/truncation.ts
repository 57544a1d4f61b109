// A tail in which f fades is sampled as far as the tolerance needs, and the remainder is bounded from the probes.
import { measure, SAMPLE_ROUNDING } from "../panel";
import { between, type Segment } from "../segment";
import type { Probe, Tail } from "./tail";

/** Towards infinity, a segment is laid between each two probes down to this depth, whatever they saw. */
export const THOROUGH_DEPTH = 10;

/** Elsewhere a segment spans this many probes. */
const STRIDE = 3;

/** The factors on a bound from probes: more where f oscillates, since they may all have fallen near its zeros. */
const SAFETY = 4;
const WAVY_SAFETY = 200;

/** A density whose rate of fall drops to this part from one step to the next may be about to stop falling. */
const SLOWING = 0.7;

/** The value that f levels off at near a finite end, to 1%, or 0. Only the difference from it needs segments. */
function plateau({ probes, outward, last, breaksDown }: Tail): number {
  // Just before it breaks down, as log(1 − cos x) does, f is level only because it is rounded to steps.
  if (outward || breaksDown || probes.length < 2) return 0;
  return Math.abs(probes[probes.length - 2].y - last.y) < 0.01 * Math.abs(last.y) ? last.y : 0;
}

/** A bound on the integral beyond probe number `index`, less that of the plateau. */
export function boundBeyond(tail: Tail, index: number): number {
  const { probes, last } = tail;
  const { f } = tail.problem;
  const level = plateau(tail);
  const density = (x: number, y: number): number => Math.abs(y - level) * tail.distance(x);
  let bound = 0;
  for (let i = index + 1; i < probes.length; i++) {
    const [p, q] = [probes[i - 1], probes[i]];
    bound += Math.max(density(p.x, p.y), density(q.x, q.y)) * (q.depth - p.depth);
  }
  for (const i of tail.inherited)
    if (tail.distance(f.x[i]) < tail.distance(probes[index].x)) bound += density(f.x[i], f.y[i]);
  if (tail.faded || last.y === 0) return bound + last.density;
  if (probes.length < 3) return Infinity;
  const [earlier, before] = probes.slice(-3);
  if (level !== 0) return bound + SAFETY * density(last.x, before.y);
  const rate = (p: Probe, q: Probe): number => Math.log(p.density / q.density) / (q.depth - p.depth);
  const latest = rate(before, last);
  return latest > Math.max(0, SLOWING * rate(earlier, before)) ? bound + (SAFETY * last.density) / latest : Infinity;
}

/**
 * The segments beyond probe number `index`: a bound, from which more are split off as they are needed. If f is
 * `bounded`, the last of them runs right up to the end.
 */
export function truncate(tail: Tail, bounded: boolean, index = 0, list: Segment[] = []): Segment[] {
  const { probes } = tail;
  const { f } = tail.problem;
  const { depth, x } = probes[index];
  const from = index === 0 ? tail.start : x; // The probe at the start is missing if f is singular there.
  const thorough = tail.outward && depth + Math.min(0, tail.exponent) < THOROUGH_DEPTH;
  const next = Math.min(index + (thorough ? 1 : STRIDE), probes.length - 1);
  if (next > index && (thorough || index === 0)) {
    return truncate(tail, bounded, next, measure(f, between(f, from, probes[next].x, tail.samples, tail.origin), list));
  }

  const rest = tail.beyond(x);
  rest.value = plateau(tail) * tail.distance(x);
  rest.magnitude = Math.abs(rest.value);
  rest.rounding = SAMPLE_ROUNDING * rest.magnitude;
  const safety = next === index ? 1 : tail.reversals > 1 ? WAVY_SAFETY : SAFETY;
  rest.error = rest.rounding + safety * boundBeyond(tail, index);
  if (next > index) {
    // A density that doubles from one probe to the next may be the foot of a peak.
    rest.suspect = probes.some(({ density }, i) => i >= index && density > 2 * probes[i - 1].density);
    rest.refine = () =>
      truncate(tail, bounded, next, measure(f, between(f, from, probes[next].x, tail.samples, tail.origin)));
  } else if (bounded) {
    const ends = { openLo: tail.side > 0, openHi: tail.side < 0 };
    rest.refine = () => measure(f, Object.assign(between(f, x, tail.end, tail.samples), ends));
  } else {
    rest.final = true;
    rest.fault = {
      x: tail.end,
      text: "f can be neither sampled nor extrapolated. Change the variable, or loosen the tolerance",
    };
  }
  list.push(rest);
  return list;
}
