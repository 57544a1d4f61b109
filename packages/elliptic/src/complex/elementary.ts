import { exponentOf, scaleByPowerOfTwo } from "@lemniscate/core";
import { abs, complex, minus, mul, plus, size, sqrt, times, timesI, type Complex } from "./arithmetic";

/** ⌊log₂⌋ of the larger part of a finite z. It is −1023 at 0. */
export function binaryExponent(z: Complex): number {
  return exponentOf(Math.max(Math.abs(z.re), Math.abs(z.im)));
}

/** z · 2ⁿ for any integer n. */
export function timesPowerOfTwo(z: Complex, n: number): Complex {
  return complex(scaleByPowerOfTwo(z.re, n), scaleByPowerOfTwo(z.im, n));
}

/** The principal root of z². */
export function inRightHalfPlane(z: Complex): Complex {
  return times(z.re < 0 || (z.re === 0 && z.im < 0) ? -1 : 1, z);
}

/** √(1 − z²), the principal root, with no cancellation near ±1 and no overflow of the square. */
export function complementaryRoot(z: Complex): Complex {
  return size(z) > 1e150 ? inRightHalfPlane(timesI(z)) : mul(sqrt(minus(1, z)), sqrt(plus(1, z)));
}

/** The principal logarithm. On the negative axis it is the limit from above, whatever the sign of the zero. */
export function log(z: Complex): Complex {
  return complex(Math.log(abs(z)), Math.atan2(z.im + 0, z.re));
}

/** cos πx + i sin πx. Multiples of ½ are taken off exactly, so they give exact zeros. */
export function cisPi(x: number): Complex {
  const reduced = x - 2 * Math.floor(0.5 * x + 0.5);
  const quarters = Math.floor(2 * reduced + 0.5);
  const sin = Math.sin(Math.PI * (reduced - 0.5 * quarters));
  // The cosine is at least 0.7 here, so this root loses nothing.
  const cos = Math.sqrt(1 - sin * sin);
  const sign = 1 - (quarters & 2);
  const odd = quarters & 1;
  return complex(sign * (odd ? -sin : cos), sign * (odd ? cos : sin));
}

/** exp(iπz). */
export function expIPi(z: Complex): Complex {
  return times(Math.exp(-Math.PI * z.im), cisPi(z.re));
}

/** factor · exp(iπz), which overflows or underflows only if the product does. */
export function timesExpIPi(factor: Complex, z: Complex): Complex {
  const turned = mul(factor, cisPi(z.re));
  const growth = -Math.PI * z.im;
  if (Math.abs(growth) < 700) return times(Math.exp(growth), turned);
  // A fourth of the exponent is capped at a finite factor, so that a part that is 0 stays 0.
  const fourth = Math.exp(Math.min(growth / 4, 700));
  return times(fourth, times(fourth, times(fourth, times(fourth, turned))));
}
