// Carlson's integrals by duplication (DLMF 19.26.18 to 19.26.22), for arguments at which they are finite. A step gains
// only two bits, so it runs until the arguments agree to about √precision bits and leaves the rest to a long series.
// The number of multiplications then grows as √precision, as it does for the sine of an amplitude.
import { increment } from "../../formulas/carlson";
import type { CarlsonIntegrals } from "../../formulas/real";
import { Ball } from "../arithmetic/ball";
import { carlsonSeries, WIDEST_DEVIATION } from "./carlson-series";

/** Sees the roots of the arguments before a step, and the arguments after it. */
type Step = (roots: Ball[], next: Ball[]) => void;

/** Applies f to each ball, but once to neighbours that are the same. */
function mapDistinct(values: Ball[], f: (value: Ball) => Ball): Ball[] {
  let last: Ball;
  return values.map((value, i) => (last = value === values[i - 1] ? last : f(value)));
}

/** 2^steps times R_F of three arguments, or R_J of five that end in p and p, after the last of the steps. */
function duplicate(values: Ball[], onStep?: Step): Ball {
  let mean = values.reduce((sum, value) => sum.plus(value)).over(values.length);
  // A step adds the same to every argument, so these differences stay as they are.
  const gaps = mapDistinct(values, (value) => mean.minus(value));
  const spread = Math.max(...gaps.map(({ reach }) => reach));
  const enough = spread - WIDEST_DEVIATION + 1 + (Math.sqrt(mean.precision) / 2 - 2);
  let steps = 0;
  for (; mean.size < enough; steps++) {
    const roots = mapDistinct(values, (value) => value.sqrt());
    const lambda = increment(roots[0], roots[1], roots[2]);
    values = mapDistinct(values, (value) => value.plus(lambda));
    mean = mean.plus(lambda);
    onStep?.(roots, values);
  }
  const series = carlsonSeries(mapDistinct(gaps, (gap) => gap.over(mean)));
  return series.over(values.length === 3 ? mean.sqrt() : mean.sqrt().times(mean)).scaled(steps);
}

export function encloseRF(x: Ball, y: Ball, z: Ball): Ball {
  return duplicate([x, y, z]);
}

/** R_C, a principal value if y < 0 (DLMF 19.2.20). */
export function encloseRC(x: Ball, y: Ball): Ball {
  if (y.sign() > 0) return duplicate([x, y, y]);
  const gap = x.minus(y);
  return encloseRC(gap, y.negated()).times(x.over(gap).sqrt());
}

export function encloseRD(x: Ball, y: Ball, z: Ball): Ball {
  const terms: Ball[] = [];
  const rest = duplicate([x, y, z, z, z], (roots, next) => terms.push(roots[2].times(next[2])));
  return terms.reduce((sum, term, n) => sum.plus(Ball.integer(3, x.precision).scaled(n).over(term)), rest);
}

/**
 * R_J for p > 0. Step n adds 6 · 2ⁿ R_C(d², d² + δ) = 6 · 2ⁿ arctan(√δ / d) / √δ, with the same δ each time (Carlson, Numer.
 * Algorithms 10, 1995). The addition theorem of the tangent gathers the small angles, so that few R_C are needed.
 */
function encloseRJ(x: Ball, y: Ball, z: Ball, p: Ball): Ball {
  const delta = p.minus(x).times(p.minus(y)).times(p.minus(z));
  const one = Ball.integer(1, p.precision);
  const steps: { d: Ball; shifted: Ball }[] = [];
  const rest = duplicate([x, y, z, p, p], ([rootX, rootY, rootZ, rootP], next) => {
    const d = rootP.plus(rootX).times(rootP.plus(rootY)).times(rootP.plus(rootZ));
    // This is (d² + δ) / d, in a form that does not cancel.
    steps.push({ d, shifted: rootP.times(next[3]).scaled(1) });
  });

  // Tangents are in units of √δ. Those below 1/4 count as small: three such angles stay far from a pole of the tangent.
  const isSmall = (size: number): boolean => delta.reach + 2 * size < -4;
  const add = (a: Ball, b: Ball): Ball => a.plus(b).over(one.minus(delta.times(a).times(b)));
  let tangent = Ball.integer(0, p.precision);
  let n = steps.length;
  for (; n > 0 && isSmall(tangent.reach) && isSmall(-steps[n - 1].d.size); n--) {
    tangent = add(add(tangent, tangent), one.over(steps[n - 1].d));
  }
  let sum = tangent.times(encloseRC(one, one.plus(delta.times(tangent.squared()))));
  for (const { d, shifted } of steps.slice(0, n).reverse()) {
    sum = sum.scaled(1).plus(encloseRC(d, shifted).over(d.sqrt()));
  }
  return rest.plus(sum.times(6));
}

export const ENCLOSURES: CarlsonIntegrals<Ball> = { RF: encloseRF, RC: encloseRC, RJ: encloseRJ };
