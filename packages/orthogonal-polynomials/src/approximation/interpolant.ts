import { exponentOf, scaleByPowerOfTwo } from "@lemniscate/core";
import type { Interval } from "./interval";
import type { ScaledSeries } from "./scaled-series";
import { differentiate, largest, withoutNoise } from "./series";
import { chebyshevPoint, toCoefficients, toValues } from "./transform";

/** Above this share of the function's size, an error is not put down to rounding, however steep the function. */
const MOST_ROUNDING = 1e-5;

/** The polynomial through samples at the Chebyshev points, with what they say of its error. All is over 2^exponent. */
export interface Interpolant {
  c: Float64Array;
  exponent: number;
  /** The largest sample. */
  size: number;
  /** How far the first half of the series alone is from the samples. */
  residual: number;
  /** The residual that rounding, in x and in the samples, can explain. */
  rounding: number;
}

/** The largest that the terms from index `from` on add up to at any of the interpolant's points. */
function tailSize(c: Float64Array, from: number): number {
  return largest(toValues(c.slice().fill(0, 0, from), c.length - 1));
}

/** The interpolant of samples[j] = f(interval.fromUnit(chebyshevPoint(j, n))). */
export function interpolate(samples: Float64Array, interval: Interval): Interpolant {
  const n = samples.length - 1;
  const exponent = exponentOf(largest(samples) || 1);
  const values = samples.map((value) => scaleByPowerOfTwo(value, -exponent));
  const points = values.map((_, j) => chebyshevPoint(j, n));

  // f was called at rounded points. Moving each sample back along the slope undoes that, which matters far from 0.
  const slopes = toValues(differentiate(withoutNoise(toCoefficients(values), 0)), n);
  const moved = values.map((value, j) => {
    const offset = points[j] - interval.toUnit(interval.fromUnit(points[j]));
    return value + slopes[j] * offset;
  });
  const c = toCoefficients(moved);

  // f itself usually rounds some multiple of x, so its noise is up to an ulp of x times the steepest chord.
  const steepest = largest(values.map((value, j) => (j ? (value - values[j - 1]) / (points[j] - points[j - 1]) : 0)));
  const size = largest(values);
  const ulp = Math.max(Number.EPSILON * size, scaleByPowerOfTwo(Number.MIN_VALUE, -exponent));
  const noise = ulp + steepest * (interval.resolution / interval.radius);
  const residual = tailSize(c, n / 2 + 1);
  return { c, exponent, size, residual, rounding: Math.min(2 * noise, MOST_ROUNDING * size) };
}

/** The interpolant without its noise, and without as many more terms as add up to `spare`. */
export function shorten(fit: Interpolant, interval: Interval, spare: number): ScaledSeries {
  const { c, exponent, size, residual, rounding } = fit;
  // Rounding in the samples and the transform leaves about 0.6 ε / √n in each coefficient; this is six times that.
  let { length } = withoutNoise(c, (4 * Number.EPSILON * size) / Math.sqrt(c.length));
  // Terms that fall slowly can each pass for noise and yet add up. The loop ends at the latest with all of them kept.
  while (tailSize(c, length) > Math.max(rounding, residual)) length += Math.ceil(length / 8);
  while (length > 1 && (spare -= Math.abs(c[length - 1])) > 0) length--;
  return {
    interval,
    c: c.slice(0, length),
    exponent,
    error: 2 * (tailSize(c, length) + Number.EPSILON * size),
    order: 0,
  };
}
