import { wide, type Wide } from "@lemniscate/core";
import { countZeros } from "../../carlson/domain";
import { carlsonRG as valueOfRG } from "../../carlson/rg";
import { wideRD } from "../../wide/carlson";
import type { Gradient } from "../modulus";
import { areTame, polesAt } from "./poles";
import { findSecondKinds } from "./second-kind";

/** z R_D(x, y, z), which tends to 0 with z. */
function wideMoment(x: number, y: number, z: number): Wide {
  return z === 0 ? wide(0) : wideRD(wide(x), wide(y), wide(z)).times(z);
}

/** The derivative in the last argument. */
function carefulSlope(value: number, x: number, y: number, z: number): number {
  if (Number.isNaN(value)) return NaN;
  if (value === Infinity) return 0;
  // R_G(0, 0, z) = √z / 2, and it leaves that edge with a logarithmic slope.
  if (countZeros(x, y, z) > 1) return 0.25 / Math.sqrt(Math.abs(z));
  return wideMoment(y, z, x)
    .plus(wideMoment(z, x, y))
    .over(12)
    .toNumber();
}

/**
 * R_G with its three derivatives. Within 32 units. By DLMF 19.18.2 and 19.21.9, 12 ∂R_G/∂z = x R_D(y, z, x) + y R_D(z, x, y),
 * in which nothing cancels.
 *
 * @example
 * ```ts
 * carlsonRG(1, 1, 1).x; // 0.16666666666666…
 * ```
 */
export function carlsonRG(x: number, y: number, z: number): Gradient<"x" | "y" | "z"> {
  const value = valueOfRG(x, y, z);
  if (!areTame(x, y, z)) {
    return { value, x: carefulSlope(value, y, z, x), y: carefulSlope(value, z, x, y), z: carefulSlope(value, x, y, z) };
  }
  const { atX, atY, atZ } = findSecondKinds(polesAt(x, y, z, 0));
  const ofX = x === 0 ? 0 : x * atX;
  const ofY = y === 0 ? 0 : y * atY;
  const ofZ = z === 0 ? 0 : z * atZ;
  return { value, x: (ofY + ofZ) * (1 / 12), y: (ofX + ofZ) * (1 / 12), z: (ofX + ofY) * (1 / 12) };
}
