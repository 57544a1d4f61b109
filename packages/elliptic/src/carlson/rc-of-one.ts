import { arctangentExcess } from "../coefficients/polynomials";
import { logarithmOfRoot } from "../elementary/logarithm";
import { overRoot } from "../elementary/roots";
import { parts, rounded, type Parts } from "../parts";

/** The arguments of `rcOfSquare`, in a reused record as parts.ts explains. */
const ARGUMENTS = { factor: NaN, a: NaN, g: NaN, gap: NaN };

/** Towards the logarithmic singularity, where g / a is below this, Borchardt's iteration would take many steps. */
const LOGARITHMIC_BELOW = 1 / 64;

/** DLMF 19.2.19. */
function byLogarithm({ factor, a, g, gap }: typeof ARGUMENTS): Parts {
  const sum = a + Math.sqrt(-gap);
  const logarithm = logarithmOfRoot((sum * sum) / (a * g), 0);
  const { hi, lo } = overRoot(logarithm.hi, logarithm.lo, -gap, 0);
  return parts(factor * hi, factor * lo);
}

/**
 * Each step of Borchardt's iteration keeps the value and halves the angle of the arctangent. For g ≤ 2a, three steps at
 * most bring it into the polynomial's range. They only take means, so they damp the errors of a and g.
 */
function byBorchardt(given: typeof ARGUMENTS): Parts {
  let { a, g, gap } = given;
  if (g < LOGARITHMIC_BELOW * a) return byLogarithm(given);
  while (Math.abs(gap) > 0.125 * (a * a)) {
    g = Math.sqrt(a * g);
    a = 0.5 * (a + g);
    gap *= 0.25;
  }
  const leading = given.factor / a;
  return parts(leading, leading * arctangentExcess(gap / (a * a)));
}

/**
 * factor · R_C(a², a g) = factor · arctan(√gap / a) / √gap, where gap = a g − a² (DLMF 19.2.18). The caller gives both g
 * and the gap, since either may be the more accurate.
 */
export function rcOfSquare(factor: number, a: number, g: number, gap: number): Parts {
  ARGUMENTS.factor = factor;
  ARGUMENTS.a = a;
  ARGUMENTS.g = g;
  ARGUMENTS.gap = gap;
  return byBorchardt(ARGUMENTS);
}

/** R_C(1, y), where e = y − 1. */
export function rcOfOne(y: number, e: number): number {
  return rounded(rcOfSquare(1, 1, y, e));
}
