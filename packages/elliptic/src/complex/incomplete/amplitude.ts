// What the integrals of a complex amplitude φ share.
import {
  absSquared,
  add,
  complex,
  isBounded,
  isZero,
  minus,
  mul,
  plus,
  size,
  sqrt,
  square,
  times,
  timesI,
  type Complex,
} from "../arithmetic";
import type { Parameter } from "../parameter";
import { infinity, isInfinite, notANumber, result } from "../values";

/**
 * φ = turns · π + θ with |Re θ| ≤ π/2. `s`, `c` and `one` are sin θ, cos θ and 1 times one positive factor, which keeps them
 * below 2 in size however large Im φ is. Carlson's integrals are homogeneous, so the factor never matters.
 */
export interface Amplitude {
  turns: number;
  s: Complex;
  c: Complex;
  one: number;
}

/** Above this size of kc, its square m may have overflowed, and k is i · kc to all digits. */
const HUGE_MODULUS = 1e150;

export function amplitudeOf({ re, im }: Complex): Amplitude {
  const sin = Math.sin(re);
  const cos = Math.cos(re);
  const sign = cos < 0 ? -1 : 1;
  // Taking most of θ off first leaves no doubt about the rounding, even beside an odd multiple of π/2.
  const turns = Math.round((re - sign * sin) / Math.PI);
  const tanh = Math.tanh(im);
  return {
    turns,
    s: complex(sign * sin, sign * cos * tanh),
    c: complex(sign * cos, -sign * sin * tanh),
    one: 1 / Math.cosh(im),
  };
}

/** The principal root of 1 − m sin²θ, in the scale of the amplitude. */
export function deltaOf({ s, c, one }: Amplitude, { m, mc, kc }: Parameter): Complex {
  if (size(kc) > HUGE_MODULUS) {
    const ks = timesI(mul(kc, s));
    return mul(sqrt(minus(one, ks)), sqrt(plus(one, ks)));
  }
  if (isZero(m)) return complex(one, 0);
  const s2 = square(s);
  const delta2 = minus(one * one, mul(m, s2));
  // The same number is cos²θ + mc sin²θ, and the form with the smaller terms cancels less. The imaginary part, which
  // decides the side of the cut, is a product in the first form.
  if (absSquared(c) < one * one) delta2.re = add(square(c), mul(mc, s2)).re;
  return sqrt(delta2);
}

/** m s² z, for any size of m. */
export function timesMSineSquared({ s }: Amplitude, { m, kc }: Parameter, z: Complex): Complex {
  if (size(kc) <= HUGE_MODULUS) return mul(mul(m, square(s)), z);
  const ks = timesI(mul(kc, s));
  return mul(ks, mul(ks, z));
}

/** The integral up to θ, plus twice the complete one for each turn (DLMF 19.2.10). */
export function withTurns(partial: Complex, turns: number, complete: Complex): Complex {
  return isInfinite(complete) ? infinity() : result(add(partial, times(2 * turns, complete)));
}

/** The value where Re φ is infinite, or an argument is NaN. It is undefined elsewhere. */
export function beyondThePlane(phi: Complex, ...others: Complex[]): Complex | undefined {
  if (Number.isNaN(phi.re) || others.some(({ re }) => Number.isNaN(re))) return notANumber();
  if (Number.isFinite(phi.re)) return undefined;
  return others.every(isBounded) ? infinity() : notANumber();
}
