// Fits a function again on a stretch where it is too small for the first series to show its roots.
import { ConvergenceError, scaleByPowerOfTwo } from "@lemniscate/core";
import { shorten } from "./interpolant";
import { Interval } from "./interval";
import { FIRST_DEGREE, LAST_DEGREE, PROBES, Sampler, type Fit } from "./sampler";
import { WIDEST_ZERO, type Refit, type ScaledSeries } from "./scaled-series";
import { chebyshevPoint } from "./transform";

/** What the first fit leaves behind. */
export interface FirstFit extends Pick<Sampler, "f" | "interval" | "probed"> {
  degree: number;
}

/** The evaluations that a grid may need beside its own points: the probes, and the test for noise. */
const SPARE = 6 * PROBES.length;

/** Noise in the samples can show this much larger between them. */
const NOISE_SAFETY = 8;

/** Noise cannot miss the wanted accuracy by more than this factor, or it would have shown in the fit before. */
const MOST_NOISE = 1e4;

function countSignChanges(samples: Float64Array): number {
  const signed = samples.filter((value) => value < 0 || value > 0);
  return signed.filter((value, j) => j > 0 && value < 0 !== signed[j - 1] < 0).length;
}

/**
 * Whether f's own rounding explains a miss of this size. On a far finer scale than any grid's, a smooth function has no
 * fourth difference and is not constant, however fast it oscillates (Moré and Wild, SIAM J. Sci. Comput. 33, 2011).
 */
function isNoise(sampler: Sampler, miss: number): boolean {
  const { interval } = sampler;
  const step = Math.max(interval.radius / 2 ** 20, 16 * interval.resolution);
  return PROBES.some((t) => {
    const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((j) => sampler.at(interval.fromUnit(t) + j * step));
    return (a === e && a !== 0) || Math.abs(a - 4 * b + 6 * c - 4 * d + e) > miss / 100;
  });
}

/** Whether f still gives the values from which the series was made. It may depend on variables that have changed since. */
function isUnchanged({ f, interval, probed }: FirstFit): boolean {
  try {
    return PROBES.every((t, i) => Object.is(f(interval.fromUnit(t)), probed[i]));
  } catch {
    return false;
  }
}

/** The interval less any end where the samples are 0 over a stretch too wide to be a root, or nothing if there is none. */
function trimmed({ samples, interval }: Sampler, whole: Interval): Interval | undefined {
  const n = samples.length - 1;
  const shown = [...samples.keys()].filter((j) => samples[j] !== 0 && Number.isFinite(samples[j]));
  if (shown.length === 0) return undefined;
  // The grid runs from b down to a.
  const high = interval.fromUnit(chebyshevPoint(Math.max(0, shown[0] - 1), n));
  const low = interval.fromUnit(chebyshevPoint(Math.min(n, shown[shown.length - 1] + 1), n));
  const widest = 2 * WIDEST_ZERO * whole.radius;
  const [a, b] = [low - interval.a > widest ? low : interval.a, interval.b - high > widest ? high : interval.b];
  return a === interval.a && b === interval.b ? undefined : new Interval(a, b);
}

function seriesOf(fit: Fit, interval: Interval): ScaledSeries {
  const series = shorten(fit, interval, 0);
  const error = Math.max(series.error, fit.miss > fit.rounding ? NOISE_SAFETY * fit.miss : fit.rounding);
  return { ...series, error };
}

/** Refits the function of a first fit, with so many evaluations in all. */
export function refitOf(first: FirstFit, maxEvaluations: number): Refit {
  let unchanged: boolean | undefined;
  let spent = 0;
  const { f } = first;
  const counted = (x: number): number => (spent++, f(x));

  return function refit(part: Interval, accuracy: number): ScaledSeries | undefined {
    if (!(unchanged ??= isUnchanged({ ...first, f: counted }))) return undefined;
    const sampler = new Sampler(counted, part);
    const changes: number[] = [];
    let lastMiss = Infinity;
    for (let n = FIRST_DEGREE; n <= LAST_DEGREE && spent + n + SPARE <= maxEvaluations; n *= 2) {
      const fit = sampler.refine();
      const rest = trimmed(sampler, first.interval);
      if (rest) return refit(rest, accuracy);
      if (!fit || fit.size === 0) return undefined;
      if (fit.miss <= fit.rounding) return seriesOf(fit, part);
      changes.push(countSignChanges(sampler.samples));
      // For a smooth function the miss falls ever faster. Noise, a kink, a jump and waves not yet resolved stall it.
      if (fit.miss > lastMiss / 8) {
        const shortfall = (NOISE_SAFETY * fit.miss) / (accuracy * fit.size);
        const noisy =
          shortfall < MOST_NOISE && shortfall > 1 && isNoise(sampler, scaleByPowerOfTwo(fit.miss, fit.exponent));
        // If grids far finer than the first show no new change of sign, there are no waves left to resolve.
        const settled = n >= Math.max(2048, 2 * first.degree) && changes.at(-1) === changes.at(-3);
        if (shortfall <= 1 || noisy || settled) return seriesOf(fit, part);
      }
      lastMiss = fit.miss;
    }
    // So narrow a stretch is what surrounds a double root, and the series before has shown that as well as it can be.
    if (part.radius < first.interval.radius / 1024) return undefined;
    throw new ConvergenceError(
      `approximation.roots: between ${part.a} and ${part.b} the function is too small for the series to show its roots, ` +
        "and maxEvaluations is not enough to fit it there. Raise that, or approximate on a shorter interval",
      { value: new Float64Array(0), error: Infinity, evaluations: spent },
    );
  };
}
