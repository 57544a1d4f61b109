import { ellipticE as realE } from "../../complete/e";
import type { Modulus } from "../../modulus";
import { complex, isZero, type Complex } from "../arithmetic";
import { isReal, parameterOf, realModulus, type Parameter } from "../parameter";
import { infinity, isInfinite, realResult, result } from "../values";
import { completeIntegrals } from "./integrals";

export function completeE({ given, kc }: Parameter): Complex {
  if (isInfinite(given)) return infinity();
  return isZero(kc) ? complex(1, 0) : completeIntegrals(kc).second;
}

/**
 * The complete elliptic integral of the second kind, E = 2 R_G(0, 1 − m, 1) (DLMF 19.25.1).
 *
 * Within 8 ulp of |E|. It is cut along m > 1, and takes the limit from below there.
 *
 * @example
 * ```ts
 * ellipticE({ m: 2 }).im; // 0.599070117367796…
 * ```
 */
export function ellipticE(modulus: Modulus<number | Complex>): Complex {
  const parameter = parameterOf("ellipticE", modulus);
  return isReal(parameter) ? realResult(realE(realModulus(parameter))) : result(completeE(parameter));
}
