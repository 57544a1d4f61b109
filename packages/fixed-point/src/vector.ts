import { norm, requireLength, requireNumbers } from "@lemniscate/core";

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds factor · v to target, in place, and returns target. */
export function addMultiple(target: Float64Array, factor: number, v: Float64Array): Float64Array {
  for (let i = 0; i < target.length; i++) target[i] += factor * v[i];
  return target;
}

/** a − b, as a new vector. */
export function difference(a: Float64Array, b: Float64Array): Float64Array {
  return addMultiple(a.slice(), -1, b);
}

/** Divides v in place, and returns it. Multiplying by the reciprocal would overflow for a subnormal divisor. */
export function divide(v: Float64Array, divisor: number): Float64Array {
  for (let i = 0; i < v.length; i++) v[i] /= divisor;
  return v;
}

/**
 * The Euclidean distance √Σ (aᵢ − bᵢ)² between two vectors of equal length. No intermediate overflows or underflows,
 * and the relative error is at most about n/2 + 2 rounding errors for n entries.
 *
 * @example
 * ```ts
 * euclideanDistance([1, 2], [4, 6]); // 5
 * ```
 */
export function euclideanDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  requireNumbers("euclideanDistance", "a", a);
  requireNumbers("euclideanDistance", "b", b);
  requireLength("euclideanDistance", "b", b, a.length);
  return norm(a, b);
}
