import { requireNumber, wide } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { rd } from "../carlson/rd";
import { rfAlongside } from "../carlson/rf";
import { E_TABLE } from "../coefficients/e-table";
import { smallAngleSeries } from "../coefficients/polynomials";
import type { Modulus } from "../modulus";
import { parameterOf } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { wideCompleteE } from "../wide/complete";
import { carefulIncomplete, wideE, type IncompleteIntegral } from "../wide/incomplete";
import { atAmplitude, type AmplitudeFunction } from "./amplitude";
import type { Amplitude } from "./reduction";

const CAREFUL: IncompleteIntegral = {
  partial: wideE,
  complete: ({ mc }) => (mc.sign() > 0 ? wideCompleteE(mc) : wide(1)),
  grows: true,
};

/**
 * E up to the angle with tangent s / c. Each range of m has a formula in which all terms have one sign.
 *
 * @noinline
 */
export function partialE(amplitude: Amplitude): Parts {
  const { s, c, y, m, mc } = amplitude;
  const square = s * s;
  const x = c * c;
  const z = x + square;
  if (mc < 0) {
    // DLMF 19.25.11. With x − y for −mc s², an error in x or y only changes m, to which E is not sensitive.
    const second = rd(startAt(y, z, x, x - y), true);
    return parts(s * (second.hi + (second.lo + Math.sqrt(y / (x * z)))), 0);
  }
  const negative = m < 0; // DLMF 19.25.9 if so, or else 19.25.10
  const share = negative ? 1 : mc;
  const algebraic = negative ? 0 : (m * c) / Math.sqrt(y * z);
  if (mc === 0) return parts(0, s * algebraic);
  const state = startAt(x, negative ? y : z, negative ? z : y, negative ? y - z : m * mc * square);
  const rest = s * (algebraic + rounded(rd(state, negative)));
  return parts(rounded(rfAlongside(state, share * s)), rest);
}

/** Up to this φ² and |m| φ², the Maclaurin series of E is short. */
const SERIES_REACH = 0.02;

function tunedE(amplitude: Amplitude): Parts {
  const { size } = amplitude;
  const x = size * size;
  const a = amplitude.m * x;
  if (!(x <= SERIES_REACH && Math.abs(a) <= SERIES_REACH)) return partialE(amplitude);
  return parts(size, size * (a * (-1 / 6)) * (1 + smallAngleSeries(a, x)));
}

export const SECOND_KIND: AmplitudeFunction = {
  tuned: tunedE,
  complete: E_TABLE,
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
  requireNumber("ellipticEInc", "phi", phi);
  return atAmplitude(SECOND_KIND, phi, parameterOf("ellipticEInc", modulus), 0);
}
