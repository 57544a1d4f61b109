import { requireNumber, upperHalf, wide } from "@lemniscate/core";
import { firstKindSeries } from "../coefficients/polynomials";
import { parts, rounded, type Parts } from "../parts";
import { wideRF } from "../wide/carlson";
import { completeRF } from "./complete";
import { areModerate, countZeros } from "./domain";
import { startAt, type Duplication } from "./duplication";

/**
 * factor · R_F for moderate arguments, by duplication: R_F(x, y, z) = 2 R_F(x + λ, y + λ, z + λ) (DLMF 19.26.18). The λ
 * are totalled apart, so that a large argument is not rounded anew in each of the up to 11 steps.
 */
export function rf(state: Duplication): Parts {
  const { x, y, z } = state;
  let { total, factor } = state;
  const mean = (x + y + z) * (1 / 3);
  // The series takes deviations up to 15% of the mean. They sum to 0, so the largest is half the sum of their sizes.
  const enough = (Math.abs(x - mean) + Math.abs(y - mean) + Math.abs(z - mean)) * (0.5 / 0.15) - mean;
  while (total < enough) {
    const rootX = Math.sqrt(x + total);
    const rootY = Math.sqrt(y + total);
    const rootZ = Math.sqrt(z + total);
    total += rootX * rootY + rootZ * (rootX + rootY);
    factor *= 2;
  }
  const inverse = 1 / (mean + total);
  const dx = (mean - x) * inverse;
  const dy = (mean - y) * inverse;
  const dz = (mean - z) * inverse;
  const e2 = dx * dy - dz * dz;
  const e3 = dx * dy * dz;
  // What the deviations do sum to is the rounding of the mean.
  const series = firstKindSeries(e2, e3) + (dx + dy + dz) * (1 / 6);

  // A 26-bit guess at 1 / √mean has an exact square, which shows how far off it is, and an exact product with half
  // of the factor. So the rest rounds only once.
  const guess = upperHalf(Math.sqrt(mean + total) * inverse);
  const miss = 1 - guess * guess * total - guess * guess * mean;
  const high = upperHalf(factor);
  const excess = factor * guess * series;
  const repair = (factor * guess + excess) * miss * (0.5 + 0.375 * miss);
  return parts(high * guess, (factor - high) * guess + excess + repair);
}

/** factor · R_F of the arguments that R_D or R_J has just duplicated, which takes no further step. */
export function rfAlongside(state: Duplication, factor: number): Parts {
  state.factor = state.weight * factor;
  return rf(state);
}

/**
 * Carlson's symmetric integral of the first kind, R_F = ½ ∫ dt / √((t + x)(t + y)(t + z)) from 0 to ∞ (DLMF 19.16.1).
 *
 * Within 3 ulp for x, y, z ≥ 0. It is Infinity if two are 0, and NaN if one is negative.
 *
 * @example
 * ```ts
 * carlsonRF(1, 2, 0); // 1.31102877714605…
 * ```
 */
export function carlsonRF(x: number, y: number, z: number): number {
  requireNumber("carlsonRF", "x", x);
  requireNumber("carlsonRF", "y", y);
  requireNumber("carlsonRF", "z", z);
  if (!areModerate(x, y, z)) return carefulRF(x, y, z);
  const state = startAt(x, y, z, 1);
  return rounded(x === 0 || y === 0 || z === 0 ? completeRF(state) : rf(state));
}

function carefulRF(x: number, y: number, z: number): number {
  if (!(x >= 0 && y >= 0 && z >= 0)) return NaN;
  if (countZeros(x, y, z) > 1) return Infinity;
  return Math.max(x, y, z) === Infinity ? 0 : wideRF(wide(x), wide(y), wide(z)).toNumber();
}
