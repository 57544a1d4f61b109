import { requireInteger, requireNumber, requireOptions, wrongType } from "@lemniscate/core";
import { sharedColumn } from "./column";
import { MAX_DEGREE } from "./limits";
import { phase, setPhase } from "./phase";
import { rescale } from "./scaling";

const ANGLES = ["polar", "azimuth"];

/**
 * The spherical harmonic Yₗᵐ(θ, φ) = √((2l + 1) (l − m)! / (4π (l + m)!)) Pₗᵐ(cos θ) e^(imφ) of DLMF 14.30.1: orthonormal
 * on the sphere, with the Condon-Shortley sign, and 0 if |m| > l. The angles are named, since libraries differ in
 * their order: `polar` is θ, measured from the z axis, and `azimuth` is φ.
 *
 * The degree l goes from 0 to 100,000. The angles may be any finite numbers, and θ counts only through its cosine. The
 * error is at most 12 ulps of max(|Y|, |θ ∂Y/∂θ| + |φ ∂Y/∂φ|), at the poles too.
 *
 * @example
 * ```ts
 * sphericalHarmonic(1, 1, { polar: Math.PI / 2, azimuth: 0 }).re; // -0.34549414947133…
 * ```
 */
export function sphericalHarmonic(
  l: number,
  m: number,
  angles: { polar: number; azimuth: number },
): { re: number; im: number } {
  requireInteger("sphericalHarmonic", "l", l, 0, MAX_DEGREE);
  requireInteger("sphericalHarmonic", "m", m, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  if (typeof angles !== "object" || angles === null || Array.isArray(angles)) {
    throw wrongType("sphericalHarmonic", "angles", "an object { polar, azimuth }", angles);
  }
  requireOptions("sphericalHarmonic", angles, ANGLES);
  const { polar, azimuth } = angles;
  requireNumber("sphericalHarmonic", "polar", polar);
  requireNumber("sphericalHarmonic", "azimuth", azimuth);
  if (!Number.isFinite(polar) || Number.isNaN(azimuth)) return { re: NaN, im: NaN };
  const order = Math.abs(m);
  if (order > l) return { re: 0, im: 0 };

  const column = sharedColumn();
  column.angle.setAngle(polar);
  column.fillNormalized(l, l, order);
  const value = m > 0 && m & 1 ? -column.values[l - order] : column.values[l - order];
  const exponent = column.exponents[l - order];
  if (m === 0) return { re: rescale(value, exponent), im: 0 };
  if (value === 0) return { re: 0, im: 0 };
  setPhase(m, azimuth);
  return { re: rescale(value * phase.cos, exponent), im: rescale(value * phase.sin, exponent) };
}
