import { D_TABLE } from "../coefficients/d-table";
import type { Modulus } from "../modulus";
import { wideCompleteD } from "../wide/complete";
import { complete, type CompleteIntegral } from "./integral";

export const D: CompleteIntegral = { table: D_TABLE, careful: wideCompleteD };

/**
 * The complete integral D = ∫ sin²θ dθ / √(1 − m sin²θ) from 0 to π/2 (DLMF 19.2.8). It equals (K − E) / m, without
 * that formula's cancellation at small m.
 *
 * Within 1 ulp for every m < 1. It is Infinity at m = 1 and NaN above.
 *
 * @example
 * ```ts
 * ellipticD({ m: 0 }); // 0.7853981633974483
 * ```
 */
export function ellipticD(modulus: Modulus): number {
  return complete("ellipticD", D, modulus);
}
