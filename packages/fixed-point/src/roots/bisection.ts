import { geometricMean, isBetween, midpoint } from "../doubles";

/**
 * A point that bisects [a, b], after `count` earlier bisections. Halving would take 2,000 steps to cross the range of
 * doubles, so while the ends differ in magnitude the share kept goes 1/2, 1/4, 1/16, …, until the geometric mean takes
 * over.
 */
export function bisect(a: number, b: number, count: number): number {
  const near = Math.min(Math.abs(a), Math.abs(b));
  const far = Math.max(Math.abs(a), Math.abs(b));
  if (isBetween(0, a, b)) return count > 0 || far > 8 * near ? 0 : midpoint(a, b);
  if (far <= 8 * near) return midpoint(a, b);
  const mean = geometricMean(Math.max(near, Number.MIN_VALUE), far);
  const x = Math.sign(a + b) * Math.max(far * 2 ** -(2 ** count), mean);
  return isBetween(x, a, b) ? x : midpoint(a, b);
}
