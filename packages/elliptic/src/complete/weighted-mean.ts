import { sumError } from "@lemniscate/core";
import { K_TABLE } from "../coefficients/k-table";
import { lesser, select } from "../elementary/select";
import type { Parameter } from "../parameter";
import { parts, type Parts } from "../parts";
import { lookUp } from "./table";

/** Once the two means are this close, the next two agree to rounding. */
const CLOSE = 2 ** -26;

/** The arguments of `transform`, in a reused record as parts.ts explains. K is in two parts, and 0 for the mean alone. */
const INTEGRAND = { mc: NaN, p: NaN, near: NaN, far: NaN, firstKind: NaN, firstKindLow: NaN };

/**
 * Gauss's transformation (Bulirsch, Numer. Math. 13, 1969) keeps the mean while the weight flattens with the AGM, in at
 * most 11 steps for an ordinary mc. Each step replaces the two end values by averages of them: see `gaussStep` in
 * formulas/gauss-transformation.ts. Here they are held as the lower one and the gap to the other. The lower one then
 * only rises, by shares of a shrinking gap, which halves the rounding error.
 */
function transform(integrand: typeof INTEGRAND): Parts {
  const { mc, near, far } = integrand;
  let { p } = integrand;
  let farIsHigher = +(far > near);
  let low = lesser(near, far);
  let gap = Math.abs(far - near);
  let lowLost = 0;
  let gapLost = 0;
  let a = 1;
  let g = Math.sqrt(mc);
  for (;;) {
    const product = a * g;
    const lesserShare = lesser(p, product) / (p + product);
    // The new far end is weighted towards the old one if p > product. Otherwise the ends cross over.
    farIsHigher ^= +(p <= product);
    const share = select(farIsHigher, 0.5, lesserShare);
    lowLost += sumError(low, gap * share, low + gap * share) + gapLost * share;
    low += gap * share;

    const half = 0.5 * gap;
    const cut = gap * lesserShare;
    gap = half - cut;
    gapLost = gapLost * (0.5 - lesserShare) + (half - gap - cut);
    p = 0.25 * p + product * (0.5 + (0.25 * product) / p);

    const flat = !(Math.abs(a - g) > CLOSE * a);
    a = 0.5 * (a + g);
    if (flat) break;
    g = Math.sqrt(product);
  }
  // Under a flat weight the mean is elementary.
  const root = Math.sqrt(p);
  const { firstKind, firstKindLow } = integrand;
  if (firstKind === 0) {
    const share = select(farIsHigher, root, a) / (a + root);
    return parts(low, lowLost + gapLost * share + gap * share);
  }
  // K · a is π/2. Taking it so keeps the AGM's rounding errors out of the integral.
  const whole = firstKind + firstKindLow;
  const share = select(farIsHigher, whole * root, Math.PI / 2) / (a + root);
  return parts(firstKind * low, firstKindLow * low + whole * lowLost + gapLost * share + gap * share);
}

/**
 * The mean over 0 ≤ θ ≤ π/2 of (near cos²θ + far p sin²θ) / (cos²θ + p sin²θ), weighted by 1 / √(cos²θ + mc sin²θ), for
 * near, far ≥ 0.
 */
export function weightedMean(mc: number, p: number, near: number, far: number): Parts {
  INTEGRAND.mc = mc;
  INTEGRAND.p = p;
  INTEGRAND.near = near;
  INTEGRAND.far = far;
  INTEGRAND.firstKind = 0;
  return transform(INTEGRAND);
}

/** K times `weightedMean`. This is Bulirsch's cel(kc, p, near, far · p), and so any complete integral. */
export function weightedIntegral(parameter: Parameter, p: number, near: number, far: number): Parts {
  INTEGRAND.mc = parameter.mc;
  INTEGRAND.p = p;
  INTEGRAND.near = near;
  INTEGRAND.far = far;
  const { hi, lo } = lookUp(K_TABLE, parameter);
  INTEGRAND.firstKind = hi;
  INTEGRAND.firstKindLow = lo;
  return transform(INTEGRAND);
}
