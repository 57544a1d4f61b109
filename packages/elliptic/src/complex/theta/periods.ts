// Exact steps along a lattice. The build writes these out where they are called, as it does those of arithmetic.ts.
import { productError } from "@lemniscate/core";
import type { Complex } from "../arithmetic";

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
