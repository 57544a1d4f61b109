// With x = cos²θ, y = 1 − m sin²θ and p = 1 − n sin²θ, and G and H as in ../carlson:
//
//   ∂Π/∂n = sin³θ (R_J + n sin²θ · H) / 3,   ∂Π/∂m = sin³θ (R_J + m sin²θ · G_y) / 6.
//
// These do not divide by n, m or n − m. They cancel only if p or y is far the largest argument, and there the textbook
// formulas (DLMF 19.4.7 in m, and its counterpart in n) are safe.
import { requireNumber, sumError, wide } from "@lemniscate/core";
import { carlsonRD } from "../../carlson/rd";
import { atAmplitude } from "../../incomplete/amplitude";
import { deltaSquared } from "../../incomplete/delta";
import { THIRD_KIND } from "../../incomplete/pi";
import type { Amplitude } from "../../incomplete/reduction";
import type { Modulus } from "../../modulus";
import { parameterOf, type Parameter } from "../../parameter";
import { parts, rounded, type Parts } from "../../parts";
import { wideParameter } from "../../wide/parameter";
import { wideDenominator, wideSlopeInM, wideSlopeInN } from "../careful/pi";
import { areTameWith, doublePoleOf, FAR, slopesOfRJ } from "../carlson/slopes-of-rj";
import { areTuned, celSlopes } from "../complete/cel";
import { wideCompletePiSlopes } from "../complete/pi";
import { chainFactor, inNAndPhi, type ModulusGradient } from "../modulus";
import { carefulIntegrand, carefulSlope, carefulSlopeInModulus, tunedAmplitude, type Slope } from "./amplitude";

/** The terms of these formulas can cancel by the logarithm of the lesser of y and |p|, so the tuned code takes them only this far. */
const LARGEST = 1e3;

/** Π up to θ, from the value up to |φ|. Without its turns, that would have cancelled. */
function partialValue(amplitude: Amplitude, parameter: Parameter, whole: number): number {
  const { turns, s } = amplitude;
  if (turns === 0) return whole;
  amplitude.turns = 0;
  amplitude.s = Math.abs(s);
  return Math.sign(s) * rounded(THIRD_KIND.tuned(amplitude, parameter));
}

/** The derivatives in n and m of Π up to θ, as `hi` and `lo`, from p and the value up to |φ|. It overwrites the amplitude. */
function partialSlopes(amplitude: Amplitude, parameter: Parameter, { hi: p, lo: whole }: Parts): Parts {
  const { s, c, y, n, m } = amplitude;
  const square = s * s;
  const x = c * c;
  const z = x + square;
  const poles = slopesOfRJ(x, y, z, p);
  const { rj, atY, atZ } = poles;
  let inN: number;
  if (Math.abs(p) > FAR * Math.max(y, z)) {
    const second = rj + (p - z) * atZ;
    const ofN = n * (partialValue(amplitude, parameter, whole) - (s * c * Math.sqrt(y / z)) / p);
    inN = (ofN - (m * s * square * (rj + second)) / 3) / (2 * (m - n) * (n - 1));
  } else {
    inN = (s * square * (rj + n * square * doublePoleOf(poles))) / 3;
  }
  const inM = y > FAR * Math.max(Math.abs(p), z) ? (m * carlsonRD(x, z, y) - n * rj) / (m - n) : rj + m * square * atY;
  return parts(inN, (s * square * inM) / 6);
}

type ThirdKindGradient<M extends Modulus> = ModulusGradient<M, "n" | "phi">;

function carefulPi<M extends Modulus>(value: number, n: number, phi: number, given: Parameter): ThirdKindGradient<M> {
  if (Number.isNaN(value)) return inNAndPhi(given.form, NaN, NaN, NaN, NaN);
  const integrand = carefulIntegrand(phi, given, (point) => {
    const p = wideDenominator(n, point);
    return p.sign() === 0 || point.y.sign() === 0 ? (p.sign() || 1) * Infinity : wide(1).over(p.times(point.y.sqrt()));
  });
  if (!Number.isFinite(n)) return inNAndPhi(given.form, value, value * 0, integrand, value * 0);
  const inN: Slope = {
    partial: (point, exact) => wideSlopeInN(n, point, exact),
    complete: (exact) => wideCompletePiSlopes(n, exact).inN,
  };
  const inM: Slope = {
    partial: (point, exact) => wideSlopeInM(n, point, exact),
    complete: (exact) => wideCompletePiSlopes(n, exact).inM,
  };
  const slope = carefulSlope(inN, phi, wideParameter(given), wide(1));
  return inNAndPhi(given.form, value, slope, integrand, carefulSlopeInModulus(inM, phi, given));
}

/**
 * Π(φ) with its derivatives in n, φ and the modulus. Within 32 units, also at and near n = 0, m = 0 and n = m. Past a pole
 * they are those of the principal value.
 *
 * @example
 * ```ts
 * ellipticPiInc(0, 1, { m: 0 }).n; // 0.2726756432935…
 * ```
 */
export function ellipticPiInc<M extends Modulus>(n: number, phi: number, modulus: M): ThirdKindGradient<M> {
  requireNumber("ellipticPiInc", "n", n);
  requireNumber("ellipticPiInc", "phi", phi);
  const parameter = parameterOf("ellipticPiInc", modulus);
  const value = atAmplitude(THIRD_KIND, phi, parameter, n);
  const { form, m, mc } = parameter;
  const nc = 1 - n;
  const amplitude = tunedAmplitude(phi, parameter);
  if (amplitude === undefined) return carefulPi(value, n, phi, parameter);
  const { turns, s, c, y } = amplitude;
  const z = c * c + s * s;
  const p = deltaSquared(amplitude, nc, sumError(1, -n, nc));
  if (!(areTameWith(c * c, y, z, p) && Math.min(y, Math.abs(p)) < LARGEST && (turns === 0 || areTuned(mc, nc)))) {
    return carefulPi(value, n, phi, parameter);
  }
  const factor = chainFactor(parameter);
  amplitude.n = n;
  amplitude.m = m;
  amplitude.mc = mc;
  let { hi: inN, lo: inM } = partialSlopes(amplitude, parameter, parts(p, phi < 0 ? -value : value));
  if (turns !== 0) {
    const { inP, inMc } = celSlopes(m, mc, nc, 1, 1);
    inN -= 2 * turns * inP;
    inM -= 2 * turns * inMc;
  }
  const sign = phi < 0 ? -1 : 1;
  return inNAndPhi(form, value, sign * inN, (z / p) * Math.sqrt(z / y), sign * factor * inM);
}
