import { E_TABLE } from "../coefficients/e-table";
import type { Modulus } from "../modulus";
import { wideCompleteE } from "../wide/complete";
import { complete, type CompleteIntegral } from "./integral";

export const E: CompleteIntegral = { table: E_TABLE, careful: wideCompleteE };

/**
 * The complete elliptic integral of the second kind, E = ∫ √(1 − m sin²θ) dθ from 0 to π/2 (DLMF 19.2.8).
 *
 * Within 1 ulp for every m ≤ 1, and NaN above. For the integral up to an amplitude φ, use `ellipticEInc`.
 *
 * @example
 * ```ts
 * ellipticE({ m: 0.25 }); // 1.46746220933942…
 * ```
 */
export function ellipticE(modulus: Modulus): number {
  return complete("ellipticE", E, modulus);
}
