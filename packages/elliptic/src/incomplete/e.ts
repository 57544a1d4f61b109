import { wide } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { rd } from "../carlson/rd";
import { rfAlongside } from "../carlson/rf";
import { E } from "../complete/e";
import type { Modulus } from "../modulus";
import { wideCompleteE } from "../wide/complete";
import { carefulIncomplete, wideE, type IncompleteIntegral } from "../wide/incomplete";
import { atAmplitude, type AmplitudeFunction, type Amplitude } from "./amplitude";

const CAREFUL: IncompleteIntegral = {
  partial: wideE,
  complete: ({ mc }) => (mc.sign() > 0 ? wideCompleteE(mc) : wide(1)),
  grows: true,
};

/** E up to the angle with tangent s / c. Each range of m has a formula in which all terms have one sign. */
export function partialE({ s, c, m, mc }: Pick<Amplitude, "s" | "c" | "m" | "mc">): number {
  const square = s * s;
  const x = c * c;
  const y = x + mc * square;
  const z = x + square;
  if (mc < 0) return s * (Math.sqrt(y / (x * z)) + rd(startAt(y, z, x, -mc * square), true)); // DLMF 19.25.11
  const negative = m < 0; // DLMF 19.25.9 if so, or else 19.25.10
  const share = negative ? 1 : mc;
  const state = startAt(x, negative ? y : z, negative ? z : y, Math.abs(m) * share * square);
  const algebraic = negative ? 0 : (m * c) / Math.sqrt(y * z);
  const rest = s * (algebraic + rd(state, negative));
  return rfAlongside(state, share * s) + rest;
}

const SECOND_KIND: AmplitudeFunction = {
  name: "ellipticEInc",
  tuned: partialE,
  complete: E,
  careful: (phi, parameter) => carefulIncomplete(CAREFUL, phi, parameter),
};

/**
 * The incomplete elliptic integral of the second kind, E = ∫ √(1 − m sin²θ) dθ from 0 to φ (DLMF 19.2.5).
 *
 * Within 6 ulp, on the same domain as `ellipticF`.
 *
 * @example
 * ```ts
 * ellipticEInc(1, { m: 1 }); // 0.84147098480789…
 * ```
 */
export function ellipticEInc(phi: number, modulus: Modulus): number {
  return atAmplitude(SECOND_KIND, phi, modulus, 0);
}
