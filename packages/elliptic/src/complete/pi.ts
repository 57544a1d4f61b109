import { requireNumber, wide } from "@lemniscate/core";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../parameter";
import { rounded } from "../parts";
import { wideCompletePi } from "../wide/complete";
import { wideParameter } from "../wide/parameter";
import { weightedIntegral } from "./weighted-mean";

/** Π for an ordinary mc and |1 − n|. */
export function tunedPi(n: number, parameter: Parameter): number {
  const { m, mc } = parameter;
  const nc = 1 - n;
  if (nc > 0) return rounded(weightedIntegral(parameter, nc, 1, 1 / nc));
  // K − Π(m / n) (DLMF 19.6.5), with the difference taken under the integral sign.
  const gap = mc - nc;
  return (m > 0 ? -1 : 1) * rounded(weightedIntegral(parameter, gap / n, 0, Math.abs(m) / gap));
}

function carefulPi(n: number, given: Parameter): number {
  const parameter = wideParameter(given);
  const finite = typeof parameter !== "number";
  if (Number.isNaN(n) || (finite ? parameter.mc.sign() < 0 : !(parameter < 0))) return NaN;
  if (n === 1) return Infinity;
  if (finite && parameter.mc.sign() === 0) return n > 1 ? -Infinity : Infinity;
  return finite && Number.isFinite(n) ? wideCompletePi(wide(1).minus(n), parameter).toNumber() : 0;
}

/** Π for any arguments. */
export function completePi(n: number, parameter: Parameter): number {
  return isOrdinary(parameter.mc) && isOrdinary(Math.abs(1 - n)) ? tunedPi(n, parameter) : carefulPi(n, parameter);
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
  return completePi(n, parameterOf("ellipticPi", modulus));
}
