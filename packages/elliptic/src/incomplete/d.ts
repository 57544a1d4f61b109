import { productError, requireNumber, squareError, sumError } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { rd } from "../carlson/rd";
import { D_TABLE } from "../coefficients/d-table";
import type { Modulus } from "../modulus";
import { parameterOf } from "../parameter";
import { parts, type Parts } from "../parts";
import { wideCompleteD } from "../wide/complete";
import { carefulIncomplete, wideD, type IncompleteIntegral } from "../wide/incomplete";
import { atAmplitude, type AmplitudeFunction } from "./amplitude";
import type { Amplitude } from "./reduction";

const CAREFUL: IncompleteIntegral = {
  partial: wideD,
  complete: ({ mc }) => (mc.sign() > 0 ? wideCompleteD(mc) : Infinity),
  grows: false,
};

/**
 * DLMF 19.25.13. R_D falls about as 1 / z, so D is nearly proportional to s · s² / z, and the roundings of those factors are
 * made up for.
 */
function partialD({ s, c, y }: Amplitude): Parts {
  const square = s * s;
  const x = c * c;
  const z = x + square;
  const { hi, lo } = rd(startAt(x, y, z, square), true);
  const squareLow = squareError(s, square);
  const zLow = sumError(x, square, z) + squareError(c, x) + squareLow;
  const repair = (hi + lo) * (squareLow / square - zLow / z);
  return parts(s * hi, productError(s, hi, s * hi) + s * (lo + repair));
}

export const SINE_SQUARED: AmplitudeFunction = {
  tuned: partialD,
  complete: D_TABLE,
  careful: (phi, parameter) => carefulIncomplete(CAREFUL, phi, parameter),
};

/**
 * The incomplete integral D = ∫ sin²θ dθ / √(1 − m sin²θ) from 0 to φ (DLMF 19.2.6), which is (F − E) / m.
 *
 * Within 6 ulp, on the same domain as `ellipticF`.
 *
 * @example
 * ```ts
 * ellipticDInc(1, { m: 0 }); // 0.27267564329357…
 * ```
 */
export function ellipticDInc(phi: number, modulus: Modulus): number {
  requireNumber("ellipticDInc", "phi", phi);
  return atAmplitude(SINE_SQUARED, phi, parameterOf("ellipticDInc", modulus), 0);
}
