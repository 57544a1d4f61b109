import { K_TABLE } from "../coefficients/k-table";
import type { Modulus } from "../modulus";
import { wideK } from "../wide/agm";
import { complete, type CompleteIntegral } from "./integral";

export const K: CompleteIntegral = { table: K_TABLE, careful: wideK };

/**
 * The complete elliptic integral of the first kind, K = ∫ dθ / √(1 − m sin²θ) from 0 to π/2 (DLMF 19.2.8).
 *
 * Within 1 ulp for every m < 1. It is Infinity at m = 1 and NaN above.
 *
 * @example
 * ```ts
 * ellipticK({ k: 0.5 }); // 1.685750354812596
 * ellipticK({ kc: 1e-200 }); // 461.903312959929…
 * ```
 */
export function ellipticK(modulus: Modulus): number {
  return complete("ellipticK", K, modulus);
}
