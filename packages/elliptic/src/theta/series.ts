// The two expansions of the theta functions. Each function is θ₁ or θ₄, perhaps a quarter period on.
import { DD_PI, productError, squareError, sumError } from "@lemniscate/core";
import { HalfPi } from "../coefficients/constants";
import { halved } from "../elementary/exponential";
import { logarithm } from "../elementary/logarithm";
import { LARGEST_ANGLE } from "../incomplete/reduction";
import { parts, type Parts } from "../parts";

export interface Theta {
  /** θ₁ and θ₂ have real zeros, and change sign with each π. */
  alternates: boolean;
  /** θ₂ and θ₃ are θ₁ and θ₄ at z + π/2. */
  shifted: boolean;
}

/** Up to this nome the Fourier series cancels by less than a factor 3, and six terms reach 1e-21. */
export const FOURIER_REACH = 0.25;

/** The Fourier series (DLMF 20.2.i), for 0 ≤ q ≤ FOURIER_REACH. */
export function fourierSeries({ alternates, shifted }: Theta, { hi: z, lo: q }: Parts): Parts {
  const sine = shifted ? Math.cos(z) : Math.sin(z);
  // Harmonics by recurrence, since a multiple of z would be rounded: ±sin (2n + 1)z / sin z, or ±2 cos 2nz.
  const step = 4 * sine * sine - 2;
  let previous = alternates ? 1 : 2;
  let harmonic = alternates ? step - 1 : step;
  let ratio = alternates ? q * q : q;
  let power = ratio;
  let sum = 0;
  for (let n = 1; n < 6; n++) {
    sum += power * harmonic;
    const next = step * harmonic - previous;
    previous = harmonic;
    harmonic = next;
    ratio *= q * q;
    power *= ratio;
  }
  return parts(alternates ? 2 * Math.sqrt(Math.sqrt(q)) * sine * (1 + sum) : 1 + sum, 0);
}

/**
 * Jacobi's imaginary transformation (DLMF 20.7.viii), for z ≥ 0 and FOURIER_REACH < q < 1: a row of Gaussians of width √(−ln q),
 * where the Fourier series would cancel. Their exponents run into the hundreds, so those are formed in double-double.
 */
export function gaussianSeries({ alternates, shifted }: Theta, { hi: z, lo: q }: Parts): Parts {
  const angle = z <= LARGEST_ANGLE ? z : Math.PI + Math.PI + Math.atan2(Math.sin(z), Math.cos(z));
  const shift = +shifted;
  const turns = (angle * (1 / Math.PI) + 0.5 * (shift + 1)) | 0;
  const quarters = 2 * turns - shift;
  const rough = angle - quarters * HalfPi.High;
  const offset = rough - quarters * HalfPi.Middle;
  // The first subtraction rounds only if the angle is the smaller term.
  const lost = angle - (rough + quarters * HalfPi.High) + sumError(rough, -quarters * HalfPi.Middle, offset);
  const offsetLow = lost - quarters * HalfPi.Low;
  const side = 1 - 2 * +(offset + offsetLow < 0);
  const distance = side * (offset + offsetLow);
  const { hi, lo } = logarithm(q);
  const t = -(hi + lo);
  const inverse = 1 / t;

  // The nearest Gaussian is centred a quarter turn from the nearest zero or trough. Its exponent is gap² / t.
  const gap = 0.5 * DD_PI.hi - side * offset;
  const gapLow = 0.5 * DD_PI.hi - gap - side * offset + (0.5 * DD_PI.lo - side * offsetLow);
  const top = gap * gap;
  const exponent = top * inverse;
  const topLow = squareError(gap, top) + (2 * gap + gapLow) * gapLow;
  const remainder = top - exponent * t - productError(exponent, t, exponent * t) + exponent * (hi + t + lo);
  const exponentLow = (remainder + topLow) * inverse;

  // The others are multiples of it, and pair up about that point. The fourth pair is below 1e-27 of the first.
  const rate = 2 * Math.PI * Math.LOG2E * inverse;
  const next = halved(rate * (Math.PI - distance));
  const outer = next.hi + next.lo;
  const { hi: power, lo: rest } = halved(rate * distance);
  const partner = power + rest;
  const fall = 1 - power - rest;
  const square = partner * partner;
  const third = outer * outer * outer * partner;
  const sum = alternates
    ? fall * (1 + (third * (1 + (partner + square) * (1 + square)) - outer * (1 + partner + square)))
    : 1 + (partner + outer * (1 + partner * square) + third * (1 + partner * square * square));

  const sign = alternates ? side * (1 - 2 * (turns & 1)) : 1;
  // Far past underflow the low part of the exponent exceeds 1, and must not change the sign of the zero.
  const factor = sign * Math.sqrt(Math.PI / t) * Math.abs(sum - sum * exponentLow);
  if (exponent < 700) return parts(factor * Math.exp(-exponent), 0);
  // The Gaussian alone would underflow before the product does.
  return parts(factor * Math.exp(-exponent / 2) * Math.exp(-exponent / 2), 0);
}
