import { productError, requireNumber, squareError, sumError, wide } from "@lemniscate/core";
import { parts, rounded, type Parts } from "../parts";
import { wideRD } from "../wide/carlson";
import { completeRD } from "./complete";
import { areModerate, Moderate } from "./domain";
import { startAt, type Duplication } from "./duplication";
import { enoughForThirdKind, withTail } from "./third-kind-tail";

/**
 * factor · R_D / 3 for moderate arguments, by at most 12 duplications:
 * R_D(x, y, z) = 2 R_D(x + λ, y + λ, z + λ) + 3 / (√z (z + λ)) (DLMF 19.26.20).
 *
 * One term can be nearly the whole sum, and unless `compensated` its roundings bring the error to 5 ulp. That is good
 * enough where R_D is a small share of the result.
 */
export function rd(state: Duplication, compensated: boolean): Parts {
  const { x, y, z: z0, factor } = state;
  const mean = (x + y + z0 + 2 * z0) * 0.2;
  const enough = enoughForThirdKind(mean - x, mean - y, mean - z0, mean - z0, mean);
  let z = z0;
  let total = 0;
  let weight = 1;
  let sum = 0;
  let lost = 0;
  // After a step the tail is less accurate than compensated terms, so a second step shrinks its share. The other sum
  // always takes one, which is quicker than the care that the series needs when it stands alone.
  while (total <= enough || weight === (compensated ? 2 : 1)) {
    const rootX = Math.sqrt(x + total);
    const rootY = Math.sqrt(y + total);
    const rootZ = Math.sqrt(z);
    total += rootX * rootY + rootZ * (rootX + rootY);
    const next = z0 + total;
    const divisor = rootZ * next;
    const term = (factor * weight) / divisor;
    if (compensated) {
      const rootLow = (z - rootZ * rootZ - squareError(rootZ, rootZ * rootZ)) / (2 * rootZ);
      const divisorLow = productError(rootZ, next, divisor) + rootZ * sumError(z0, total, next) + rootLow * next;
      lost += sumError(sum, term, sum + term) - term * (divisorLow / divisor);
    }
    z = next;
    sum += term;
    weight *= 2;
  }
  state.p = z0;
  state.mean = mean;
  state.total = total;
  state.weight = weight;
  return withTail(parts(sum, lost), state);
}

/**
 * Carlson's integral of the second kind, R_D = (3/2) ∫ dt / ((t + z) √((t + x)(t + y)(t + z))) from 0 to ∞
 * (DLMF 19.16.5).
 *
 * Within 4 ulp for x, y, z ≥ 0. It is Infinity if z is 0 or both x and y are, and NaN if one is negative.
 *
 * @example
 * ```ts
 * carlsonRD(0, 2, 1); // 1.79721035210338…
 * ```
 */
export function carlsonRD(x: number, y: number, z: number): number {
  requireNumber("carlsonRD", "x", x);
  requireNumber("carlsonRD", "y", y);
  requireNumber("carlsonRD", "z", z);
  if (!(areModerate(x, y, z) && z >= Moderate.Least)) return carefulRD(x, y, z);
  const state = startAt(x, y, z, 3);
  return rounded(x === 0 || y === 0 ? completeRD(state) : rd(state, true));
}

function carefulRD(x: number, y: number, z: number): number {
  if (!(x >= 0 && y >= 0 && z >= 0)) return NaN;
  if (z === 0 || x + y === 0) return Infinity;
  return Math.max(x, y, z) === Infinity ? 0 : wideRD(wide(x), wide(y), wide(z)).toNumber();
}
