import type { History } from "../history";
import type { Run } from "../sequence";
import { fitModel, modelsFor, type Sample } from "./d-transformation";
import { hasLateBurst, tendsToZero } from "./decay";
import { ratioTest } from "./ratio-test";
import { smooth } from "./smoothing";
import { bestColumn, type Extrapolation, memoized } from "./table";

/** Evenly spaced samples are this many, and cover the last three quarters of the sequence. */
const EVEN_SAMPLES = 13;

/**
 * The modes of smoothed values must shrink by at least this factor. Those of sin(log n), whose steps do tend to 0, lie
 * on the unit circle, where the error of the fit would decide; that of n^−0.001 is still 35 times further in.
 */
const SMOOTHED_RADIUS = 1 - 1e-5;

/**
 * The limit as of each checkpoint k, by the d-transformation, for elements that each have an error of about noiseAt(k).
 * The error is Infinity unless the steps and the oscillation of the elements are seen to die out.
 *
 * Two sets of samples fill one table. Smoothed elements at the checkpoints are free of oscillation, and turn powers of n
 * into geometric progressions. Raw elements at even spacing suit a geometric decay that is too slow to wait for.
 */
export function smoothedLimit(
  { history, settings }: Run,
  noiseAt: (k: number) => number,
  trendFrom: number,
): (k: number) => Extrapolation {
  const smoothedModels = modelsFor(settings.acceleration, [1, 2]);
  const evenModels = modelsFor(settings.acceleration, [1]).filter(({ modes }) => modes > 0);
  const averageAt = memoized((k) => {
    const { size } = history.blocks[k];
    const { high, low, scatter, step } = smooth(history, size);
    // The steps' rounding errors add up like a random walk, and the elements' own average out.
    const noise = Number.EPSILON * (2 * scatter + step * Math.sqrt(size)) + noiseAt(k) / Math.sqrt(size);
    return { size, high, low, noise: noise + Number.MIN_VALUE, scatter, step };
  });
  const averagesTo = (k: number): ReturnType<typeof averageAt>[] =>
    Array.from({ length: k + 1 }, (_, i) => averageAt(i));
  const table = memoized((k) => {
    const [averages, even] = [averagesTo(k), evenSamples(history, history.blocks[k].end, noiseAt(k))];
    const fits = smoothedModels.map((model) => fitModel(model, averages, SMOOTHED_RADIUS));
    return fits.concat(evenModels.map((model) => fitModel(model, even, 1)));
  });

  /** Whether there is a limit at all: the ratio test decides if it can, and otherwise the amplitudes must tend to 0. */
  function converges(k: number): boolean {
    const [{ end }, floor] = [history.blocks[k], 4 * noiseAt(k)];
    if (hasLateBurst(history, end, floor)) return false;
    const verdict = ratioTest(history, end);
    if (verdict !== "unknown") return verdict === "converges";
    const amplitudes = [averagesTo(k).map(({ scatter }) => scatter), averagesTo(k).map(({ step }) => step)];
    return amplitudes.every((amplitude) => tendsToZero(history, amplitude, floor, trendFrom));
  }

  return (k) => {
    const best = bestColumn(table, k);
    return best.error < Infinity && converges(k) ? best : { ...best, error: Infinity };
  };
}

/** Evenly spaced elements that end at the last one to have moved, oldest first. */
function evenSamples(history: History, count: number, noise: number): Sample[] {
  const previousMove = (n: number): number => {
    while (n > 1 && history.step(n) === 0) n--;
    return n;
  };
  // An odd multiple of the gap between terms keeps in step with a pattern of zeros, and keeps signs alternating.
  const last = previousMove(count);
  if (last < 0.75 * count) return []; // after a pause the samples would be those of an earlier checkpoint
  const gap = last - previousMove(last - 1);
  const spacing = gap * (Math.floor((0.7 * last) / gap / (EVEN_SAMPLES - 1)) | 1);
  const samples: Sample[] = [];
  for (let n = last; n > spacing && samples.length < EVEN_SAMPLES; n -= spacing) {
    const moved = Math.abs(history.difference(n, n - spacing)) + Math.abs(history.step(n));
    const [high, low] = [history.high(n), history.low(n)];
    samples.unshift({ size: n, high, low, noise: Number.EPSILON * moved + noise + Number.MIN_VALUE });
  }
  return samples;
}
