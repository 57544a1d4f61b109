import { allowedError, ConvergenceError, outOfRange, resolveOptions, scaleByPowerOfTwo } from "@lemniscate/core";
import { requireFinite, requireFunction, requireNumber, type Estimate, type Options } from "@lemniscate/core";
import { approximation, type Approximation } from "./approximation";
import { interpolate, shorten, type Interpolant } from "./interpolant";
import { Interval } from "./interval";
import { valueAt } from "./series";
import { chebyshevPoint } from "./transform";

const CALLER = "approximate";

/** The degree of the first interpolant, and of the last one allowed, whose arrays take some 200 MB. */
const FIRST_DEGREE = 32;
const LAST_DEGREE = 0x100000; // 2²⁰

/** Samples that are all 0 may have missed a bump, and are believed only from this degree on. */
const ZERO_FROM = 1024;

/** Points on none of the grids. They expose a function that only looks simple on one, as T₆₄ looks like 1 on the first. */
const PROBES = [-0.8391, -0.2713, 0.1187, 0.6529];

/**
 * The error of an interpolant is taken as this many times the residual of its first half. That is generous for a
 * smooth function, and still enough for a cusp like √|x| that falls between two points.
 */
const SAFETY = 16;

/**
 * A Chebyshev series for f on a finite [a, b], with as many terms as f needs. f is sampled at 33, 65, 129, … Chebyshev
 * points, a and b among them, and at four other points.
 *
 * By default the series is as accurate as rounding allows: its error is a few ulps of the largest |f| or of
 * max(|a|, |b|) times the largest |f′|, or else f's own noise if that is under 5e-13 of its size.
 * Given a `tolerance`, relative to the largest |f|, or
 * an `absoluteTolerance`, it is a shorter one that meets that. `onStep` sees the coefficients of each interpolant.
 *
 * It throws a `ConvergenceError` if a sample is not finite or `maxEvaluations` (70,000 by default) is not enough, as
 * at a jump, a kink or a pole. A feature so narrow that it falls between all the samples cannot be seen.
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

  let best: Estimate<Float64Array> = { value: new Float64Array(1), error: Infinity, evaluations: 0 };
  let evaluations = 0;
  const failure = (reason: string): Error => new ConvergenceError(`${CALLER}: ${reason}`, { ...best, evaluations });
  const sample = (t: number): number => {
    const x = interval.fromUnit(t);
    const value = f(x);
    evaluations++;
    if (Number.isFinite(value)) return value;
    requireNumber(CALLER, `f(${x})`, value);
    throw failure(`f(${x}) is ${value}. Have f return its limit there, or choose an interval without that point`);
  };
  if (!affordable(FIRST_DEGREE)) throw failure(`maxEvaluations must be at least ${FIRST_DEGREE + 1 + PROBES.length}`);

  const probed = PROBES.map(sample);
  const missAtProbes = ({ c, exponent }: Interpolant): number => {
    const fitted = PROBES.map((t) => valueAt(c, interval.toUnit(interval.fromUnit(t))));
    return Math.max(...probed.map((value, i) => Math.abs(scaleByPowerOfTwo(value, -exponent) - fitted[i])));
  };

  let samples = new Float64Array(0);
  for (let n = FIRST_DEGREE; affordable(n); n *= 2) {
    // Every other point of a grid belongs to the last one.
    const known = samples;
    samples = new Float64Array(n + 1).map((_, j) =>
      j % 2 || !known.length ? sample(chebyshevPoint(j, n)) : known[j / 2],
    );
    const fit = interpolate(samples, interval);
    const unscale = (value: number): number => scaleByPowerOfTwo(value, fit.exponent);
    const miss = Math.max(fit.residual, missAtProbes(fit) / 2);
    const error = unscale(SAFETY * Math.max(miss, fit.rounding));
    const stalled = error > best.error / 2 || !affordable(2 * n);
    best = { value: fit.c.map(unscale), error, evaluations };
    settings.onStep?.({ ...best, value: best.value.slice() });
    if (fit.size === 0 && n < ZERO_FROM && affordable(2 * n)) continue;

    // Half of the allowed error is for the interpolant, and half for shortening it.
    const share = scaleByPowerOfTwo(allowedError(settings, unscale(fit.size)), -fit.exponent - 1);
    // With no tolerance given, a miss that has stopped falling is f's own noise, and needs no safety factor.
    if (miss <= fit.rounding || (toRounding ? stalled && miss <= share : SAFETY * miss <= share)) {
      return approximation(shorten(fit, toRounding ? 0 : share), interval);
    }
  }
  throw failure(
    `the error is still about ${best.error.toPrecision(2)} after ${evaluations} evaluations. Split the interval at any ` +
      "jump, kink or singularity; for a noisy f raise tolerance, and for one with many waves maxEvaluations",
  );
}
