// Product integration: the polynomial through a segment's samples is expanded in Legendre polynomials, whose integrals
// against the weight, the modified moments, are known (Piessens et al., QUADPACK, 1983).
import { dd, ddDiv, ddMul, ddProduct, ddSub } from "@lemniscate/core";
import type { Integrand } from "../integrand";
import { halfWidth, loadValues } from "../nodes";
import { MIDDLE, NODE_COUNT, panelRule } from "../rule";
import type { Segment } from "../segment";

/** Row k holds the weights that give the interpolant's Legendre coefficient of degree k. */
let expansion: Float64Array | undefined;

/** Inverts the matrix of the Pₖ at the nodes by Gauss-Jordan elimination, in double-double to get every last bit. */
function buildExpansion(): Float64Array {
  const { nodes } = panelRule();
  const rows = Array.from(nodes, (u, i) => {
    const p = [dd(1), dd(u)];
    for (let k = 1; k + 1 < NODE_COUNT; k++)
      p.push(ddDiv(ddSub(ddMul(ddProduct(2 * k + 1, u), p[k]), ddMul(dd(k), p[k - 1])), dd(k + 1)));
    return [...p, ...p.map((_, j) => dd(j === i ? 1 : 0))];
  });
  // The leading minors are Vandermonde determinants, so no pivot is 0, and the spare digits absorb the small ones.
  for (let k = 0; k < NODE_COUNT; k++) {
    const pivot = rows[k].map((entry) => ddDiv(entry, rows[k][k]));
    rows.forEach(
      (row, i) => (rows[i] = i === k ? pivot : row.map((entry, j) => ddSub(entry, ddMul(row[k], pivot[j])))),
    );
  }
  return Float64Array.from(
    rows.flatMap((row) => row.slice(NODE_COUNT)),
    ({ hi }) => hi,
  );
}

/** The integral of f times a weight over a measured segment, where `moments[k]` is that of Pₖ times it over [−1, 1]. */
export function applyMoments(f: Integrand, segment: Segment, moments: number[]): number {
  // A narrow segment has no nodes, and f is taken for its mean.
  if (segment.first < 0) return (segment.value / 2) * moments[0];
  const table = (expansion ??= buildExpansion());
  const values = loadValues(f, segment, halfWidth(segment));
  const base = values[MIDDLE];
  let total = 0;
  for (let k = NODE_COUNT - 1; k >= 0; k--) {
    let coefficient = 0;
    for (let i = 0; i < NODE_COUNT; i++) coefficient += table[k * NODE_COUNT + i] * (values[i] - base);
    total += moments[k] * coefficient;
  }
  return total + moments[0] * base;
}

/** The range of the latest samples that lie in a narrow segment, which bounds what taking f for its mean leaves out. */
export function spreadOf({ x, y, last }: Integrand, { lo, hi }: Segment): number {
  let [least, most] = [y[last], y[last]];
  for (let i = last; i >= 0 && x[i] > lo && x[i] < hi; i--)
    [least, most] = [Math.min(least, y[i]), Math.max(most, y[i])];
  return most - least;
}

/** The backward recurrence starts here, which leaves an error under ε at degree 20 for all ratios up to 0.68. */
const BACKWARD_START = 70;

/**
 * Continues the minimal solution of a recurrence to degree 20, where going forwards would be unstable. `ratio` gives
 * term k over term k − 1 from the same for k + 1 (Gautschi, SIAM Review 9, 1967).
 */
export function continueMinimal(terms: number[], ratio: (k: number, next: number) => number): number[] {
  const ratios: number[] = [];
  for (let k = BACKWARD_START, r = 0; k >= terms.length; k--) ratios.push((r = ratio(k, r)));
  while (terms.length < NODE_COUNT) terms.push(terms[terms.length - 1] * (ratios.pop() ?? 0));
  return terms;
}
