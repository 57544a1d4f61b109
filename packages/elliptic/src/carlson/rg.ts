import { requireNumber, sumError, wide } from "@lemniscate/core";
import { greater, lesser, median } from "../elementary/select";
import { parts, rounded, type Parts } from "../parts";
import { wideRG } from "../wide/carlson";
import { twiceCompleteRG } from "./complete";
import { areModerate } from "./domain";
import { startAt, type Duplication } from "./duplication";
import { rd } from "./rd";
import { rfAlongside } from "./rf";

/**
 * 2 R_G = z R_F + (z − x)(y − z) R_D / 3 + √(xy / z) (DLMF 19.21.10), whose terms are positive for x ≤ z ≤ y. The first
 * duplication of R_D, which can hold nearly all of the sum, joins the last term to give just √x + √y − √z.
 */
function twiceRG(given: Duplication): Parts {
  const x = lesser(lesser(given.x, given.y), given.z);
  const y = greater(greater(given.x, given.y), given.z);
  const z = median(given.x, given.y, given.z);
  const rootX = Math.sqrt(x);
  const rootY = Math.sqrt(y);
  const rootZ = Math.sqrt(z);
  const lambda = rootX * rootY + rootZ * (rootX + rootY);
  const state = startAt(x + lambda, y + lambda, z + lambda, 2 * (z - x) * (y - z));
  const second = rounded(rd(state, false));
  const first = rfAlongside(state, 2 * z);
  const sum = rootY + first.hi;
  return parts(sum, sumError(rootY, first.hi, sum) + first.lo + (rootX - rootZ + second));
}

function carefulRG(x: number, y: number, z: number): number {
  if (!(x >= 0 && y >= 0 && z >= 0)) return NaN;
  const [least, middle, most] = [x, y, z].sort((a, b) => a - b);
  if (middle === 0 || most === Infinity) return Math.sqrt(Math.abs(most)) / 2;
  return wideRG(wide(least), wide(most), wide(middle)).toNumber();
}

/**
 * Carlson's symmetric integral of the second kind, R_G: the mean of √(x ξ² + y η² + z ζ²) over the unit sphere
 * (DLMF 19.23.6_5). An ellipsoid's area is 4π abc R_G(1/a², 1/b², 1/c²).
 *
 * Within 4 ulp for x, y, z ≥ 0, and NaN if one is negative.
 *
 * @example
 * ```ts
 * carlsonRG(0, 16, 16); // 3.14159265358979…
 * ```
 */
export function carlsonRG(x: number, y: number, z: number): number {
  requireNumber("carlsonRG", "x", x);
  requireNumber("carlsonRG", "y", y);
  requireNumber("carlsonRG", "z", z);
  if (!areModerate(x, y, z)) return carefulRG(x, y, z);
  const state = startAt(x, y, z, 1);
  return 0.5 * rounded(x === 0 || y === 0 || z === 0 ? twiceCompleteRG(state) : twiceRG(state));
}
