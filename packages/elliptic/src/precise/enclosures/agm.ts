// The arithmetic-geometric mean and the complete integrals. The loops double their digits at each step, after at most
// 17 steps that bring the most distant arguments together.
import { gaussStep, type GaussState, rationalMean } from "../../formulas/gauss-transformation";
import { Ball, TooWide } from "../arithmetic/ball";
import { enclosePi } from "./pi";

/**
 * A bound on log₂|a / g − 1| and log₂|g / a − 1| for positive a and g, once their midpoints agree to this many bits or as
 * far as their radii allow.
 */
export function agreement(a: Ball, g: Ball, bits: number): number | undefined {
  // This test saves the subtraction in the early steps.
  if (Math.abs(a.size - g.size) > 2 ** -8) return undefined;
  const gap = a.minus(g);
  if (gap.size > Math.max(a.size - bits, gap.error + 2)) return undefined;
  const bound = gap.reach - a.size + 1;
  if (bound > -4) throw new TooWide();
  return bound;
}

/**
 * The mean of two positive numbers. With A = (a + g) / 2 and d = (a − g) / (a + g) it is A π / (2 K(m = d²))
 * = A (1 − d²/4 − 5d⁴/64 − …) (DLMF 19.8.5, 19.5.1), and two terms of that take the place of two more steps.
 */
export function encloseAgm(a: Ball, g: Ball): Ball {
  for (;;) {
    const mean = a.plus(g).scaled(-1);
    const gap = agreement(a, g, a.precision / 4);
    if (gap !== undefined)
      return mean.minus(a.minus(g).squared().over(mean).scaled(-4)).widened(mean.reach + 4 * gap - 4);
    g = a.times(g).sqrt();
    a = mean;
  }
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
    const gap = agreement(state.a, state.g, precision);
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
