import { complex, div, isZero, timesI, type Complex } from "../arithmetic";
import { completeIntegrals } from "./integrals";

export interface Periods {
  K: Complex;
  /** iK′ / K, which is i∞ at k = 0. */
  tau: Complex;
}

/** For k and kc in the right half-plane. If |k| exceeds neither 1 nor |kc|, then Im τ ≥ √3/2, as the theta engine needs. */
export function periodsOf(k: Complex, kc: Complex): Periods {
  const K = completeIntegrals(kc).first;
  return { K, tau: isZero(k) ? complex(0, Infinity) : timesI(div(completeIntegrals(k).first, K)) };
}
