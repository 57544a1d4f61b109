import { carlsonRD as valueOfRD } from "../../carlson/rd";
import type { Gradient } from "../modulus";
import { polesAt } from "./poles";
import { carefulRJ } from "./rj";
import { areTameWith } from "./slopes-of-rj";
import { findThirdKinds } from "./third-kind";

/**
 * R_D with its three derivatives. Within 32 units, also where arguments are equal or nearly so. The derivative in an
 * argument that is 0 is −Infinity.
 *
 * @example
 * ```ts
 * carlsonRD(1, 1, 1).z.toFixed(14); // "-0.90000000000000"
 * ```
 */
export function carlsonRD(x: number, y: number, z: number): Gradient<"x" | "y" | "z"> {
  const value = valueOfRD(x, y, z);
  // R_D is R_J at p = z, where H = G_z. So its derivative in z is −G_z / 2 − H = −3 G_z / 2.
  if (!areTameWith(x, y, z, z)) {
    const slopes = carefulRJ(value, x, y, z, z, 1.5);
    return { value, x: slopes.x, y: slopes.y, z: slopes.p };
  }
  const { atX, atY, atZ } = findThirdKinds(polesAt(x + 0, y + 0, z, z));
  return { value, x: -0.5 * atX, y: -0.5 * atY, z: -1.5 * atZ };
}
