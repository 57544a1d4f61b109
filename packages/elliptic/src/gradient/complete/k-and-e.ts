import { wide, type Wide } from "@lemniscate/core";
import { D_TABLE } from "../../coefficients/d-table";
import { E_TABLE } from "../../coefficients/e-table";
import { K_TABLE } from "../../coefficients/k-table";
import { E } from "../../complete/e";
import { completeAt, type CompleteIntegral } from "../../complete/integral";
import { K } from "../../complete/k";
import { lookUp } from "../../complete/table";
import type { Modulus } from "../../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../../parameter";
import { parts, rounded, type Parts } from "../../parts";
import { wideRD } from "../../wide/carlson";
import { wideCompleteD } from "../../wide/complete";
import { wideParameter } from "../../wide/parameter";
import { chainFactor, chainSign, inModulus, wideChainFactor, type ModulusGradient } from "../modulus";

/**
 * K and dK/dm = (K − D) / 2mc (DLMF 19.4.1) as `hi` and `lo`, for an ordinary mc. The tables have bits to spare for the
 * logarithms that cancel in K − D, and below 1e-20 that difference is 1 to all digits.
 *
 * @noinline
 */
export function withSlopeOfK(parameter: Parameter): Parts {
  const { hi, lo } = lookUp(K_TABLE, parameter);
  const other = lookUp(D_TABLE, parameter);
  return parts(hi + lo, (parameter.mc < 1e-20 ? 0.5 : 0.5 * (hi - other.hi + (lo - other.lo))) / parameter.mc);
}

/**
 * E and dE/dm = −D / 2 (DLMF 19.4.2) likewise.
 *
 * @noinline
 */
function withSlopeOfE(parameter: Parameter): Parts {
  return parts(rounded(lookUp(E_TABLE, parameter)), -0.5 * rounded(lookUp(D_TABLE, parameter)));
}

/** dK/dm for any mc > 0. */
export function wideSlopeOfK(mc: Wide): Wide {
  return wideRD(wide(0), wide(1), mc).over(6);
}

function carefulSlope(given: Parameter, isK: boolean): number {
  const parameter = wideParameter(given);
  // E tends to |kc|, so that is the one case in which a slope remains at infinity.
  if (typeof parameter === "number")
    return parameter < 0 ? (!isK && given.form === "kc" ? Math.sign(given.given) : 0) : NaN;
  const { mc } = parameter;
  if (mc.sign() < 0) return NaN;
  if (mc.sign() === 0) return !isK && given.form === "kc" ? 0 : (isK ? Infinity : -Infinity) * chainSign(given);
  return (isK ? wideSlopeOfK(mc) : wideCompleteD(mc).times(-0.5)).times(wideChainFactor(given)).toNumber();
}

/** @noinline */
function carefulPair(parameter: Parameter, integral: CompleteIntegral): Parts {
  return parts(completeAt(integral, parameter), carefulSlope(parameter, integral === K));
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
  const isTuned = isOrdinary(parameter.mc);
  const { hi, lo } = isTuned ? withSlopeOfK(parameter) : carefulPair(parameter, K);
  return inModulus(parameter.form, hi, isTuned ? chainFactor(parameter) * lo : lo);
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
  const isTuned = isOrdinary(parameter.mc);
  const { hi, lo } = isTuned ? withSlopeOfE(parameter) : carefulPair(parameter, E);
  return inModulus(parameter.form, hi, isTuned ? chainFactor(parameter) * lo : lo);
}
