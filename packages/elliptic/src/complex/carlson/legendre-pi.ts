import { add, div, minus, mul, square, sub, times, type Complex } from "../arithmetic";
import type { Roots } from "./duplication";
import { exchange } from "./exchange";
import { rj } from "./third-kind";

/** Beyond this ratio of p to the other arguments, R_F and R_J cancel, and p is exchanged for a smaller one if it can be. */
const LARGE_P = 2.5;

/**
 * R_F + (z − p) R_J / 3, which is Legendre's Π over sin φ (DLMF 19.25.14). `s` is the root of p, and `gap` is z − p, which the
 * caller knows more exactly than the roots do. It overwrites the roots.
 */
export function legendrePi(roots: Roots, s: Complex, gap: Complex): Complex {
  const exchanged = exchange(roots, s, LARGE_P);
  if (exchanged === undefined) {
    const { first, third } = rj(roots, s, times(1 / 3, gap));
    return add(first, third);
  }
  const { first, difference, ratio } = exchanged;
  const own = square(div(roots.c, s));
  return div(add(mul(first, sub(own, ratio)), mul(minus(1, own), difference)), minus(1, ratio));
}
