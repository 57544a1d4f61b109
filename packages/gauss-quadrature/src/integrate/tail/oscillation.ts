// Tails with endless waves. f is integrated under a smooth cut-off, which all but cancels waves of any frequencies and
// leaves of a power of x another such power. The results are extrapolated as the cut-off moves out an octave at a time.
// An octave is a doubling of the distance or, for waves that quicken faster than that, of their phase.
import { RunningSum } from "@lemniscate/core";
import { countTurns } from "../diagnosis";
import { loadValues } from "../nodes";
import { NODE_COUNT, panelRule } from "../rule";
import type { Segment } from "../segment";
import { extrapolate, type Term } from "./extrapolate";
import type { Probe, Tail, TailMethod } from "./tail";
import { hasGrownNoisy, integrateStretch, limitSegment, type Stretch } from "./terms";

/** Waves show within this many octaves of the depth where f is largest, and have used up any budget in as many more. */
const MAX_OCTAVES = 64;

/** An octave oscillates if f turns this many times in it. */
const MIN_TURNS = 6;

/** Endless waves turn at least this many times as often in each octave as in the last; sin √x does 1.41. */
const QUICKENING = 1.15;

/** Over three octaves the area of a half wave must fall to this part: as x^−0.05 does, or faster. */
const FADING = 0.9;

/** A tail is given up only after an octave of this many turns. */
const ENOUGH_TURNS = 100;

/** After an octave of this many, the next is too costly, and distant samples alone may show that the waves fade. */
const MOST_TURNS = 1500;

/** The cut-off has this many continuous derivatives, and damps a wave by about that power of its frequency. */
const SMOOTHNESS = 16;

/**
 * A cut-off falls across two octaves. These are the depths, from an octave's start, at which one may end and touch it.
 */
const LEADS = [0.5, 1, 1.5, 2, 2.5];

interface Octave extends Stretch {
  /** The depth at which it ends, and the depth that it spans. */
  end: number;
  width: number;
  /** How often f changes direction. */
  turns: number;
  /** The largest density. */
  peak: number;
  /** What a cut-off removes from the octave, for each of LEADS. */
  removed: number[];
}

/** Rises from 0 at t = 0 to 1 at t = 1: the regularized incomplete beta function, as a negative binomial sum. */
function smoothStep(t: number): number {
  if (t > 0.5) return 1 - smoothStep(1 - t);
  if (t <= 0) return 0;
  let sum = 1;
  let power = t;
  for (let k = SMOOTHNESS; k >= 1; k--) {
    sum = 1 + sum * (1 - t) * ((SMOOTHNESS + k) / k);
    power *= t;
  }
  return power * sum;
}

function nextOctave(tail: Tail, earlier: Octave[], width: number, budget: number): Octave {
  const { f } = tail.problem;
  const last = earlier.at(-1);
  const start = last?.end ?? tail.depthOf(tail.start);
  // The rounding of the phase, which doubles, limits the precision.
  const stretch = integrateStretch(
    tail,
    last?.end ?? 0,
    start + width,
    earlier,
    budget,
    4 * Number.EPSILON * (last?.turns ?? 0),
  );
  const samples: number[] = [];
  const removed = LEADS.map(() => new RunningSum());
  const inner = tail.distance(tail.at(start));
  let [peak, error] = [0, stretch.error];
  // A segment without nodes cannot be weighted. It is refined if it can be, and all of it is in doubt if not.
  const withNodes = (segment: Segment): Segment[] =>
    segment.refine && segment.magnitude > stretch.error ? segment.refine(0).flatMap(withNodes) : [segment];
  for (const segment of stretch.segments.flatMap(withNodes)) {
    if (segment.first < 0) {
      error += segment.magnitude;
      continue;
    }
    const values = loadValues(f, segment);
    for (let i = 0; i < NODE_COUNT; i++) {
      const probe = tail.recall(segment.first + i);
      const t = Math.abs(Math.log2(tail.distance(probe.x) / inner)) / width;
      const area = panelRule().weights[i] * values[i];
      LEADS.forEach((lead, k) => removed[k].add(area * smoothStep(1 + (t - lead) / 2)));
      peak = Math.max(peak, probe.density);
      samples.push(segment.first + i);
    }
  }
  const turns = stretch.state === "noisy" ? 0 : countTurns(f, samples);
  return { ...stretch, end: start + width, width, error, turns, peak, removed: removed.map(({ value }) => value) };
}

/** The differences between the integrals under the cut-off, as that moves out by an octave or half of one. */
function smoothedTerms(octaves: Octave[], step: number): Term[] {
  const kept = ({ value, removed }: Octave, lead: number): number =>
    lead <= 0 ? 0 : value - (removed[LEADS.indexOf(lead)] ?? 0);
  return Array.from({ length: octaves.length / step }, (_, i) => {
    const depth = (i + 1) * step;
    const { error, drift } = octaves[Math.ceil(depth) - 1];
    const value = octaves.reduce(
      (sum, octave, k) => sum + (kept(octave, depth - k) - kept(octave, depth - step - k)),
      0,
    );
    return { value, error: error * step, drift };
  });
}

/** Whether the area of a half wave is falling. */
function isFading(octaves: Octave[]): boolean {
  const [earlier, , , last] = octaves.slice(-4);
  return last.magnitude / (last.turns + 1) <= (FADING * earlier.magnitude) / (earlier.turns + 1);
}

/** The power of the distance that the number of turns grows by. It is rounded to a half if the counts allow that. */
function quickeningRate(octaves: Octave[]): number {
  const [before, { turns, width }] = octaves.slice(-2);
  const rate = Math.log2((turns + 1) / (before.turns + 1)) / width;
  const rounded = Math.round(2 * rate) / 2;
  return Math.abs(rate - rounded) * width < 6 / turns ? rounded : rate;
}

/** Whether samples 20 to 60 octaves further on, divided by a power of the distance, have stopped falling. */
function levelsOff(distant: Probe[], power: number): boolean {
  const sizes = distant.map(({ density, depth }) => density / 2 ** (power * (depth - distant[0].depth)));
  // Over 20 octaves x^−0.05 falls to a half.
  return Math.max(...sizes.slice(10)) > 0.6 * Math.max(...sizes.slice(0, 10));
}

/** Whether the samples beyond the octaves are as the trend leads one to expect: no larger, and not cut off. */
function followsTrend(tail: Tail, octaves: Octave[]): boolean {
  const [earlier, last] = [octaves[octaves.length - 4], octaves[octaves.length - 1]];
  const growth = Math.cbrt(last.peak / earlier.peak || 0);
  const ignorable = Number.EPSILON * Math.max(...octaves.map(({ peak }) => peak));
  const beyond = tail.deeperThan(last.end);
  const expected = ({ depth }: Probe, slack: number): number =>
    last.peak * (slack * growth) ** ((depth - last.end) / last.width);
  // A tenth more per octave allows for logarithmic factors, and a factor of 4 for beats.
  if (beyond.some((probe) => probe.density > 4 * expected(probe, 1.1) + ignorable)) return false;
  // Zeros that begin within 32 octaves end the waves abruptly, unless f was first damped far below its trend.
  const alive = beyond.filter(({ y }) => y !== 0).at(-1);
  const dead = beyond.at(alive ? beyond.indexOf(alive) + 1 : 0);
  if (!dead || dead.depth > last.end + 32 || expected(dead, 1) <= ignorable) return true;
  return alive !== undefined && alive.density <= 1e-4 * expected(alive, 1);
}

function sumOctaves(tail: Tail, octaves: Octave[], reach: number): Segment {
  // Half steps give more terms for the same samples; whole ones amplify errors less.
  const [whole, half] = [1, 0.5].map((step) => extrapolate(smoothedTerms(octaves, step)));
  const limit = half.error < whole.error ? half : whole;
  const { turns, end, width, value, magnitude } = octaves[octaves.length - 1];
  const depths = Array.from({ length: 20 }, (_, i) => end + (20.4 + 2 * i) * width);
  const distant = depths.filter((depth) => depth < tail.last.depth).map((depth) => tail.probe(depth));
  const rate = quickeningRate(octaves);
  const persists = turns >= MIN_TURNS && rate > 0 && levelsOff(distant, rate);
  const fading = !persists && (isFading(octaves) || turns > MOST_TURNS) && followsTrend(tail, octaves);
  const segment = limitSegment(tail, octaves, { ...limit, error: fading ? limit.error : Infinity });
  // Further octaves only add to the error that the present ones hand down.
  const inherited = octaves.reduce((sum, { error }) => sum + error, 0);
  if (segment.error <= 4 * inherited) return Object.assign(segment, { rounding: segment.error });
  // Waves that do not cancel have to fall faster than 1/x.
  const diverges = Math.abs(value) > magnitude / 10 && levelsOff(distant, 0);
  const hopeless = turns > ENOUGH_TURNS && !tail.faded && (persists || diverges);
  let text = persists ? "f oscillates without dying down" : "f oscillates, and the integral has not settled";
  if (hopeless && !persists) text = "the integral appears to diverge";
  segment.fault = { x: tail.end, text, hopeless };
  segment.final = hopeless || end + width > reach;
  if (!segment.final)
    segment.refine = () => [sumOctaves(tail, [...octaves, nextOctave(tail, octaves, width, Infinity)], reach)];
  return segment;
}

/** Whether f turns more often in each octave, or has a ripple too faint for that which takes ever more segments. */
function isQuickening(octaves: Octave[]): boolean {
  const grows = (count: (octave: Octave) => number): boolean => {
    const [p, q, r] = octaves.slice(-3).map(count);
    return q >= MIN_TURNS && q > QUICKENING * p && r > QUICKENING * q;
  };
  const smoothCount = ({ segments }: Octave): number =>
    segments.every(({ first, smooth }) => first >= 0 && smooth) ? segments.length : NaN;
  // The first may be less than an octave, and two alone may just be nearing a singularity.
  return octaves.length >= 4 && (grows(({ turns }) => turns) || grows(smoothCount));
}

/** Integrates octaves of one width until they show waves. */
function findWaves(tail: Tail, width: number): Segment | undefined {
  const largest = Math.max(...tail.probes.map(({ density }) => density));
  const onset = tail.probes.find(({ density, y }, i) => density >= largest / 100 || tail.probes[i + 1].y * y < 0);
  const reach = (onset?.depth ?? 0) + MAX_OCTAVES;
  const octaves: Octave[] = [];
  while ((octaves.length + 2) * width <= Math.min(tail.last.depth, reach)) {
    const octave = nextOctave(tail, octaves, width, 50_000);
    const growth = octave.turns / (octaves.at(-1)?.turns ?? 0);
    if (width === 1 && octave.turns >= 16 && growth > 3.2 && growth < Infinity)
      return findWaves(tail, 1 / Math.round(Math.log2(growth)));
    octaves.push(octave);
    if (octave.state === "unresolved" || (octave.state === "noisy" && hasGrownNoisy(octave, octaves[0]))) break;
    if (isQuickening(octaves)) return sumOctaves(tail, octaves, Math.min(tail.last.depth, reach + MAX_OCTAVES));
  }
  return undefined;
}

export const sumWaves: TailMethod = (tail) => findWaves(tail, 1);
