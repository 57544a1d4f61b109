import { wide } from "@lemniscate/core";
import { countZeros } from "../../carlson/domain";
import { carlsonRJ as valueOfRJ } from "../../carlson/rj";
import { wideSlopesOfRJ } from "../careful/rj";
import type { Gradient } from "../modulus";
import { areTameWith, doublePoleOf, slopesOfRJ } from "./slopes-of-rj";

type ThirdKindGradient = Gradient<"x" | "y" | "z" | "p">;

/** For any arguments. `share` multiplies the derivative in p. */
export function carefulRJ(value: number, x: number, y: number, z: number, p: number, share: number): ThirdKindGradient {
  // The size of R_J falls in x, y and z, so at a pole or a limit of 0 its derivatives are the same, with the other sign.
  if (Number.isNaN(value) || p === 0 || countZeros(x, y, z) > 1 || Math.max(x, y, z, Math.abs(p)) === Infinity) {
    return { value, x: -value, y: -value, z: -value, p: -Math.abs(value) };
  }
  const { simple, double } = wideSlopesOfRJ([x, y, z].map(wide), wide(p));
  const [inX, inY, inZ] = simple.map((g) => g?.times(-0.5).toNumber() ?? -p * Infinity);
  return { value, x: inX, y: inY, z: inZ, p: double.times(-share).toNumber() };
}

/**
 * R_J with its four derivatives. Within 32 units, also where arguments are equal or nearly so. For p < 0 they are those of
 * the principal value. The derivative in an argument that is 0 is infinite.
 *
 * @example
 * ```ts
 * carlsonRJ(1, 1, 1, 1).p.toFixed(14); // "-0.60000000000000"
 * ```
 */
export function carlsonRJ(x: number, y: number, z: number, p: number): ThirdKindGradient {
  const value = valueOfRJ(x, y, z, p);
  if (!areTameWith(x, y, z, p)) return carefulRJ(value, x, y, z, p, 1);
  const poles = slopesOfRJ(x + 0, y + 0, z + 0, p, value);
  return { value, x: -0.5 * poles.atX, y: -0.5 * poles.atY, z: -0.5 * poles.atZ, p: -doublePoleOf(poles) };
}
