import { requireNumber, wide } from "@lemniscate/core";
import { weightedMean } from "../complete/weighted-mean";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { reduceAmplitude } from "../wide/amplitude";
import { wideWeightedMean } from "../wide/complete";
import type { WideParameter } from "../wide/parameter";
import { atAmplitude, type AmplitudeFunction } from "./amplitude";
import type { Amplitude } from "./reduction";

/** K Z = m sin φ cos φ Δ cel(kc, Δ², 0, 1), with Δ² = 1 − m sin²φ, has none of the definition's cancellation. */
function tunedZeta({ s, c, y, m, mc }: Amplitude): Parts {
  if (!isOrdinary(mc)) return parts(NaN, 0);
  const z = c * c + s * s;
  return parts(Math.sign(m) * s * rounded(weightedMean(mc, y / z, 0, (Math.abs(m) * c) / Math.sqrt(y * z))), -0);
}

function carefulZeta(phi: number, parameter: WideParameter | number): number {
  if (phi < 0) return -carefulZeta(-phi, parameter);
  if (typeof parameter === "number") return parameter < 0 && phi === 0 ? -phi : NaN;
  const { m, mc } = parameter;
  if (mc.sign() < 0 || Number.isNaN(phi)) return NaN;
  if (phi === 0) return m.sign() < 0 ? -phi : phi;
  if (!Number.isFinite(phi)) return m.sign() === 0 ? 0 : NaN;
  const { s, c } = reduceAmplitude(phi);
  if (mc.sign() === 0) return s.toNumber();
  const y = c.squared().plus(mc.times(s.squared()));
  return m
    .times(s)
    .times(c)
    .over(y.sqrt())
    .times(wideWeightedMean(mc, y, wide(0), wide(1)))
    .toNumber();
}

export const ZETA: AmplitudeFunction = { tuned: tunedZeta, careful: carefulZeta };

/**
 * Jacobi's zeta function Z = E(φ) − F(φ) E / K (DLMF 22.16.32), the periodic part of E(φ). Its argument is the amplitude
 * φ, as in Boost and Mathematica; for Z as a function of u, pass `jacobiElliptic(u, modulus).am`.
 *
 * Within 6 ulp of max(|Z|, |φ Z′|) for m ≤ 1, and NaN above.
 *
 * @example
 * ```ts
 * jacobiZeta(1, { m: 1 }); // 0.84147098480789…
 * ```
 */
export function jacobiZeta(phi: number, modulus: Modulus): number {
  requireNumber("jacobiZeta", "phi", phi);
  return atAmplitude(ZETA, phi, parameterOf("jacobiZeta", modulus), 0);
}
