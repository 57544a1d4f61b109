import { requireInteger, requireNumber } from "@lemniscate/core";
import { sharedColumn } from "./column";
import { factorialsTo } from "./factorials";
import { MAX_DEGREE } from "./limits";
import { rescale } from "./scaling";

/**
 * The associated Legendre function Pₗᵐ(x) = (−1)ᵐ (1 − x²)^(m/2) dᵐPₗ/dxᵐ: Ferrers' function of DLMF 14.6.1, with the
 * Condon-Shortley sign. A negative order gives Pₗ⁻ᵐ = (−1)ᵐ (l − m)! / (l + m)! Pₗᵐ, and |m| > l gives 0.
 *
 * The degree l goes from 0 to 100,000, and x outside [−1, 1] gives NaN. The error is at most 8 ulps of
 * max(|P|, |x P′|). Values overflow to a signed Infinity from about m = 150; `sphericalHarmonic` is normalized, and
 * never does.
 *
 * @example
 * ```ts
 * associatedLegendre(2, 2, 0.5); // 2.25
 * associatedLegendre(1, 1, 0); // -1
 * ```
 */
export function associatedLegendre(l: number, m: number, x: number): number {
  requireInteger("associatedLegendre", "l", l, 0, MAX_DEGREE);
  requireInteger("associatedLegendre", "m", m, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  requireNumber("associatedLegendre", "x", x);
  if (!(Math.abs(x) <= 1)) return NaN;
  const order = Math.abs(m);
  if (order > l || (order > 0 && Math.abs(x) === 1)) return 0;
  if (x === 0 && (l - order) & 1) return x;

  const column = sharedColumn();
  column.angle.setCosine(x);
  column.fill(l, order);
  // Pₗᵐ is Qₗ / (l − m)! for either sign of m, and only a positive order has the Condon-Shortley sign.
  const { mantissas, halfExponents } = factorialsTo(l - m);
  const value = column.values[l - order] / mantissas[l - m];
  return rescale(m > 0 && m & 1 ? -value : value, column.exponents[l - order] - 2 * halfExponents[l - m]);
}
