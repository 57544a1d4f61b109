import { add, div, minus, mul, size, square, sub, times, type Complex } from "../arithmetic";
import { rootsOf, type Roots } from "./duplication";
import { exchangeLargest, refineByExchange } from "./exchange";
import { rj } from "./third-kind";

/** Beyond this ratio of p to the other arguments, R_F and R_J cancel, and p is exchanged for a smaller one if it can be. */
const LARGE_P = 2.5;

/** A sum that is this much smaller than its terms has lost enough bits to be worth a second duplication. */
const CANCELLATION = 2.5;

/**
 * R_F + (z − p) R_J / 3, which is Legendre's Π over sin φ (DLMF 19.25.14). `s` is the root of p, and `gap` is z − p, which the
 * caller knows more exactly than the roots do.
 */
export function legendrePi(roots: Roots, s: Complex, gap: Complex): Complex {
  const exchanged = exchangeLargest(roots, s, LARGE_P);
  if (exchanged === undefined) {
    const { first, third, cancellation } = rj(rootsOf(roots.a, roots.b, roots.c), s, times(1 / 3, gap));
    const sum = add(first, third);
    const sizes = size(first) + cancellation * size(third);
    return sizes > CANCELLATION * size(sum) ? refineByExchange(roots, s, sum, sizes) : sum;
  }
  const { first, difference, ratio } = exchanged;
  const own = square(div(roots.c, s));
  return div(add(mul(first, sub(own, ratio)), mul(minus(1, own), difference)), minus(1, ratio));
}
