import { exponentOf, scaleByPowerOfTwo } from "@lemniscate/core";
import type { Interval } from "./interval";
import { antidifferentiate, differentiate } from "./series";

/** The function 2^exponent Σ cₖ Tₖ(t) on an interval. The exponent keeps the sums clear of overflow and underflow. */
export interface ScaledSeries {
  interval: Interval;
  c: Float64Array;
  exponent: number;
  /** The error of the fit, on the scale of c. */
  error: number;
  /** How many times the fit has been differentiated. */
  order: number;
}

/** The widest share of the interval within rounding of 0 that counts as a zero: one of multiplicity 12 is this wide. */
export const WIDEST_ZERO = 1 / 16;

/**
 * Fits the same function anew on a part of the interval, to this relative accuracy or better if its noise allows. The
 * result leaves out an end of the part where the function is 0 throughout.
 */
export type Refit = (part: Interval, accuracy: number) => ScaledSeries | undefined;

/** The error at t. A derivative multiplies it by up to n / √(1 − t²) (Bernstein), and at most by n² (Markov). */
export function errorAt({ c, error, order }: ScaledSeries, t: number): number {
  const n = c.length + order;
  // Markov's bound for the m-th derivative is n²ᵐ / (1 · 3 ⋯ (2m − 1)).
  for (let m = 1; m <= order; m++) error *= Math.min(n / Math.sqrt(1 - t * t), (n * n) / (2 * m - 1));
  return error;
}

/** The interval's radius as radius · 2^shift, with a radius from 1 to 2. */
export function splitRadius(interval: Interval): { radius: number; shift: number } {
  const shift = exponentOf(interval.radius);
  return { radius: scaleByPowerOfTwo(interval.radius, -shift), shift };
}

export function derivativeOf({ interval, c, exponent, error, order }: ScaledSeries): ScaledSeries {
  if (interval.radius === 0) return { interval, c: new Float64Array(1), exponent, error: 0, order };
  const { radius, shift } = splitRadius(interval);
  const slopes = differentiate(c).map((value) => value / radius);
  return { interval, c: slopes, exponent: exponent - shift, error: error / radius, order: order + 1 };
}

/** The integral from the start of the interval. */
export function antiderivativeOf({ interval, c, exponent, error, order }: ScaledSeries): ScaledSeries {
  const { radius, shift } = splitRadius(interval);
  const areas = antidifferentiate(c).map((value) => value * radius);
  return { interval, c: areas, exponent: exponent + shift, error: 2 * error * radius, order: Math.max(0, order - 1) };
}
