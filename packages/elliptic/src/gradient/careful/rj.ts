// R_J and its derivatives in wide numbers. The tuned code in ../carlson explains the names and the formulas.
import { wide, type Wide } from "@lemniscate/core";
import { parts } from "../../parts";
import { wideRC, wideRD, wideRJ } from "../../wide/carlson";
import { arctangentSlope } from "../carlson/arctangent";

export interface WideSlopes {
  rj: Wide;
  /** G_x, G_y and G_z. That of an argument which is 0 is infinite, and is given as undefined. */
  simple: (Wide | undefined)[];
  /** H. */
  double: Wide;
}

const others = (values: Wide[], j: number): Wide[] => [values[(j + 1) % 3], values[(j + 2) % 3]];

/** Within this share of x, the quotient that defines G_x would lose more digits than wide integrals have to spare. */
const NEAR = 2 ** -6;

/** G_x by duplication, for p near x. Then |e| < 2⁻⁷, and at most 30 steps bring the rest below 1e-18 of the sum. */
function byDuplication(x: Wide, y: Wide, z: Wide, p: Wide): Wide {
  const product = p.minus(y).times(p.minus(z));
  const gap = p.minus(x);
  let sum = wide(0);
  for (let weight = 6; ; weight *= 2) {
    const [a, b, c, s] = [x, y, z, p].map((value) => value.sqrt());
    const lambda = a.times(b).plus(c.times(a.plus(b)));
    const isLast = [y, z].every((value) => Math.abs(value.over(x).toNumber() - 1) < 1e-7);
    [x, y, z, p] = [x, y, z, p].map((value) => value.plus(lambda));
    const pair = s.plus(b).times(s.plus(c));
    const d = s.plus(a).times(pair);
    const e = product.times(gap).over(d.squared()).toNumber();
    const first = pair
      .times(0.5)
      .plus(a.times(s.plus(a).plus(b).plus(c)))
      .over(s.plus(a).times(a).times(x));
    const term = first
      .minus(product.times(arctangentSlope(parts(e, 1 + e)).hi).over(d.squared()))
      .times(weight)
      .over(d);
    sum = sum.plus(term);
    // From here on each term is a sixteenth of the one before.
    if (isLast && !term.times(1e12).exceeds(sum)) return sum.plus(term.over(15));
  }
}

/** H for p < 0, by the derivative of the exchange of p. */
function principalDoublePole([x, y, z]: Wide[], p: Wide, rj: Wide): Wide {
  const gap = p.minus(z);
  const q = p
    .minus(y)
    .times(z)
    .plus(x.times(y.minus(z)))
    .over(gap);
  const shift = z.minus(x).times(z.minus(y)).over(gap);
  const [u, v] = [x.times(y).over(z), p.times(q).over(z)];
  const slopeOfRC = u.sqrt().over(v).minus(wideRC(u, v)).over(v.minus(u).times(2));
  const elementary = slopeOfRC.times(q.minus(p.times(shift).over(gap))).over(z);
  const traded = wideSlopesOfRJ([x, y, z], q);
  return rj
    .plus(elementary.times(3))
    .minus(shift.times(traded.rj.minus(shift.times(traded.double))).over(gap))
    .over(gap);
}

/** For finite arguments at which R_J is finite. */
export function wideSlopesOfRJ(values: Wide[], p: Wide): WideSlopes {
  const rj = wideRJ(values[0], values[1], values[2], p);
  const simple = values.map((x, j) => {
    if (x.sign() === 0) return undefined;
    const [y, z] = others(values, j);
    return x.times(NEAR).exceeds(p.minus(x).abs())
      ? byDuplication(x, y, z, p)
      : wideRD(y, z, x).minus(rj).over(p.minus(x));
  });
  const sorted = [...values].sort((a, b) => a.minus(b).sign());
  if (p.sign() < 0 && sorted[2].exceeds(p.negated())) return { rj, simple, double: principalDoublePole(sorted, p, rj) };
  // Euler's identity cancels by no more than a logarithm, which the spare digits absorb.
  const rest = values.reduce((sum, x, j) => sum.minus(x.times(simple[j] ?? 0)), rj.times(3));
  return { rj, simple, double: rest.over(p.times(2)) };
}
