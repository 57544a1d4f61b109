// For a large p, duplication is slow, and R_F − (p − z) R_J / 3 cancels. DLMF 19.21.12 gives that difference directly,
// by exchanging p for a q that is nearer to z:
//
//   R_F − (p − z) R_J(p) / 3 = R_C(xy / z, pq / z) + (q − z) R_J(q) / 3,  where (p − z)(q − z) = (x − z)(y − z).
//
// For complex arguments it holds only up to a multiple of a residue term.
import { absSquared, add, complex, div, mul, plus, size, sqrt, square, sub, times, type Complex } from "../arithmetic";
import { binaryExponent, timesPowerOfTwo } from "../elementary";
import { ascending, type Roots } from "./duplication";
import { rc } from "./rc";
import { rj } from "./third-kind";

export interface Exchange {
  first: Complex;
  /** R_F − (p − z) R_J / 3. */
  difference: Complex;
  /** The sum of the sizes of the terms that make up `difference`. */
  sizes: number;
}

/** (x − z) / (s c), from the roots of x and z. */
function scaledDifference(a: Complex, c: Complex, s: Complex): Complex {
  return mul(div(sub(a, c), s), div(add(a, c), c));
}

/** q / z − 1. */
function excessOf({ a, b, c }: Roots, s: Complex): Complex {
  return div(mul(scaledDifference(a, c, s), scaledDifference(b, c, s)), mul(div(sub(s, c), s), div(add(s, c), s)));
}

/**
 * Whether the root of q that is beside c lies across the negative axis from the mirror image of another root. That root of
 * q keeps R_J well conditioned, but it may be slightly in the left half-plane, where R_J is continued only so far.
 */
function passesBranchPoint({ a, b, c }: Roots, excess: Complex): boolean {
  const root = mul(c, sqrt(plus(1, excess)));
  return [a, b].some(({ re, im }) => root.re + re <= 1e-15 * size(c) && (root.im + im) * (c.im + im) <= 0);
}

function exchange({ a, b, c }: Roots, s: Complex, excess: Complex): Exchange {
  // In this unit z cannot overflow, and the other roots cannot underflow.
  const shift = binaryExponent(c) - 100;
  const scaled = { a: timesPowerOfTwo(a, -shift), b: timesPowerOfTwo(b, -shift), c: timesPowerOfTwo(c, -shift) };
  const rootQ = mul(scaled.c, sqrt(plus(1, excess)));
  const cosine = mul(div(a, s), div(scaled.b, rootQ));
  // Near −1, R_C is mostly a residue term. The other sign of the root of q leaves that out.
  const sign = cosine.re < -0.9 ? -1 : 1;
  const elementary = mul(div(div(scaled.c, rootQ), s), rc(times(sign, cosine), complex(1, 0)));
  const { first, third, cancellation } = rj(scaled, rootQ, times(1 / 3, mul(excess, square(scaled.c))));
  const rest = timesPowerOfTwo(third, -shift);
  return {
    first: timesPowerOfTwo(first, -shift),
    difference: add(times(sign, elementary), rest),
    sizes: size(elementary) + cancellation * size(rest),
  };
}

/**
 * The exchange about the largest argument z, with z / p, if |p| is at least `least` ≥ 2.5 times |z| and |q − z| ≤ |z| / 2. Then
 * |xy| < 0.81 |pq| all the way to p = ∞, so R_C stays on the branch that it has there, and there is no residue term.
 */
export function exchangeLargest(roots: Roots, s: Complex, least: number): (Exchange & { ratio: Complex }) | undefined {
  // A size is at most √2 times the modulus, so this quick test only refuses what the next would.
  if (2 * size(s) * size(s) < least * Math.max(size(roots.a), size(roots.b), size(roots.c)) ** 2) return undefined;
  const sorted = ascending(roots);
  const ratio = square(div(sorted.c, s));
  if (!(absSquared(ratio) * least * least <= 1)) return undefined;
  const excess = excessOf(sorted, s);
  if (absSquared(excess) > 0.25 || passesBranchPoint(sorted, excess)) return undefined;
  const { first, difference, sizes } = exchange(sorted, s, excess);
  return { first, difference, sizes, ratio };
}

/**
 * R_F − (p − z) R_J / 3 by the exchange about the third root, if its terms are smaller than `bound`, the size of those that
 * made up the estimate. The estimate picks the branch.
 */
export function refineByExchange(roots: Roots, s: Complex, estimate: Complex, bound: number): Complex {
  const { a, b, c } = roots;
  const excess = excessOf(roots, s);
  const rootQ = mul(c, sqrt(plus(1, excess)));
  // R_J is sensitive to the rounding of a q that is near 0, or just across the cut from x or y. One far beyond p is no gain.
  const isPinched = Math.min(size(add(rootQ, a)), size(add(rootQ, b))) < 0.5 * size(rootQ);
  if (isPinched || !(size(rootQ) > 0.3 * size(c) && size(excess) < 4 * size(square(div(s, c))))) return estimate;
  const { difference, sizes } = exchange(roots, s, excess);
  if (!(sizes < bound)) return estimate;
  // The residue term is π √(p − z) / √((p − x)(p − y)), with either sign.
  const rootOfGap = (root: Complex): Complex => mul(sqrt(sub(s, root)), sqrt(add(s, root)));
  const overResidue = times(1 / Math.PI, mul(div(rootOfGap(a), rootOfGap(c)), rootOfGap(b)));
  const multiple = Math.round(mul(sub(estimate, difference), overResidue).re);
  return multiple === 0 ? difference : add(difference, div(complex(multiple, 0), overResidue));
}
