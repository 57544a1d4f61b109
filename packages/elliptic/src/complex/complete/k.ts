import { ellipticK as realK } from "../../complete/k";
import type { Modulus } from "../../modulus";
import { complex, isZero, type Complex } from "../arithmetic";
import { isReal, parameterOf, realModulus, type Parameter } from "../parameter";
import { infinity, isInfinite, realResult, result } from "../values";
import { completeIntegrals } from "./integrals";

export function completeK({ given, kc }: Parameter): Complex {
  if (isInfinite(given)) return complex(0, 0);
  return isZero(kc) ? infinity() : completeIntegrals(kc).first;
}

/**
 * The complete elliptic integral of the first kind, K = R_F(0, 1 − m, 1) (DLMF 19.25.1).
 *
 * Within 8 ulp of |K|. It is cut along m > 1, and takes the limit from below there.
 *
 * @example
 * ```ts
 * ellipticK({ m: 4 }).im; // -1.07825782374982…
 * ```
 */
export function ellipticK(modulus: Modulus<number | Complex>): Complex {
  const parameter = parameterOf("ellipticK", modulus);
  return isReal(parameter) ? realResult(realK(realModulus(parameter))) : result(completeK(parameter));
}
