import { requireNumber, wide, type Wide } from "@lemniscate/core";
import { increment, wideRD, wideRF } from "../wide/carlson";
import { areModerate } from "./domain";
import { startAt } from "./duplication";
import { rd } from "./rd";
import { rfAlongside } from "./rf";

/** R_F and R_D. The first duplication, which can hold nearly all of R_D, is done in wide numbers. */
function firstAndSecondKinds(x: number, y: number, z: number): [Wide | number, Wide] {
  if (!areModerate(x, y, z)) return [wideRF(wide(x), wide(y), wide(z)), wideRD(wide(x), wide(y), wide(z))];
  const rootZ = wide(z).sqrt();
  const lambda = increment(wide(x).sqrt(), wide(y).sqrt(), rootZ);
  const next = lambda.plus(z);
  const state = startAt(x + lambda.toNumber(), y + lambda.toNumber(), next.toNumber(), 6);
  const second = wide(3).over(rootZ.times(next)).plus(rd(state, true));
  return [rfAlongside(state, 2), second];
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
  if (!(x >= 0 && y >= 0 && z >= 0)) return NaN;
  const least = Math.min(x, y, z);
  const middle = Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
  const most = Math.max(x, y, z);
  if (middle === 0 || most === Infinity) return Math.sqrt(Math.abs(most)) / 2;

  // DLMF 19.21.10. With the middle argument as R_D's last, all three terms are positive.
  const [first, second] = firstAndSecondKinds(least, most, middle);
  const spread = wide(middle).minus(least).times(wide(most).minus(middle));
  const algebraic = wide(least).times(most).over(middle).sqrt();
  return wide(middle).times(first).plus(spread.times(second).over(3)).plus(algebraic).times(0.5).toNumber();
}
