import { wide, type Wide } from "@lemniscate/core";
import { D_TABLE } from "../../coefficients/d-table";
import { K_TABLE } from "../../coefficients/k-table";
import { E } from "../../complete/e";
import { completeAt } from "../../complete/integral";
import { K } from "../../complete/k";
import { lookUp } from "../../complete/table";
import type { Modulus } from "../../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../../parameter";
import { rounded } from "../../parts";
import { wideRD } from "../../wide/carlson";
import { wideCompleteD } from "../../wide/complete";
import { wideParameter } from "../../wide/parameter";
import { chainFactor, chainSign, inModulus, wideChainFactor, type ModulusGradient } from "../modulus";

/**
 * dK/dm = (K − D) / 2mc for an ordinary mc, from DLMF 19.4.1. The tables have bits to spare for the logarithms that cancel
 * in K − D, and below 1e-20 that difference is 1 to all digits.
 */
export function slopeOfK(parameter: Parameter): number {
  const { hi, lo } = lookUp(K_TABLE, parameter);
  const other = lookUp(D_TABLE, parameter);
  return (parameter.mc < 1e-20 ? 0.5 : 0.5 * (hi - other.hi + (lo - other.lo))) / parameter.mc;
}

/** The same for any mc > 0. */
export function wideSlopeOfK(mc: Wide): Wide {
  return wideRD(wide(0), wide(1), mc).over(6);
}

/** dE/dm = −D / 2 (DLMF 19.4.2). */
export function wideSlopeOfE(mc: Wide): Wide {
  return wideCompleteD(mc).times(-0.5);
}

/** @noinline */
function carefulSlope(given: Parameter, slope: (mc: Wide) => Wide, atOne: number): number {
  const parameter = wideParameter(given);
  // An infinite kc is the one case in which E keeps a slope, since it tends to |kc|.
  if (typeof parameter === "number")
    return parameter < 0 ? (slope === wideSlopeOfE && given.form === "kc" ? Math.sign(given.given) : 0) : NaN;
  if (parameter.mc.sign() === 0) return atOne;
  return parameter.mc.sign() < 0 ? NaN : slope(parameter.mc).times(wideChainFactor(given)).toNumber();
}

/**
 * K with its derivative in the modulus. Within 32 units.
 *
 * @example
 * ```ts
 * ellipticK({ m: 0 }).m; // 0.39269908169872…, which is π/8
 * ellipticK({ k: 0.5 }).k; // 0.54173184861328…
 * ```
 */
export function ellipticK<M extends Modulus>(modulus: M): ModulusGradient<M> {
  const parameter = parameterOf("ellipticK", modulus);
  const slope = isOrdinary(parameter.mc)
    ? chainFactor(parameter) * slopeOfK(parameter)
    : carefulSlope(parameter, wideSlopeOfK, chainSign(parameter) * Infinity);
  return inModulus(parameter.form, completeAt(K, parameter), slope);
}

/**
 * E with its derivative in the modulus. Within 32 units. At m = 1 the derivative is infinite, except in kc, where it is 0.
 *
 * @example
 * ```ts
 * ellipticE({ m: 0 }).m; // -0.39269908169872…
 * ```
 */
export function ellipticE<M extends Modulus>(modulus: M): ModulusGradient<M> {
  const parameter = parameterOf("ellipticE", modulus);
  const slope = isOrdinary(parameter.mc)
    ? -0.5 * chainFactor(parameter) * rounded(lookUp(D_TABLE, parameter))
    : carefulSlope(parameter, wideSlopeOfE, parameter.form === "kc" ? 0 : -chainSign(parameter) * Infinity);
  return inModulus(parameter.form, completeAt(E, parameter), slope);
}
