import { requireNumber } from "@lemniscate/core";
import { parts, type Parts } from "../parts";
import { FOURIER_REACH, fourierSeries, gaussianSeries, type Theta } from "./series";

const THETA_1: Theta = { alternates: true, shifted: false };
const THETA_2: Theta = { alternates: true, shifted: true };
const THETA_3: Theta = { alternates: false, shifted: true };
const THETA_4: Theta = { alternates: false, shifted: false };

/** @noinline */
function evaluate(kind: Theta, point: Parts): Parts {
  const { hi: z, lo: q } = point;
  // Negating q exchanges θ₃ and θ₄.
  if (q < 0) return kind.alternates ? parts(NaN, 0) : evaluate(kind.shifted ? THETA_4 : THETA_3, parts(z, -q));
  if (!(q < 1) || Number.isNaN(z)) return parts(NaN, 0);
  if (!Number.isFinite(z) && q !== 0) return parts(NaN, 0);
  if (kind === THETA_1 && z === 0) return parts(z, 0);
  const sign = kind === THETA_1 ? 1 - 2 * +(z < 0) : 1;
  if (!Number.isFinite(z)) return parts(sign * +!kind.alternates, 0);
  point.hi = Math.abs(z);
  return parts(sign * (q <= FOURIER_REACH ? fourierSeries(kind, point) : gaussianSeries(kind, point)).hi, 0);
}

function theta(caller: string, kind: Theta, z: number, q: number): number {
  requireNumber(caller, "z", z);
  requireNumber(caller, "q", q);
  return evaluate(kind, parts(z, q)).hi;
}

/**
 * The theta function θ₁ = 2 Σ (−1)ⁿ q^((n + ½)²) sin (2n + 1)z over n ≥ 0 (DLMF 20.2.1).
 *
 * Within 8 ulp of max(|θ|, |z θ′|) for 0 ≤ q < 1, and NaN elsewhere.
 *
 * @example
 * ```ts
 * theta1(1, 0.5); // 1.330378498179…
 * ```
 */
export function theta1(z: number, q: number): number {
  return theta("theta1", THETA_1, z, q);
}

/**
 * The theta function θ₂ = 2 Σ q^((n + ½)²) cos (2n + 1)z over n ≥ 0 (DLMF 20.2.2).
 *
 * Within 8 ulp of max(|θ|, |z θ′|) for 0 ≤ q < 1, and NaN elsewhere.
 *
 * @example
 * ```ts
 * theta2(1, 0.5); // 0.500198138514…
 * ```
 */
export function theta2(z: number, q: number): number {
  return theta("theta2", THETA_2, z, q);
}

/**
 * The theta function θ₃ = 1 + 2 Σ q^(n²) cos 2nz over n ≥ 1 (DLMF 20.2.3).
 *
 * Within 8 ulp of max(|θ|, |z θ′|) for |q| < 1, and NaN elsewhere.
 *
 * @example
 * ```ts
 * theta3(1, 0.5); // 0.505893885730…
 * ```
 */
export function theta3(z: number, q: number): number {
  return theta("theta3", THETA_3, z, q);
}

/**
 * The theta function θ₄ = 1 + 2 Σ (−1)ⁿ q^(n²) cos 2nz over n ≥ 1 (DLMF 20.2.4).
 *
 * Within 8 ulp of max(|θ|, |z θ′|) for |q| < 1, and NaN elsewhere.
 *
 * @example
 * ```ts
 * theta4(1, 0.5); // 1.330686328485…
 * ```
 */
export function theta4(z: number, q: number): number {
  return theta("theta4", THETA_4, z, q);
}
