// cos²θ + weight · sin²θ, in the scale of an amplitude's s and c. With the weight mc this is Δ² = 1 − m sin²θ, and with
// 1 − n it is the denominator of Π. A negative weight makes it cancel towards the edge of the domain or a pole.
import { productError, squareError, sumError } from "@lemniscate/core";
import { HalfPi } from "../coefficients/constants";
import { sineSquaredTail } from "../coefficients/polynomials";
import { parts, type Parts } from "../parts";
import type { Amplitude } from "./reduction";

/** sin²r = r² (14175 − 4725 r² + 630 r⁴ − 45 r⁶ + 2 r⁸ − 2 r¹⁰ / 33 + …) / 14175. Whole coefficients are exact. */
const DENOMINATOR = 14175;
const NUMERATORS = [-45, 630, -4725, 14175];

/** Once the sum has cancelled to this share of its terms, it is too uncertain for the last digit of an integral. */
const LEAST_SHARE = 2 ** -42;

/** The sum from a sine of about 22 digits, by Horner's rule with its rounding errors carried along. */
function fromLongSine({ size, quarters, s, c }: Amplitude, { hi: weight, lo: weightLow }: Parts): Parts {
  const rough = size - quarters * HalfPi.High;
  const r = rough - quarters * HalfPi.Middle;
  const rLow = sumError(rough, -quarters * HalfPi.Middle, r) - quarters * HalfPi.Low;
  const x = r * r;
  const xLow = squareError(r, x) + (r + r + rLow) * rLow;

  const tail = (-2 / 33) * x * (1 + sineSquaredTail(x));
  let sum = 2 + tail;
  let lost = 2 - sum + tail;
  for (let j = 0; j < NUMERATORS.length; j++) {
    const product = sum * x;
    const productLow = productError(sum, x, product) + sum * xLow;
    sum = NUMERATORS[j] + product;
    lost = lost * x + (productLow + (NUMERATORS[j] - sum + product));
  }

  // r is θ or its complement, so the result is 1 − (1 − weight) sin²r, or weight + (1 − weight) sin²r.
  const m = 1 - weight;
  const mLow = sumError(1, -weight, m) - weightLow;
  const scale = m * x;
  const scaleLow = productError(m, x, scale) + (m * xLow + mLow * x);
  const term = scale * sum;
  const termLow = productError(scale, sum, term) + (scale * lost + scaleLow * sum);
  const odd = quarters & 1;
  const base = odd ? -weight : 1;
  const baseLow = productError(base, DENOMINATOR, base * DENOMINATOR) + (odd ? -weightLow : 0) * DENOMINATOR;
  const difference = base * DENOMINATOR - term + (baseLow - termLow);
  const certain = Math.abs(difference) > LEAST_SHARE * term;
  return parts(certain ? (difference / (odd ? -DENOMINATOR : DENOMINATOR)) * (c * c + s * s) : NaN, 0);
}

/** c² + (weight + weightLow) s², or NaN if it is too close to 0 to tell. */
export function deltaSquared(amplitude: Amplitude, weight: number, weightLow: number): number {
  const { s, c } = amplitude;
  const term = weight * (s * s);
  return term < -0.25 * (c * c) ? fromLongSine(amplitude, parts(weight, weightLow)).hi : c * c + term;
}
