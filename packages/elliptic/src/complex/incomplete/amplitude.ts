// What the integrals of a complex amplitude φ share.
import {
  absSquared,
  add,
  complex,
  isBounded,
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
import { modulusOf, type Parameter } from "../parameter";
import { infinity, notANumber, resultOrPole } from "../values";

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

/** k itself, with either sign, where m is too near to overflow or underflow for arithmetic. It is undefined elsewhere. */
export function extremeModulus(parameter: Parameter): Complex | undefined {
  // Here k is i · kc to all digits.
  if (size(parameter.kc) > 1e150) return timesI(parameter.kc);
  return size(parameter.m) < 1e-280 ? modulusOf(parameter) : undefined;
}

/** A common factor that leaves room for sums of k sin θ, even if k is the largest double. */
export function headroom({ kc }: Parameter): number {
  return size(kc) > 1e300 ? 1 / 32 : 1;
}

export function amplitudeOf({ re, im }: Complex, parameter: Parameter): Amplitude {
  const sin = Math.sin(re);
  const cos = Math.cos(re);
  const sign = cos < 0 ? -1 : 1;
  // Taking most of θ off first leaves no doubt about the rounding, even beside an odd multiple of π/2.
  const turns = Math.round((re - sign * sin) / Math.PI);
  const tanh = Math.tanh(im);
  const scale = headroom(parameter);
  return {
    turns,
    s: times(sign * scale, complex(sin, cos * tanh)),
    c: times(sign * scale, complex(cos, -sin * tanh)),
    one: Math.max(scale / Math.cosh(im), Number.MIN_VALUE),
  };
}

/** The principal root of 1 − m sin²θ, in the scale of the amplitude. */
export function deltaOf({ s, c, one }: Amplitude, parameter: Parameter): Complex {
  const k = extremeModulus(parameter);
  if (k !== undefined) return mul(sqrt(minus(one, mul(k, s))), sqrt(plus(one, mul(k, s))));
  const { m, mc } = parameter;
  const s2 = square(s);
  const delta2 = minus(one * one, mul(m, s2));
  // The same number is cos²θ + mc sin²θ, and the form with the smaller terms cancels less. The imaginary part, which
  // decides the side of the cut, is a product in the first form.
  if (absSquared(c) < one * one) delta2.re = add(square(c), mul(mc, s2)).re;
  return sqrt(delta2);
}

/** The integral up to θ, plus twice the complete one for each turn (DLMF 19.2.10). */
export function withTurns(partial: Complex, turns: number, complete: Complex): Complex {
  return resultOrPole(add(partial, times(2 * turns, complete)));
}

/** The value where Re φ is infinite, or an argument is NaN. It is undefined elsewhere. */
export function beyondThePlane(phi: Complex, ...others: Complex[]): Complex | undefined {
  if (Number.isNaN(phi.re) || others.some(({ re }) => Number.isNaN(re))) return notANumber();
  if (Number.isFinite(phi.re)) return undefined;
  return others.every(isBounded) ? infinity() : notANumber();
}
