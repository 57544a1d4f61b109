import { Ball } from "../arithmetic/ball";
import type { Rational } from "../arithmetic/rational";
import { encloseRC } from "./duplication";
import { squaredSine } from "./sine";

/** tanh u, and sech u / 10^decades. The power of ten is apart, since it can be beyond the exponent of a ball. */
interface Hyperbolic {
  tanh: Ball;
  sech: Ball;
  decades: bigint;
}

function sinhAndCosh(u: Ball): [sinh: Ball, cosh: Ball] {
  const square = squaredSine(u.squared().negated()).negated();
  return [square.sqrt().times(u.sign()), square.plus(1).sqrt()];
}

/** For a finite u that is not 0. */
export function encloseHyperbolic(u: Rational, precision: number): Hyperbolic {
  const argument = Ball.of(u, precision);
  const one = Ball.integer(1, precision);
  if (argument.size < Math.log2(precision)) {
    const [sinh, cosh] = sinhAndCosh(argument);
    return { tanh: sinh.over(cosh), sech: one.over(cosh), decades: 0n };
  }

  // Now e^(−2|u|) is below the precision, so tanh u is ±1 and sech u is 2 e^(−|u|).
  const extended = precision + Math.ceil(argument.size);
  // ln x = (x − 1) R_C((1 + x)² / 4, x) (DLMF 19.2.19).
  const ln10 = encloseRC(Ball.integer(121, extended), Ball.integer(40, extended)).times(18);
  const distance = Ball.of(u.abs(), extended);
  const count = distance.over(ln10).nearestInteger() - 1n;
  const [sinh, cosh] = sinhAndCosh(distance.minus(ln10.times(Ball.integer(count, extended))).withPrecision(precision));
  const sech = one.scaled(1).over(sinh.plus(cosh));
  return { tanh: one.times(u.sign()).widened(-precision), sech: sech.widened(sech.reach - precision), decades: -count };
}
