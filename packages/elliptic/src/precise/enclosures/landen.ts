// The Jacobi functions for m ≠ 1, by the descending Landen transformation (DLMF 22.7.1 to 22.7.3) in the form of
// Bulirsch (Numer. Math. 7, 1965), where nothing cancels. At each pair (a, g) of an arithmetic-geometric mean, take
// c = a cs(au) and dn(au) with the complementary modulus g / a. With primes for the next pair,
//   c = c′ dn′   and   dn = (g + c′² / a′) / (a + c′² / a′),
// and in the limit M of the mean, c = M cot(Mu) and dn = 1.
import { Ball } from "../arithmetic/ball";
import type { Rational } from "../arithmetic/rational";
import { agreement } from "./agm";
import { reduceAngle } from "./sine";

export function encloseJacobi(u: Rational, m: Rational, precision: number): Record<"sn" | "cn" | "dn", Ball> {
  const mc = m.complement();
  // The whole part of Mu takes bits of its own, and M is at most the larger of 1 and √(1 + |m|).
  const whole = Ball.of(u, 64).size + Ball.of(m.abs(), 64).plus(1).size / 2;
  const extended = precision + Math.max(0, Math.ceil(whole));
  // For m > 1 the modulus is 1 / k, the argument is ku, and cn and dn change places (DLMF 22.17.2 to 22.17.4).
  const swings = mc.sign() < 0;
  const square = swings ? Ball.of(m, extended) : Ball.integer(1, extended);

  const pairs: Ball[][] = [];
  let [a, g] = [square.sqrt(), Ball.of(mc.abs(), extended).sqrt()];
  let gap: number | undefined;
  while ((gap = agreement(a, g)) === undefined) {
    pairs.push([a.withPrecision(precision), g.withPrecision(precision)]);
    [a, g] = [a.plus(g).scaled(-1), a.times(g).sqrt()];
  }

  // M lies between a and g. This and each later dn lie between 1 and their g / a, so all of them change c by under 2 gaps.
  const mean = a.widened(a.reach + gap);
  const { turns, s, x } = reduceAngle(mean.times(Ball.of(u, extended)), precision);
  let c = x.sqrt().times(mean).over(s);
  c = c.widened(c.reach + gap + 1);
  let dn = Ball.integer(1, precision).widened(gap);
  for (const pair of pairs.reverse()) {
    const term = c.squared().over(a);
    [a, g] = pair;
    c = c.times(dn);
    dn = g.plus(term).over(a.plus(term));
  }

  const sign = Ball.integer(turns % 2n === 0n ? s.sign() : -s.sign(), precision);
  const sn = sign.over(c.squared().plus(square).sqrt());
  return swings ? { sn, cn: dn, dn: c.times(sn) } : { sn, cn: c.times(sn), dn };
}
