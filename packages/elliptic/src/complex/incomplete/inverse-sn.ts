import { scaleByPowerOfTwo } from "@lemniscate/core";
import { inverseSn as realInverseSn } from "../../jacobi/inverse";
import type { Modulus } from "../../modulus";
import { isBounded, times, type Complex } from "../arithmetic";
import { binaryExponent, complementaryRoot } from "../elementary";
import { isReal, parameterOf, realModulus } from "../parameter";
import { argument, notANumber, realResult, result } from "../values";
import { headroom } from "./amplitude";
import { firstKind } from "./f";

/**
 * An inverse of Jacobi's sn: x · R_F(1 − x², 1 − m x², 1) (DLMF 19.25.29), which maps the upper half-plane onto a rectangle
 * if 0 < m < 1.
 *
 * Within 16 units. It is cut where 1 − x² or 1 − m x² is negative, and takes the limit of that from above there. It is NaN
 * at an infinite x, where the limit depends on the direction.
 *
 * @example
 * ```ts
 * inverseSn({ re: 0, im: 1 }, { m: 0 }).im; // 0.88137358701954…
 * ```
 */
export function inverseSn(x: number | Complex, modulus: Modulus<number | Complex>): Complex {
  const z = argument("inverseSn", "x", x);
  const parameter = parameterOf("inverseSn", modulus);
  if (z.im === 0 && Math.abs(z.re) <= 1 && isReal(parameter))
    return realResult(realInverseSn(z.re, realModulus(parameter)));
  if (!isBounded(z) || Number.isNaN(parameter.given.re)) return notANumber();
  const one = scaleByPowerOfTwo(headroom(parameter), -Math.max(0, binaryExponent(z)));
  return result(firstKind({ turns: 0, s: times(one, z), c: times(one, complementaryRoot(z)), one }, parameter));
}
