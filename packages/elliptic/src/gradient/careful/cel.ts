// The derivatives of cel in wide numbers. See complete/two-poles.ts for the method, and complete/cel.ts for p < 0.
import { wide, type Wide } from "@lemniscate/core";
import { nearlyEqual, wideHalfPi, wideK } from "../../wide/agm";
import { wideWeightedMean } from "../../wide/complete";
import type { WideParameter } from "../../wide/parameter";

/** The integral of (bT + c) / ((T + p)(T + q)) over a quarter period. */
function twoPoles(mc: Wide, p: Wide, q: Wide, b: Wide, c: Wide): Wide {
  let [a, arithmetic, geometric] = [wide(0), wide(1), mc.sqrt()];
  while (!nearlyEqual(arithmetic, geometric)) {
    const product = arithmetic.times(geometric);
    const [both, sum, square] = [p.times(q), p.plus(q), product.squared()];
    const outer = a.times(both).plus(c);
    const inner = sum.times(a.times(square).plus(c)).plus(b.times(both.plus(square)));
    const middle = outer.plus(a.times(square)).plus(b.times(sum));
    a = outer.over(both.times(2));
    b = product.times(outer).times(4).plus(inner).over(both.times(8));
    c = square.times(middle).plus(product.times(inner)).plus(c.times(both)).over(both.times(16));
    [p, q] = [p, q].map((pole) => pole.plus(product).squared().over(pole.times(4)));
    [arithmetic, geometric] = [arithmetic.plus(geometric).times(0.5), product.sqrt()];
  }
  const [x, y, z] = [p.sqrt(), q.sqrt(), arithmetic.times(geometric).sqrt()];
  const pairs = x.times(y).plus(z.times(x.plus(y)));
  const sum = a
    .times(pairs)
    .plus(b)
    .plus(c.times(x.plus(y).plus(z)).over(x.times(y).times(z)));
  return wideHalfPi()
    .times(sum)
    .over(x.plus(y).times(y.plus(z)).times(z.plus(x)));
}

/** For mc > 0 and p ≠ 0. */
export function wideCelSlopes(parameter: WideParameter, p: Wide, a: Wide, b: Wide): { inP: Wide; inMc: Wide } {
  const { m, mc } = parameter;
  if (p.sign() > 0) return { inP: twoPoles(mc, p, p, a, b).negated(), inMc: twoPoles(mc, p, mc, a, b).times(-0.5) };
  const n = wide(1).minus(p);
  const q = mc.minus(p).over(n);
  const near = a.minus(b).over(n);
  // a · mc − b, from whichever of m and mc is the smaller and so the more exact.
  const far = (mc.exceeds(0.5) ? a.minus(b).minus(a.times(m)) : a.times(mc).minus(b)).over(n);
  const one = wide(1);
  const pi = wideK(mc).times(wideWeightedMean(mc, q, one, one.over(q)));
  const ofPi = twoPoles(mc, q, q, one, one).times(a.times(p).minus(b)).over(n.squared());
  return {
    inP: near.times(pi).plus(m.times(ofPi)).over(n),
    inMc: twoPoles(mc, q, mc, near, far).times(-0.5).minus(ofPi),
  };
}
