import { requireNumber } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { rf } from "../carlson/rf";
import { K_TABLE } from "../coefficients/k-table";
import type { Modulus } from "../modulus";
import { parameterOf } from "../parameter";
import { wideK } from "../wide/agm";
import { carefulIncomplete, wideF, type IncompleteIntegral } from "../wide/incomplete";
import { atAmplitude, type AmplitudeFunction } from "./amplitude";

const CAREFUL: IncompleteIntegral = {
  partial: wideF,
  complete: ({ mc }) => (mc.sign() > 0 ? wideK(mc) : Infinity),
  grows: false,
};

export const FIRST_KIND: AmplitudeFunction = {
  // DLMF 19.25.5.
  tuned: ({ s, c, y }) => rf(startAt(c * c, y, c * c + s * s, s)),
  complete: K_TABLE,
  careful: (phi, parameter) => carefulIncomplete(CAREFUL, phi, parameter),
};

/**
 * The incomplete elliptic integral of the first kind, F = ∫ dθ / √(1 − m sin²θ) from 0 to φ (DLMF 19.2.4).
 *
 * Within 4 ulp for every φ if m ≤ 1. For m > 1 it is real until m sin²φ first reaches 1, and NaN beyond.
 *
 * @example
 * ```ts
 * ellipticF(1, { k: 0.5 }); // 1.03735612000217…
 * ```
 */
export function ellipticF(phi: number, modulus: Modulus): number {
  requireNumber("ellipticF", "phi", phi);
  return atAmplitude(FIRST_KIND, phi, parameterOf("ellipticF", modulus), 0);
}
