import { requireNumber, wide } from "@lemniscate/core";
import { startAt } from "../../carlson/duplication";
import { rd } from "../../carlson/rd";
import { D_TABLE } from "../../coefficients/d-table";
import { lookUp } from "../../complete/table";
import { atAmplitude } from "../../incomplete/amplitude";
import { SECOND_KIND } from "../../incomplete/e";
import type { Modulus } from "../../modulus";
import { parameterOf, type Parameter } from "../../parameter";
import { rounded } from "../../parts";
import { wideCompleteD } from "../../wide/complete";
import { wideD } from "../../wide/incomplete";
import { chainFactor, inPhi, type ModulusGradient } from "../modulus";
import { carefulIntegrand, carefulSlopeInModulus, tunedAmplitude, type Slope } from "./amplitude";

function carefulE<M extends Modulus>(value: number, phi: number, parameter: Parameter): ModulusGradient<M, "phi"> {
  if (Number.isNaN(value)) return inPhi(parameter.form, NaN, NaN, NaN);
  const slope: Slope = {
    partial: wideD,
    // D grows only like ln(1 / kc), so kc · D tends to 0.
    complete: ({ mc }) => (mc.sign() > 0 ? wideCompleteD(mc) : parameter.form === "kc" ? wide(0) : Infinity),
  };
  const integrand = carefulIntegrand(phi, parameter, ({ y }) => y.sqrt());
  return inPhi(parameter.form, value, integrand, -0.5 * carefulSlopeInModulus(slope, phi, parameter));
}

/**
 * E(φ) with its derivatives in φ and the modulus. Within 32 units. They are √(1 − m sin²φ) and ∂E/∂m = −D(φ) / 2
 * (DLMF 19.4.6).
 *
 * @example
 * ```ts
 * ellipticEInc(1, { m: 0 }).m; // -0.1363378216467…
 * ```
 */
export function ellipticEInc<M extends Modulus>(phi: number, modulus: M): ModulusGradient<M, "phi"> {
  requireNumber("ellipticEInc", "phi", phi);
  const parameter = parameterOf("ellipticEInc", modulus);
  const value = atAmplitude(SECOND_KIND, phi, parameter, 0);
  const amplitude = tunedAmplitude(phi, parameter);
  if (amplitude === undefined) return carefulE(value, phi, parameter);
  const { turns, s, c, y } = amplitude;
  const z = c * c + s * s;
  let integral = s * rounded(rd(startAt(c * c, y, z, s * s), false));
  if (turns !== 0) integral += 2 * turns * rounded(lookUp(D_TABLE, parameter));
  return inPhi(parameter.form, value, Math.sqrt(y / z), (phi < 0 ? 0.5 : -0.5) * integral * chainFactor(parameter));
}
