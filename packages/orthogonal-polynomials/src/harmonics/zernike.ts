import { outOfRange, productError, requireInteger, requireNumber, sumError } from "@lemniscate/core";
import { MAX_DEGREE } from "./limits";
import { phase, setPhase } from "./phase";
import { Radius } from "./radius";
import { CEILING, rescale, SHRINK, SHRINK_EXPONENT, START, START_EXPONENT } from "./scaling";

/** An infinite ρ is worked as 2 to this power, which overflows whatever multiplies it. */
const INFINITE_EXPONENT = 4096;

let shared: Radius | undefined;

/**
 * factor · Rₙᵐ(ρ), where Rₙᵐ = ρᵐ Pₖ^(0,m)(2ρ² − 1) and k = (n − m) / 2. Rounding 2ρ² − 1 would lose a small ρ, so the
 * Jacobi recurrence (DLMF 18.9.2) is written in ρ², with j = 2k + m and whole coefficients:
 *
 *   k (k + m)(j − 2) Pₖ = (j − 1) (j (j − 2) ρ² − (j (j − 2) + m²) / 2) Pₖ₋₁ − j (k − 1)(k + m − 1) Pₖ₋₂.
 *
 * It is worked in twice the precision.
 */
function radial(n: number, m: number, rho: Radius, factor: number): number {
  // Outside the disc, the power of 4 in ρ² is taken out of every step.
  const outside = Math.max(rho.exponent, 0);
  const one = rescale(1, -2 * outside);
  const scale = rescale(1, 2 * (rho.exponent - outside));
  const square = rho.square * scale;
  const squareLow = rho.squareLow * scale;
  rho.raise(m);
  let exponent = rho.powerExponent + outside * (n - m) - START_EXPONENT;

  let value = +START;
  let low = 0;
  let before = 0;
  let lowBefore = 0;
  for (let k = 1, j = m + 2; j <= n; k++, j += 2) {
    // The first step is P₁ = (m + 2) ρ² − (m + 1), where the general one is 0 = 0 for m = 0.
    const slope = k === 1 ? j : (j - 1) * j * (j - 2);
    const offset = (k === 1 ? j - 1 : ((j - 1) * (j * (j - 2) + m * m)) / 2) * one;
    const divisor = k === 1 ? 1 : k * (k + m) * (j - 2);
    const inverse = 1 / divisor;
    const c = j * (k - 1) * (k + m - 1) * one * one;

    const rise = slope * square;
    const a = rise - offset;
    const aLow = productError(slope, square, rise) + slope * squareLow + sumError(rise, -offset, a);
    const left = a * value;
    const right = c * before;
    const sum = left - right;
    const rounding = productError(a, value, left) - productError(c, before, right) + sumError(left, -right, sum);
    const sumLow = rounding + (a * low + aLow * value - c * lowBefore);
    before = value;
    lowBefore = low;
    value = (sum + sumLow) * inverse;
    const back = value * divisor;
    low = (sum - back - productError(value, divisor, back) + sumLow) * inverse;
    if (Math.abs(value) > CEILING) {
      value *= SHRINK;
      low *= SHRINK;
      before *= SHRINK;
      lowBefore *= SHRINK;
      exponent += SHRINK_EXPONENT;
    }
  }
  return rescale((value + low) * rho.power * factor, exponent);
}

/**
 * The Zernike polynomial Rₙ^|m|(ρ) cos mθ for m ≥ 0, and Rₙ^|m|(ρ) sin |m|θ for m < 0, with R(1) = 1. Multiply by
 * √(2n + 2), or by √(n + 1) if m = 0, for a mean square of 1 over the disc.
 *
 * The degree n goes from 0 to 100,000, and m is one of −n, −n + 2, …, n. ρ may be any number: outside the unit disc
 * the polynomial continues. The error is at most 8 ulps of max(|Z|, |ρ ∂Z/∂ρ| + |θ ∂Z/∂θ|).
 *
 * @example
 * ```ts
 * zernike(2, 0, 0.5, 0); // -0.5
 * zernike(3, -1, 1, Math.PI / 2); // 1
 * ```
 */
export function zernike(n: number, m: number, rho: number, angle: number): number {
  requireInteger("zernike", "n", n, 0, MAX_DEGREE);
  requireInteger("zernike", "m", m, -n, n);
  if ((n - m) & 1) throw outOfRange("zernike", "m", `${n & 1 ? "odd" : "even"}, as n = ${n} is`, m);
  requireNumber("zernike", "rho", rho);
  requireNumber("zernike", "angle", angle);
  if (Number.isNaN(rho) || Number.isNaN(angle)) return NaN;

  const radius = (shared ??= new Radius());
  if (Number.isFinite(rho)) radius.set(rho, 0);
  else radius.set(1, INFINITE_EXPONENT);
  if (m === 0) return radial(n, 0, radius, 1);
  const order = Math.abs(m);
  setPhase(order, angle);
  const side = order & 1 && (rho < 0 || Object.is(rho, -0)) ? -1 : 1;
  return radial(n, order, radius, side * (m > 0 ? phase.cos : phase.sin));
}
