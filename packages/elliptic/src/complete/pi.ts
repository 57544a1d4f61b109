import { requireNumber, wide } from "@lemniscate/core";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf } from "../parameter";
import { wideCompletePi } from "../wide/complete";
import { wideParameterOf } from "../wide/parameter";
import { completeValue } from "./integral";
import { K } from "./k";
import { weightedMean } from "./weighted-mean";

/** Π for an ordinary nc = 1 − n and mc. */
export function tunedPi(nc: number, mc: number, mcLow: number): number {
  return completeValue(K, mc, mcLow) * weightedMean(mc, nc, 1, 1 / nc);
}

function carefulPi(n: number, modulus: Modulus): number {
  const parameter = wideParameterOf("ellipticPi", modulus);
  const finite = typeof parameter !== "number";
  if (Number.isNaN(n) || (finite ? parameter.mc.sign() < 0 : !(parameter < 0))) return NaN;
  if (n === 1) return Infinity;
  if (finite && parameter.mc.sign() === 0) return n > 1 ? -Infinity : Infinity;
  return finite && Number.isFinite(n) ? wideCompletePi(wide(1).minus(n), parameter).toNumber() : 0;
}

/**
 * The complete elliptic integral of the third kind, Π = ∫ dθ / ((1 − n sin²θ) √(1 − m sin²θ)) from 0 to π/2
 * (DLMF 19.2.8). GSL's n has the other sign.
 *
 * Within 6 ulp for m < 1 and n ≠ 1; for n > 1 it is the Cauchy principal value. It is infinite at n = 1 and at m = 1,
 * and NaN for m > 1.
 *
 * @example
 * ```ts
 * ellipticPi(0.4, { k: 0.3 }); // 2.08221217731755…
 * ```
 */
export function ellipticPi(n: number, modulus: Modulus): number {
  requireNumber("ellipticPi", "n", n);
  const { m, mc, mcLow } = parameterOf("ellipticPi", modulus);
  if (!(isOrdinary(mc) && isOrdinary(Math.abs(1 - n)))) return carefulPi(n, modulus);
  if (n < 1) return tunedPi(1 - n, mc, mcLow);
  // K − Π(m / n) (DLMF 19.6.5), with the difference taken under the integral sign.
  const gap = n - 1 + mc;
  return (m > 0 ? -1 : 1) * completeValue(K, mc, mcLow) * weightedMean(mc, gap / n, 0, Math.abs(m) / gap);
}
