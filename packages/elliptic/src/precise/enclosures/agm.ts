// The arithmetic-geometric mean and the complete integrals. The loops double their digits at each step, after at most
// 17 steps that bring the most distant arguments together.
import { gaussStep, type GaussState, rationalMean } from "../../formulas/gauss-transformation";
import { Ball, TooWide } from "../arithmetic/ball";
import { abs, nearSqrt } from "../arithmetic/integer";
import { enclosePi } from "./pi";

/**
 * A bound on log₂|a / g − 1| and log₂|g / a − 1| for positive a and g, once their midpoints agree as far as
 * the precision or their radii allow.
 */
export function agreement(a: Ball, g: Ball): number | undefined {
  // This test saves the subtraction in the early steps.
  if (Math.abs(a.size - g.size) > 2 ** -8) return undefined;
  const gap = a.minus(g);
  if (gap.size > Math.max(a.size - a.precision, gap.error + 2)) return undefined;
  const bound = gap.reach - a.size + 1;
  if (bound > -4) throw new TooWide();
  return bound;
}

/** Numbers within this many bits of each other's size can share one fixed point. */
const SHARED_RANGE = 4;

/**
 * The mean of two positive numbers. Once they are of a size it runs on bare integers, which is much quicker at 50 digits.
 *
 * The mean is homogeneous and rises with each argument, so its relative error is at most the larger of theirs. That
 * holds for the radii, and for each step's roundings, which are at most 2 units of a number above 2^precision.
 *
 * With A = (a + g) / 2 and d = (a − g) / (a + g), the mean is A π / (2 K(m = d²)) = A (1 − d²/4 − 5d⁴/64 − …)
 * (DLMF 19.8.5, 19.5.1). Once d⁴ is below the precision, two terms of that take the place of two more steps.
 */
export function encloseAgm(first: Ball, second: Ball): Ball {
  while (Math.abs(first.size - second.size) > SHARED_RANGE) {
    [first, second] = [first.plus(second).scaled(-1), first.times(second).sqrt()];
  }
  const { precision } = first;
  const unit = Math.floor(Math.min(first.size, second.size)) - precision - 1;
  let [a, g] = [first.inUnits(unit), second.inUnits(unit)];
  // A step raises the product of the pair, but in all by less than 2^SHARED_RANGE.
  const bits = Math.ceil(first.size + second.size) - 2 * unit;
  let steps = 0;
  const close = 1n << BigInt(Math.floor(0.75 * precision));
  for (; abs(a - g) > close; steps++) {
    const product = a * g;
    a = (a + g) >> 1n;
    g = nearSqrt(product, bits);
  }
  const [sum, gap] = [a + g, a - g];
  const inherited = Math.max(first.error - first.size, second.error - second.size);
  const mean = Ball.rounded(sum - (gap * gap) / (4n * sum), unit - 1, -Infinity, precision, bits / 2 + SHARED_RANGE);
  // Twice the larger part bounds their sum, and twice that covers their products too.
  return mean.widened(mean.size + Math.max(inherited, Math.log2(2 * steps + 3) - precision) + 2);
}

/** K for mc > 0 (DLMF 19.8.5). */
export function encloseK(mc: Ball): Ball {
  const mean = encloseAgm(Ball.integer(1, mc.precision), mc.sqrt());
  return enclosePi(mc.precision).over(mean).scaled(-1);
}

/**
 * Bulirsch's cel(kc, p, near, far · p), for positive mc and p, and weights that are not negative. The integrand's root
 * lies between a and g, so once they agree the integral is that of the rational factor alone, over a.
 */
function encloseCel(mc: Ball, p: Ball, near: Ball, far: Ball): Ball {
  const { precision } = mc;
  for (let state: GaussState<Ball> = { a: Ball.integer(1, precision), g: mc.sqrt(), p, near, far }; ;) {
    const gap = agreement(state.a, state.g);
    if (gap !== undefined) {
      const integral = enclosePi(precision).times(rationalMean(state)).over(state.a).scaled(-1);
      return integral.widened(integral.reach + gap);
    }
    state = gaussStep(state);
  }
}

/** E for mc > 0. */
export function encloseE(mc: Ball): Ball {
  const one = Ball.integer(1, mc.precision);
  return encloseCel(mc, one, one, mc);
}

/** Π for mc > 0 and nc = 1 − n ≠ 0. For n > 1 it is the principal value K − Π(m / n) (DLMF 19.6.5). */
export function encloseCompletePi(nc: Ball, m: Ball, mc: Ball): Ball {
  const one = Ball.integer(1, mc.precision);
  if (nc.sign() > 0) return encloseCel(mc, nc, one, one.over(nc));
  const gap = mc.minus(nc);
  const integral = encloseCel(mc, gap.over(one.minus(nc)), Ball.integer(0, mc.precision), one);
  return integral.times(m).over(gap).negated();
}
