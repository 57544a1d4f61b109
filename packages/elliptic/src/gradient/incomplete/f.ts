import { requireNumber, wide } from "@lemniscate/core";
import { startAt } from "../../carlson/duplication";
import { rd } from "../../carlson/rd";
import { atAmplitude } from "../../incomplete/amplitude";
import { FIRST_KIND } from "../../incomplete/f";
import type { Modulus } from "../../modulus";
import { parameterOf, type Parameter } from "../../parameter";
import { rounded } from "../../parts";
import { wideRD } from "../../wide/carlson";
import { wideSlopeOfK, withSlopeOfK } from "../complete/k-and-e";
import { chainFactor, inPhi, type ModulusGradient } from "../modulus";
import { carefulIntegrand, carefulSlopeInModulus, tunedAmplitude, type Slope } from "./amplitude";

const CAREFUL: Slope = {
  partial: ({ s, x, y }) =>
    y.sign() === 0
      ? s.sign() * Infinity
      : s
          .squared()
          .times(s)
          .times(wideRD(x, wide(1), y))
          .over(6),
  complete: ({ mc }) => (mc.sign() > 0 ? wideSlopeOfK(mc) : Infinity),
};

function carefulF<M extends Modulus>(value: number, phi: number, parameter: Parameter): ModulusGradient<M, "phi"> {
  if (Number.isNaN(value)) return inPhi(parameter.form, NaN, NaN, NaN);
  const integrand = carefulIntegrand(phi, parameter, ({ y }) => (y.sign() === 0 ? Infinity : wide(1).over(y.sqrt())));
  return inPhi(parameter.form, value, integrand, carefulSlopeInModulus(CAREFUL, phi, parameter));
}

/**
 * F with its derivatives in φ and the modulus. Within 32 units. With Δ² = 1 − m sin²φ, they are 1 / Δ and
 * ∂F/∂m = sin³φ · R_D(cos²φ, 1, Δ²) / 6, which is DLMF 19.4.5 without its division by m and 1 − m.
 *
 * @example
 * ```ts
 * ellipticF(1, { m: 0 }); // { value: 1, phi: 1, m: 0.1363378216467… }
 * ```
 */
export function ellipticF<M extends Modulus>(phi: number, modulus: M): ModulusGradient<M, "phi"> {
  requireNumber("ellipticF", "phi", phi);
  const parameter = parameterOf("ellipticF", modulus);
  const value = atAmplitude(FIRST_KIND, phi, parameter, 0);
  const amplitude = tunedAmplitude(phi, parameter);
  if (amplitude === undefined) return carefulF(value, phi, parameter);
  const { turns, s, c, y } = amplitude;
  const z = c * c + s * s;
  let slope = s * rounded(rd(startAt(c * c, z, y, 0.5 * s * s), false));
  if (turns !== 0) slope += 2 * turns * withSlopeOfK(parameter).lo;
  return inPhi(parameter.form, value, Math.sqrt(z / y), (phi < 0 ? -slope : slope) * chainFactor(parameter));
}
