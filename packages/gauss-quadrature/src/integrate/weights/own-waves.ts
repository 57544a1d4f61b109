// A tail in which f has waves of its own. If they are much slower than the weight's, Filon's rule follows a hundred
// or so, and repeated integration by parts gives the rest from the derivatives of f at the last point.
import { ulp } from "@lemniscate/core";
import { adapt } from "../adapt";
import { Failure } from "../integrand";
import { measure } from "../panel";
import { Partition } from "../partition";
import { between, type Segment, widthInUlps } from "../segment";
import type { Tail } from "../tail/tail";
import { isResolved, layGeometric } from "./filon";
import { applyMoments } from "./moments";
import type { Wave } from "./wave";

/** f is slow if one segment resolves it over this many radians. Derivatives up to the 20th then amplify no error. */
const SLOW_PHASE = 512;

/** The tail is followed over this many such segments, to see that f is smooth throughout. */
const FOLLOWED = 128;

/** A segment this many times narrower than those shows a kink or a jump, which may recur without end. */
const ROUGH = 64;

/** Spot checks end where a segment would hold fewer doubles than this. */
const CHECK_ULPS = 1e5;

/** An error that moving the nodes by this many doubles could explain is noise. */
const NOISE_ULPS = 1000;

/** Whether the highest probe of the last third is under a thousandth of the highest of all. */
function envelopeFalls({ probes, faded }: Tail): boolean {
  const heights = probes.map(({ y }) => Math.abs(y));
  return faded || Math.max(...heights.slice(-Math.ceil(heights.length / 3))) < Math.max(...heights) / 1000;
}

/** Whether the nodes resolve f, apart from the noise that it has far out from rounding its own phase. */
function isSmooth(segment: Segment): boolean {
  const { smooth, provisional, error, magnitude } = segment;
  return (smooth && !provisional) || error * widthInUlps(segment) < NOISE_ULPS * magnitude;
}

/** The widest segment from x on, of at most `width`, that resolves f to rounding, if f is slow there. */
function resolveFrom(tail: Tail, wave: Wave, x: number, width: number): Segment | undefined {
  const { f } = tail.problem;
  for (; width * wave.omega >= SLOW_PHASE && width >= CHECK_ULPS * ulp(x); width /= 2) {
    const segment = between(f, x, x + tail.side * width, []);
    if (measure(f, segment)[0] === segment && isResolved(segment) && segment.final) return segment;
  }
  return undefined;
}

/** The segments of the tail, or nothing if its waves are not slow, smooth and fading. */
export function followSlowWaves(tail: Tail, wave: Wave, goal: number): Segment[] | undefined {
  const { problem, origin, start, side, probes } = tail;
  const { f } = problem;
  const sample = probes.find(({ depth }) => depth >= 8) ?? tail.last;
  const first = envelopeFalls(tail) && resolveFrom(tail, wave, sample.x, tail.distance(sample.x));
  if (!first) return undefined;
  const width = first.hi - first.lo;
  const edge = start + side * FOLLOWED * width;
  const last = resolveFrom(tail, wave, edge, width);
  // Waves that quicken, as those of cos x² do, come into resonance with the weight at last.
  const staysSlow = probes.every(({ x }) => {
    if (tail.distance(x) < tail.distance(edge) || width < 4 * CHECK_ULPS * ulp(x)) return true;
    return measure(f, between(f, x, x + (side * width) / 4, [])).every(isSmooth);
  });
  if (!staysSlow)
    throw new Failure(`towards x = ${tail.end}, the waves of f quicken. Change the variable to even them`);
  if (!last) return undefined;

  const followed = new Partition(layGeometric(f, origin, start, edge, tail.samples));
  const isRough = ({ lo, hi }: Segment): boolean => ROUGH * (hi - lo) < Math.min(width, tail.distance(lo));
  const strictGoal = Math.min(goal, 1e-10 * Math.abs(followed.value));
  if (
    !adapt(
      problem,
      followed,
      () => strictGoal,
      () => isRough(followed.worst),
    ) ||
    followed.segments.some(isRough)
  )
    return undefined;
  const rest = tail.beyond(edge);
  rest.value = applyMoments(f, last, wave.endMoments(edge, side, last.hi - last.lo));
  rest.magnitude = Math.abs(rest.value);
  rest.error = rest.rounding = 4 * last.error;
  rest.final = true;
  return [...followed.segments, rest];
}

/** One segment resolves f over the first of these phases if its waves are under half as fast as the weight's. */
const SLOWER_PHASE = 24;
/** It fails to over the second if they are some times faster. */
const FASTER_PHASE = 3;

/**
 * Where the frequency of f passes through that of the weight, as for cos x², the product stops oscillating and adds
 * much to the integral. This is a point beyond that place, or the start of the tail if there is none.
 */
export function pastResonance(tail: Tail, wave: Wave): number {
  const { f } = tail.problem;
  const resolves = (x: number, radians: number): boolean =>
    measure(f, between(f, x, x + (tail.side * radians) / wave.omega, [])).every(isSmooth);
  let before = 0;
  for (const { x } of tail.probes) {
    if (CHECK_ULPS * ulp(x) * wave.omega > FASTER_PHASE) break;
    const pace = resolves(x, SLOWER_PHASE) ? -1 : resolves(x, FASTER_PHASE) ? 0 : 1;
    if (pace * before < 0) return x;
    before ||= pace;
  }
  return tail.start;
}
