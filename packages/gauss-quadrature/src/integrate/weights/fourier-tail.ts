// f times a wave, out to infinity. Filon segments grow geometrically, and what lies beyond the last, at X, is
// integrated by parts: with W the wave's antiderivative, it is −f(X) W(X) − ∫ f′ W. The last integral is at most the
// variation of f over ω, and at most 2 |f′(X)| / ω² once f′ tends steadily to 0.
import { Failure, type Point } from "../integrand";
import { measure, SAMPLE_ROUNDING } from "../panel";
import { between, type Segment } from "../segment";
import type { Tail } from "../tail/tail";
import { boundBeyond, THOROUGH_DEPTH } from "../tail/truncation";
import { GROWTH } from "./filon";
import type { Wave } from "./wave";

/** Unless it has faded, f is followed to this depth before its slope is taken to go on falling. */
const STEADY_DEPTH = 24;

/** Waves of f's own that still matter at this depth are too many to resolve one by one. */
const WAVY_DEPTH = 12;

/** The factor on a bound from probes, which may have missed the largest values. */
const SAFETY = 8;
const WAVY_SAFETY = 200;

/** Whether f itself goes on oscillating, as sin(x)/x does. */
export function hasEndlessWaves(tail: Tail): boolean {
  const { probes } = tail;
  // Waves that stop, or that fade fast enough to underflow, can be followed to their end.
  if (tail.last.y === 0) return false;
  const peak = Math.max(...probes.map(({ y }) => Math.abs(y)));
  const from = probes.findIndex(({ depth }) => depth + Math.min(0, tail.exponent) > WAVY_DEPTH);
  let to = probes.length - 1;
  while (to > 0 && Math.abs(probes[to].y) <= Number.EPSILON * peak) to--;
  return from >= 0 && to > from && tail.reversalsBetween(0, Math.min(to + 4, probes.length - 1)) > 2;
}

/** Whether f tends to 0, which takes a fall at least like 1/√(log x) over the further half of the probes. */
function decays({ probes, last, faded }: Tail): boolean {
  const earlier = probes.filter(({ depth }) => depth <= last.depth / 2).at(-1);
  return faded || (!!earlier && Math.abs(last.y) <= Math.abs(earlier.y) * Math.sqrt(earlier.depth / last.depth));
}

/** The segment for all beyond `edge`, from which more are split off as needed. `before` is the previous edge. */
function remainder(tail: Tail, wave: Wave, before: Point, edge: Point): Segment {
  const { omega } = wave;
  const depth = tail.depthOf(edge.x);
  const later = tail.probes.filter((probe) => probe.depth > depth);
  const points = [before, edge, ...later];
  const height = Math.max(...points.slice(1).map(({ y }) => Math.abs(y)));
  const rises = (factor: number): boolean => later.some(({ y }, i) => Math.abs(y) > factor * Math.abs(points[i + 1].y));
  const steady = !rises(1) && points.every(({ y }) => y * Math.sign(before.y) >= 0);
  const safety = steady ? SAFETY : WAVY_SAFETY;

  const rest = tail.beyond(edge.x);
  const slope = Math.abs(edge.y - before.y) / (omega * Math.abs(edge.x - before.x));
  const trusted = steady && depth + Math.min(0, tail.exponent) >= STEADY_DEPTH;
  const byParts = (safety * (trusted ? Math.min(height, slope) : height)) / omega;
  // While the waves are longer than the distance covered, the area under |f| is the better bound.
  const passed = tail.probes.length - later.length - 1;
  const area = tail.faded ? safety * (boundBeyond(tail, passed) + Math.abs(edge.y) * tail.distance(edge.x)) : Infinity;
  if (byParts < area) rest.value = -tail.side * edge.y * wave.antiderivative(edge.x);
  rest.magnitude = Math.abs(rest.value);
  rest.rounding = SAMPLE_ROUNDING * rest.magnitude;
  rest.error = rest.rounding + Math.min(byParts, area);
  rest.final = depth + 2 > Math.max(tail.last.depth, tail.faded ? tail.limit : 0);
  if (rest.final) rest.fault = { x: tail.end, text: "f fades too slowly for so low a frequency. Scale the variable" };
  // A probe twice as high as the one before may be on the foot of a peak.
  rest.suspect = !rest.final && rises(2);
  rest.refine = () => extend(tail, wave, edge, []);
  return rest;
}

/** Adds the next segment after `edge` to a list, and all that are laid whatever the probes saw, and the remainder. */
function extend(tail: Tail, wave: Wave, edge: Point, list: Segment[]): Segment[] {
  const { f } = tail.problem;
  const x = tail.origin + GROWTH * (edge.x - tail.origin);
  const next = { x, y: f.at(x) };
  if (Number.isFinite(next.y)) tail.samples.push(f.last);
  measure(f, between(f, edge.x, x, tail.samples), list);
  const depth = tail.depthOf(x);
  const thorough = depth + Math.min(0, tail.exponent) < THOROUGH_DEPTH && depth + 2 < tail.last.depth;
  if (thorough || !Number.isFinite(edge.y + next.y)) return extend(tail, wave, next, list);
  return [...list, remainder(tail, wave, edge, next)];
}

/** The segments of an outward tail. */
export function followFourierTail(tail: Tail, wave: Wave): Segment[] {
  if (!decays(tail))
    throw new Failure(`towards x = ${tail.end}, f does not appear to tend to 0, so the integral has no limit`);
  return extend(tail, wave, { x: tail.start, y: tail.probes[0].y }, []);
}
