import { outOfRange } from "@lemniscate/core";
import type { Atom } from "./piece";
import { type Coefficients, contributions, largestOf } from "./stieltjes";
import { CALLER, type Weight } from "./weight";

/** The share of an inner product that may be lost beyond an edge. */
const NEGLIGIBLE = 1e-13;

/** A weight that ends at this share of its peak, or near the least double, has underflowed. Any other has a jump. */
const FADED = 1e-100;
const NEARLY_SUBNORMAL = 1e-300;

/** Far out and beside an end, in standard deviations of the weight. */
const FAR = 10;
const BESIDE = 1e-6;

/**
 * Throws unless the polynomials have nothing left to lose wherever the samples give out: where the weight underflows,
 * where it turns to NaN or Infinity, and at the last sample towards infinity.
 */
export function requireFadedEdges(weight: Weight, atoms: Atom[], coefficients: Coefficients, [a, b]: number[]): void {
  const { alpha, beta } = coefficients;
  // A formula may break down at a point, beside an end or far out, but not on a stretch in the midst of the weight.
  const isAmidst = (x: number): boolean =>
    Math.abs(x - alpha[0]) < FAR * beta[1] && [a, b, 0].every((end) => Math.abs(x - end) > BESIDE * beta[1]);
  const amidst = [...weight.gaps].filter(([x]) => isAmidst(x));
  if (amidst.length > 1) throw outOfRange(CALLER, `weight(${amidst[0][0]})`, "finite", amidst[0][1]);
  const peak = atoms.reduce((most, atom) => Math.max(most, atom.weight), 0);
  atoms.sort((p, q) => p.x - q.x);
  atoms.forEach(({ x, weight: value }, i) => {
    if (value === 0) return;
    for (const side of [-1, 1]) {
      const next: Atom | undefined = atoms[i + side];
      if (next ? next.weight > 0 : Number.isFinite(side < 0 ? a : b)) continue;
      if (next && atoms[i + 2 * side]?.weight > 0) continue;
      const gap = next && weight.gaps.get(next.x);
      if (next && gap === undefined && value > Math.max(FADED * peak, NEARLY_SUBNORMAL)) continue;
      // What is lost is about the density here, over the distance to the centre of the weight.
      const root = Math.sqrt(value) * Math.sqrt(Math.abs(x - alpha[0]) + beta[1]);
      if (largestOf(contributions([{ x, weight: value, root }], coefficients)) <= NEGLIGIBLE) continue;
      if (gap !== undefined && value > FADED * peak) throw outOfRange(CALLER, `weight(${next.x})`, "finite", gap);
      throw new RangeError(
        `${CALLER}: weight has no moments up to twice this degree, or none that doubles can hold: ` +
          `it still matters at x = ${x}, beyond which it is lost to underflow or overflow. Lower the degree`,
      );
    }
  });
  if (!atoms.some(({ root }) => root > 0)) throw new RangeError(`${CALLER}: weight is 0 but at isolated points`);
}
