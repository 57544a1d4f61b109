// R_D and R_J are about the reciprocal of a product of three roots, which can leave the range of doubles on its way to a
// result within it. They are homogeneous, so such arguments are rescaled by a power of 2.
import { mul, size, type Complex } from "../arithmetic";
import { binaryExponent, timesPowerOfTwo } from "../elementary";
import type { Integrals, Roots } from "./duplication";

/** A duplication that gives R_F and R_J. It overwrites the roots. */
type Method = (roots: Roots, s: Complex) => Integrals;

/** R_F and factor · R_J, where s is the root of p. */
export function withinRange(method: Method, roots: Roots, s: Complex, factor: Complex): Integrals {
  const { a, b, c } = roots;
  if (size(s) > 1e-90 && size(s) + size(a) + size(b) + size(c) < 1e90) {
    const { first, third, cancellation } = method(roots, s);
    return { first, third: mul(factor, third), cancellation };
  }
  // This brings (s + a)(s + b)(s + c), and so the result, near to 1.
  const exponent = (root: Complex): number => Math.max(binaryExponent(root), binaryExponent(s));
  const shift = Math.round((exponent(a) + exponent(b) + exponent(c)) / 3);
  const scaled = (z: Complex): Complex => timesPowerOfTwo(z, -shift);
  const { first, third, cancellation } = method({ a: scaled(a), b: scaled(b), c: scaled(c) }, scaled(s));
  const apart = binaryExponent(factor);
  return {
    first: scaled(first),
    third: timesPowerOfTwo(mul(timesPowerOfTwo(factor, -apart), third), apart - 3 * shift),
    cancellation,
  };
}
