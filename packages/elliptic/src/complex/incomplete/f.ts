import { ellipticF as realF } from "../../incomplete/f";
import type { Modulus } from "../../modulus";
import { complex, isBounded, mul, type Complex } from "../arithmetic";
import { rootsOf } from "../carlson/duplication";
import { rf } from "../carlson/rf";
import { completeK } from "../complete/k";
import { isCircular, isReal, parameterOf, realModulus, type Parameter } from "../parameter";
import { argument, realResult, result } from "../values";
import { amplitudeOf, beyondThePlane, deltaOf, withTurns, type Amplitude } from "./amplitude";

/** F(θ) = sin θ · R_F(cos²θ, 1 − m sin²θ, 1) (DLMF 19.25.5). */
export function firstKind(amplitude: Amplitude, parameter: Parameter): Complex {
  if (!isBounded(parameter.given)) return complex(0, 0);
  const { s, c, one } = amplitude;
  return mul(s, rf(rootsOf(c, deltaOf(amplitude, parameter), complex(one, 0))));
}

/**
 * The incomplete elliptic integral of the first kind, F = sin φ · R_F(cos²φ, 1 − m sin²φ, 1) for |Re φ| ≤ π/2
 * (DLMF 19.25.5). Elsewhere F(φ + π) = F(φ) + 2K.
 *
 * Within 16 units. It is cut where 1 − m sin²φ is negative, and takes the limit of that from above there.
 *
 * @example
 * ```ts
 * ellipticF({ re: 0, im: 1 }, { m: 1 }).im; // 0.865769483239658…
 * ```
 */
export function ellipticF(phi: number | Complex, modulus: Modulus<number | Complex>): Complex {
  const z = argument("ellipticF", "phi", phi);
  const parameter = parameterOf("ellipticF", modulus);
  if (z.im === 0 && isReal(parameter)) return realResult(realF(z.re, realModulus(parameter)));
  if (!isBounded(z) || !isBounded(parameter.given)) {
    const limit = beyondThePlane(z, parameter.given);
    if (limit) return limit;
  }
  if (isCircular(parameter)) return result(z);
  const amplitude = amplitudeOf(z, parameter);
  const partial = firstKind(amplitude, parameter);
  return amplitude.turns === 0 ? result(partial) : withTurns(partial, amplitude.turns, completeK(parameter));
}
