import { requireNumber, wide, type Wide } from "@lemniscate/core";
import { isOrdinary, parameterFrom } from "../parameter";
import { rounded } from "../parts";
import { wideK } from "../wide/agm";
import { wideRC } from "../wide/carlson";
import { wideCompletePi, wideWeightedMean } from "../wide/complete";
import { weightedIntegral } from "./weighted-mean";

/**
 * The integral is linear in a and b. Its two parts are taken together if they have one sign, and otherwise apart, so that
 * they cancel only in the last step.
 */
function tunedCel(kc: number, p: number, a: number, b: number): number {
  const parameter = parameterFrom("kc", kc);
  const { mc } = parameter;
  // The end values of the two parts, as `weightedIntegral` takes them.
  let nearA = a;
  let farA = 0;
  let nearB = 0;
  let farB = b / p;
  if (p < 0) {
    // The principal value is cel(kc, (mc − p) / (1 − p), a − b, a mc − b) / (1 − p), by DLMF 19.6.5.
    nearA = a / (1 - p);
    farA = (a * mc) / (mc - p);
    nearB = -b / (1 - p);
    farB = -b / (mc - p);
    p = (mc - p) / (1 - p);
  }
  const apart = nearA * farB < 0;
  const near = apart ? nearA : nearA + nearB;
  const far = apart ? farA : farA + farB;
  let value = (near + far < 0 ? -1 : 1) * rounded(weightedIntegral(parameter, p, Math.abs(near), Math.abs(far)));
  if (apart) value += (farB < 0 ? -1 : 1) * rounded(weightedIntegral(parameter, p, Math.abs(nearB), Math.abs(farB)));
  return value;
}

/** For finite arguments, and kc and p not 0. */
function wideCel(kc: number, p: number, a: number, b: number): Wide {
  const mc = wide(kc).squared();
  if (p > 0) return wideK(mc).times(wideWeightedMean(mc, wide(p), wide(a), wide(b).over(p)));
  // Partial fractions leave K and the principal value of Π(1 − p).
  const pi = wideCompletePi(wide(p), { m: wide(1).minus(mc), mc });
  const first = wide(a).minus(b).times(wideK(mc));
  const third = wide(b).minus(wide(a).times(p)).times(pi);
  return first.plus(third).over(wide(1).minus(p));
}

function carefulCel(kc: number, p: number, a: number, b: number): number {
  if ([kc, p, a, b].some(Number.isNaN)) return NaN;
  if (!Number.isFinite(a)) return a * carefulCel(kc, p, 1, 0) + (Number.isFinite(b) ? 0 : carefulCel(kc, p, 0, b));
  if (!Number.isFinite(b)) return b * carefulCel(kc, p, 0, 1);
  // At θ = π/2 the integrand is b / (p |kc|).
  if (b !== 0 && (kc === 0 || p === 0)) return (p < 0 ? -b : b) * Infinity;
  if (kc === 0 && p === 0) return a === 0 ? 0 : a * Infinity;
  if (!Number.isFinite(kc) || !Number.isFinite(p)) return 0;
  if (kc === 0) return wideRC(wide(1), wide(p)).times(a).toNumber();
  return (p === 0 ? wideCel(kc, 1, a, a) : wideCel(kc, p, a, b)).toNumber();
}

/**
 * Bulirsch's general complete integral (DLMF 19.2.11), ∫ (a cos²θ + b sin²θ) dθ / ((cos²θ + p sin²θ)
 * √(cos²θ + kc² sin²θ)) from 0 to π/2. It gives combinations of K, E and Π without their cancellation.
 *
 * Within 6 ulp of |cel(kc, p, a, 0)| + |cel(kc, p, 0, b)|, which is the value itself unless those two differ in sign. For
 * p < 0 it is the Cauchy principal value. If kc or p is 0 it is infinite, unless b is 0 too.
 *
 * @example
 * ```ts
 * cel(0.6, 1, 1, 1); // 1.99530277766472…
 * ellipticK({ kc: 0.6 }); // 1.99530277766472…
 * ```
 */
export function cel(kc: number, p: number, a: number, b: number): number {
  requireNumber("cel", "kc", kc);
  requireNumber("cel", "p", p);
  requireNumber("cel", "a", a);
  requireNumber("cel", "b", b);
  const tuned = isOrdinary(kc * kc) && isOrdinary(Math.abs(p)) && isOrdinary(Math.abs(a) + Math.abs(b));
  return tuned ? tunedCel(kc, p, a, b) : carefulCel(kc, p, a, b);
}
