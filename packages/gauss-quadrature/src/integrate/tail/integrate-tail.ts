// Chooses the method for a tail. Where f fades before the doubles run out, it is sampled all the way and nothing is
// assumed. Extrapolation is for the rest.
import { ulp } from "@lemniscate/core";
import { adapt, type Problem } from "../adapt";
import { Partition } from "../partition";
import { NODE_COUNT } from "../rule";
import type { Segment } from "../segment";
import { sumBeforeNoise } from "./noise";
import { sumWaves } from "./oscillation";
import { sumLogarithmicLaw, sumPowerLaw } from "./power-law";
import { Tail, type TailMethod } from "./tail";
import { limitSegment } from "./terms";
import { boundBeyond, truncate } from "./truncation";

/** A fading tail that takes more samples than this may have waves or noise. It gets more while it has suspects. */
const TRIAL_BUDGET = 1200;
const SUSPECT_BUDGET = 4000;

/** The best result of some methods, tried in turn until one is good enough or can improve itself. */
function bestOf(tail: Tail, methods: TailMethod[]): Segment | undefined {
  const { tolerance } = tail.problem.f.settings;
  let best: Segment | undefined;
  for (const method of methods) {
    const result = method(tail);
    if (result && (!result.final || (result.fault?.hopeless && method === sumWaves))) return result;
    if (result && (!best || result.error < best.error)) best = result;
    if (best && best.error <= Math.max(tolerance * best.magnitude, best.rounding)) break;
  }
  return best;
}

/** Samples a tail that fades. If that is slow, a method for waves or noise takes over, but must agree with it. */
function follow(tail: Tail, bounded: boolean, goal: number): Segment[] {
  const { f } = tail.problem;
  const start = f.evaluations;
  const trial = new Partition(truncate(tail, bounded));
  const target = (): number => Math.max(goal, f.settings.tolerance * Math.abs(trial.value)) / 2;
  const isSlow = (): boolean => f.evaluations - start > (trial.worst.suspect ? SUSPECT_BUDGET : TRIAL_BUDGET);
  if (adapt(tail.problem, trial, target, isSlow)) return trial.segments;
  for (const { first } of trial.segments)
    for (let i = 0; first >= 0 && i < NODE_COUNT; i++) tail.samples.push(first + i);
  const result = bestOf(tail, [sumWaves, sumBeforeNoise]);
  const agrees = result && Math.abs(result.value - trial.value) <= result.error + trial.error;
  return result && (!result.final || (agrees && result.error <= 2 * target())) ? [result] : trial.segments;
}

/**
 * The segments of a tail, as for `Tail`. `goal` is the error allowed in the whole integral, as far as that is known.
 */
export function integrateTail(
  problem: Problem,
  origin: number,
  start: number,
  outward: boolean,
  samples: number[],
  goal: number,
): Segment[] {
  const { f } = problem;
  const { tolerance } = f.settings;
  const tail = new Tail(problem, origin, start, outward, samples);
  const size = tail.probes.reduce((most, { density }) => Math.max(most, density), 0);
  const unreachable = boundBeyond(tail, tail.probes.length - 1);
  // Over the last 2048 doubles x^−0.27 grows by 8. Anything weaker can be left to an ordinary segment.
  const sparse = !tail.faded && !outward && origin !== 0 && tail.last.depth === tail.limit;
  const bounded = sparse && Math.abs(f.at(origin + tail.side * ulp(origin))) <= 8 * Math.abs(tail.last.y);
  // However loose the tolerance, little may go unexamined: it could be the start of a divergence.
  if (unreachable <= Math.max(Math.min(tolerance / 100, 1e-12), Number.EPSILON) * size)
    return follow(tail, bounded, goal);

  const sampled = bounded ? new Partition(follow(tail, true, 0)) : undefined;
  if (sampled && sampled.error <= tolerance * sampled.magnitude) return sampled.segments;
  const laws = [sumPowerLaw, sumLogarithmicLaw];
  const others = [sumWaves, sumBeforeNoise];
  // Probes that keep changing direction have met waves or noise. If they never fall, no law will find a limit.
  const erratic = tail.reversals > 1 || tail.last.density === size;
  const result = bestOf(tail, erratic ? [...others, ...laws] : [...laws, ...others]);
  if (sampled) return result && (!result.final || result.error < sampled.error) ? [result] : sampled.segments;
  if (result && (!result.final || result.fault?.hopeless || result.error <= unreachable)) return [result];
  if (unreachable < size) return truncate(tail, false);
  return [result ?? limitSegment(tail, [], { value: 0, error: Infinity, diverges: false })];
}
