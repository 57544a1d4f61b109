// For a large p, duplication is slow, and R_F − (p − z) R_J / 3 cancels. DLMF 19.21.12 gives that difference directly,
// by exchanging p for a q near z:
//
//   R_F − (p − z) R_J(p) / 3 = R_C(xy / z, pq / z) + (q − z) R_J(q) / 3,  where (p − z)(q − z) = (x − z)(y − z).
import { absSquared, add, complex, div, minus, mul, plus, sqrt, square, times, type Complex } from "../arithmetic";
import { binaryExponent, timesPowerOfTwo } from "../elementary";
import { ascending, type Roots } from "./duplication";
import { rc } from "./rc";
import { rj } from "./third-kind";

export interface Exchange {
  first: Complex;
  /** R_F − (p − z) R_J / 3, where z is the largest of the three arguments. */
  difference: Complex;
  /** z / p. */
  ratio: Complex;
}

/** The root of q / z times c. It stays beside c, where R_J is well conditioned, unless that takes it past another root. */
function rootOfQ({ a, b, c }: Roots, excess: Complex): Complex {
  const root = mul(c, sqrt(plus(1, excess)));
  return times(root.re + Math.min(a.re, b.re, c.re) < 0 ? -1 : 1, root);
}

/**
 * The exchange, if |p| is at least `least` ≥ 2.5 times |z| and |q − z| ≤ |z| / 2. Then |xy| < |pq| all the way to p = ∞, so R_C
 * stays on the branch that it has there.
 */
export function exchange(roots: Roots, s: Complex, least: number): Exchange | undefined {
  const { a, b, c } = ascending(roots);
  const ratio = square(div(c, s));
  if (!(absSquared(ratio) * least * least <= 1)) return undefined;
  const x = div(a, c);
  const y = div(b, c);
  // q / z − 1.
  const excess = div(mul(mul(minus(1, square(x)), minus(1, square(y))), ratio), minus(1, ratio));
  if (absSquared(excess) > 0.25) return undefined;

  // In this unit z cannot overflow, and the other roots cannot underflow.
  const shift = binaryExponent(c) - 100;
  const scaled = { a: timesPowerOfTwo(a, -shift), b: timesPowerOfTwo(b, -shift), c: timesPowerOfTwo(c, -shift) };
  const rootQ = rootOfQ(scaled, excess);
  const overRoot = div(div(scaled.c, rootQ), s);
  const elementary = mul(overRoot, rc(mul(div(a, s), div(scaled.b, rootQ)), complex(1, 0)));
  const { first, third } = rj(scaled, rootQ, times(1 / 3, mul(excess, square(scaled.c))));
  return { first: timesPowerOfTwo(first, -shift), difference: add(elementary, timesPowerOfTwo(third, -shift)), ratio };
}
