import { requireNumber, squareError, wide, type Wide } from "@lemniscate/core";
import { isOrdinary } from "../parameter";
import { wideK } from "../wide/agm";
import { wideRC } from "../wide/carlson";
import { wideCompletePi, wideWeightedMean } from "../wide/complete";
import { completeValue } from "./integral";
import { K } from "./k";
import { weightedMean } from "./weighted-mean";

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
 * Within 6 ulp for all real arguments; for p < 0 it is the Cauchy principal value. If kc or p is 0 it is infinite,
 * unless b is 0 too.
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
  const mc = kc * kc;
  // With opposite signs the two parts of the integral may cancel.
  const tuned = isOrdinary(mc) && isOrdinary(p) && isOrdinary(Math.abs(a + b)) && Math.sign(a) * Math.sign(b) >= 0;
  if (!tuned) return carefulCel(kc, p, a, b);
  const mean = weightedMean(mc, p, Math.abs(a), Math.abs(b) / p);
  return Math.sign(a + b) * completeValue(K, mc, squareError(kc, mc)) * mean;
}
