import { allowedError, ConvergenceError, outOfRange, resolveOptions, scaleByPowerOfTwo } from "@lemniscate/core";
import { requireFinite, requireFunction, type Estimate, type Options } from "@lemniscate/core";
import { approximation, type Approximation } from "./approximation";
import { shorten } from "./interpolant";
import { Interval } from "./interval";
import { refitOf } from "./refit";
import { FIRST_DEGREE, LAST_DEGREE, PROBES, Sampler, type Fit } from "./sampler";

const CALLER = "approximate";

/**
 * A coarse grid may miss a bump, or the fading of f before its formula fails. So samples that are all 0, or that have a
 * gap which cannot be filled, are believed only from this degree on.
 */
const BELIEVED_FROM = 1024;

/**
 * The error of an interpolant is taken as this many times the residual of its first half. That is generous for a
 * smooth function, and still enough for a cusp like √|x| that falls between two points.
 */
const SAFETY = 16;

/** Between the samples, rounding and f's own noise can be this many times larger than at them. */
const NOISE_SAFETY = 4;

/** The share of its size by which a formula may be noisy around a lone failure, as (1 − cos x) / x² is around 0. */
const GAP_NOISE = 1e-9;

/**
 * A Chebyshev series for f on a finite [a, b], with as many terms as f needs. f is sampled at 33, 65, 129, … Chebyshev
 * points, a and b among them, and at four other points.
 *
 * By default the series is as accurate as rounding allows: its error is a few ulps of the largest |f| or of
 * max(|a|, |b|) times the largest |f′|, or else f's own noise if that is under 5e-13 of its size.
 * Given a `tolerance`, relative to the largest |f|, or
 * an `absoluteTolerance`, it is a shorter one that meets that. `onStep` sees the coefficients of each interpolant.
 *
 * f may give NaN or an infinity at a few lone points, as sin(x) / x does at 0, and where it has faded to nothing. Its
 * noise may then reach 1e-9 of its size. Any
 * other such sample throws a `ConvergenceError`. So does a budget (70,000 by default) that is not enough, as at a jump, a
 * kink or a pole. A feature so narrow that it falls between all the samples cannot be seen.
 *
 * @example
 * ```ts
 * const sine = approximate(Math.sin, 1, 10);
 * sine.roots().length; // 3
 * sine.integral(); // 1.37937383494459…
 * ```
 */
export function approximate(
  f: (x: number) => number,
  a: number,
  b: number,
  options?: Options<Float64Array>,
): Approximation {
  requireFunction(CALLER, "f", f);
  requireFinite(CALLER, "a", a);
  requireFinite(CALLER, "b", b);
  const interval = new Interval(a, b);
  if (!(interval.radius > 0)) throw outOfRange(CALLER, "b", `greater than a = ${a}`, b);
  const settings = resolveOptions(CALLER, options, { maxEvaluations: 70000 });
  const toRounding = options?.tolerance === undefined && options?.absoluteTolerance === undefined;
  const affordable = (n: number): boolean => n <= LAST_DEGREE && n + 1 + PROBES.length <= settings.maxEvaluations;

  const sampler = new Sampler(f, interval);
  let best: Estimate<Float64Array> = { value: new Float64Array(1), error: Infinity, evaluations: 0 };
  const failure = (reason: string): Error =>
    new ConvergenceError(`${CALLER}: ${reason}`, { ...best, evaluations: sampler.evaluations });
  if (!affordable(FIRST_DEGREE)) throw failure(`maxEvaluations must be at least ${FIRST_DEGREE + 1 + PROBES.length}`);

  const result = (fit: Fit, spare: number): Approximation => {
    const first = { f, interval, probed: sampler.probed, degree: fit.c.length - 1 };
    const series = shorten(fit, interval, spare);
    const dropped = fit.c.subarray(series.c.length).reduce((sum, term) => sum + Math.abs(term), 0);
    const noise = NOISE_SAFETY * Math.max(fit.miss, fit.rounding);
    const error = Math.min(series.error, dropped) + (toRounding ? noise : Math.max(noise, SAFETY * fit.miss));
    const degree = Math.max(series.c.length, first.degree / 2);
    return approximation(series, { error, degree }, () => refitOf(first, settings.maxEvaluations));
  };

  let last: Fit | undefined;
  for (let n = FIRST_DEGREE; affordable(n); n *= 2) {
    const fit = sampler.refine();
    if (!fit && n >= BELIEVED_FROM) break;
    if (!fit) continue;
    const unscale = (value: number): number => scaleByPowerOfTwo(value, fit.exponent);
    const { miss } = fit;
    const error = unscale(SAFETY * Math.max(miss, fit.rounding));
    const stalled = error > best.error / 2 || !affordable(2 * n);
    best = { value: fit.c.map(unscale), error, evaluations: sampler.evaluations };
    settings.onStep?.({ ...best, value: best.value.slice() });
    if (fit.size === 0 && n < BELIEVED_FROM && affordable(2 * n)) continue;

    // Half of the allowed error is for the interpolant, and half for shortening it.
    const share = scaleByPowerOfTwo(allowedError(settings, unscale(fit.size)), -fit.exponent - 1);
    // With no tolerance given, a miss that has stopped falling is f's own noise, and needs no safety factor.
    if (miss <= fit.rounding || (toRounding ? stalled && miss <= share : SAFETY * miss <= share)) {
      return result(fit, toRounding ? 0 : share);
    }
    // A finer grid comes closer to a point where the formula fails, and so meets more of its cancellation.
    if (toRounding && sampler.gap && stalled && last && last.miss < GAP_NOISE * last.size) return result(last, 0);
    last = fit;
  }
  const { gap } = sampler;
  if (gap)
    throw failure(`f(${gap.x}) is ${gap.value}, and no series fits f around it. Choose an interval without that point`);
  throw failure(
    `the error is still about ${best.error.toPrecision(2)} after ${sampler.evaluations} evaluations. Split the interval ` +
      "at any jump, kink or singularity; for a noisy f raise tolerance, and for one with many waves maxEvaluations",
  );
}
