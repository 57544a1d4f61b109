// A polynomial of low degree as a product over its roots r: Yₙ(x) = c ∏ (x − r). A symmetric one takes half the
// factors, as c ∏ (x² − r²) times x if n is odd. Each root has a low part, so no factor loses digits to cancellation, and
// the result needs no test: it is the value within half an ulp of x, with at most three roundings to a factor.
//
// `halving` is 1 for a symmetric family and otherwise 0. In a table of coefficients/factors.ts, degree k takes
// 1 + 2 (k >> halving) numbers, so degree n starts at (n² + halving) >> halving.
import { powerOfTwo } from "@lemniscate/core";
import type { Engine } from "../engine/engine";
import { isOrdinary } from "./ordinary";

/** How many degrees a table holds. */
export const degreesIn = (factors: readonly number[], halving: number): number =>
  Math.sqrt(factors.length << halving) | 0;

/** Yₙ(x), for an x that is neither NaN nor 0. */
export function factoredValue(factors: readonly number[], halving: number, n: number, x: number): number {
  const t = halving ? x * x : x;
  let at = (n * n + halving) >> halving;
  let product = factors[at];
  for (let left = n >> halving; left > 0; left--) product *= t - factors[++at] - factors[++at];
  return n & halving ? product * x : product;
}

/** Replaces each x by Yₙ(x). Four points share each turn of the loop, and go through the operations of `factoredValue`. */
export function overwriteFactored(
  factors: readonly number[],
  halving: number,
  n: number,
  xs: Float64Array,
  engine: Engine,
): void {
  const first = (n * n + halving) >> halving;
  const last = first + 2 * (n >> halving);
  const leading = factors[first];
  const odd = n & halving;
  let i = 0;
  for (; i + 4 <= xs.length; i += 4) {
    const x0 = xs[i], x1 = xs[i + 1], x2 = xs[i + 2], x3 = xs[i + 3]; // prettier-ignore
    if (!(isOrdinary(x0) && isOrdinary(x1) && isOrdinary(x2) && isOrdinary(x3))) {
      for (let j = i; j < i + 4; j++) xs[j] = engine.value(n, xs[j]);
      continue;
    }
    const t0 = halving ? x0 * x0 : x0;
    const t1 = halving ? x1 * x1 : x1;
    const t2 = halving ? x2 * x2 : x2;
    const t3 = halving ? x3 * x3 : x3;
    let p0 = leading, p1 = leading, p2 = leading, p3 = leading; // prettier-ignore
    for (let at = first; at < last; at += 2) {
      const high = factors[at + 1];
      const low = factors[at + 2];
      p0 *= t0 - high - low;
      p1 *= t1 - high - low;
      p2 *= t2 - high - low;
      p3 *= t3 - high - low;
    }
    xs[i] = odd ? p0 * x0 : p0;
    xs[i + 1] = odd ? p1 * x1 : p1;
    xs[i + 2] = odd ? p2 * x2 : p2;
    xs[i + 3] = odd ? p3 * x3 : p3;
  }
  for (; i < xs.length; i++) xs[i] = engine.value(n, xs[i]);
}

/**
 * A symmetric Yₙ(x) exactly, for an x with few bits after the point, or else 0. The coefficients are multiples of 2⁻ⁿ, so
 * the value lies on a known grid. While it is under 1e14 steps of that grid, the product is within half a step of it.
 */
export function exactValue(factors: readonly number[], n: number, x: number): number {
  let bits = n;
  for (let y = x; y % 1; y *= 2) bits += n;
  const steps = factoredValue(factors, 1, n, x) * powerOfTwo(bits);
  return x && Math.abs(steps) < 1e14 ? Math.round(steps) / powerOfTwo(bits) : 0;
}
