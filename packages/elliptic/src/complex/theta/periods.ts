// Exact steps along a lattice. The build writes these out where they are called, as it does those of arithmetic.ts.
import { productError } from "@lemniscate/core";
import { complex, type Complex } from "../arithmetic";

/** x − k · y with one rounding, even where the terms cancel. If k is 0, y may be infinite. */
function lessMultiple(x: number, k: number, y: number): number {
  const product = k * y;
  // Beyond 2⁹⁹⁶ the error cannot be found, and is NaN.
  return k === 0 ? x : x - product - (productError(k, y, product) || 0);
}

/** z − k · period for an integer k. */
export function lessPeriods(z: Complex, k: number, period: Complex): Complex {
  return { re: lessMultiple(z.re, k, period.re), im: lessMultiple(z.im, k, period.im) };
}

/** (−1)ⁿ for an integer of any size. */
export function paritySign(n: number): number {
  return 1 - 2 * (n - 2 * Math.floor(n / 2));
}

/** v = sign · rest + across + up · τ, with |Re rest| ≤ ½ and 0 ≤ Im rest ≤ Im τ / 2. */
export interface Cell {
  rest: Complex;
  sign: number;
  across: number;
  up: number;
}

export function cellOf(v: Complex, tau: Complex): Cell {
  const up = Math.floor(v.im / tau.im + 0.5);
  const level = lessPeriods(v, up, tau);
  const across = Math.floor(level.re + 0.5);
  const sign = level.im < 0 ? -1 : 1;
  // So far out that a period is below the rounding of v, the height is bounded only by this.
  return { rest: complex(sign * (level.re - across), Math.min(sign * level.im, tau.im * 0.5000001)), sign, across, up };
}
