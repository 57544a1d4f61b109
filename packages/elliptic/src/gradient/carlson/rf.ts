import { requireNumber, wide } from "@lemniscate/core";
import { completeRF } from "../../carlson/complete";
import { startAt } from "../../carlson/duplication";
import { carlsonRF as valueOfRF, rf } from "../../carlson/rf";
import { rounded } from "../../parts";
import { wideRD } from "../../wide/carlson";
import type { Gradient } from "../modulus";
import { areTame, polesAt } from "./poles";
import { findSecondKinds } from "./second-kind";

/** The derivative in the last argument. */
function carefulSlope(value: number, x: number, y: number, z: number): number {
  // R_F falls in every argument, so at a pole or a limit of 0 its derivatives are the same, with the other sign.
  if (!(value > 0 && value < Infinity)) return -value;
  return z === 0 ? -Infinity : wideRD(wide(x), wide(y), wide(z)).over(-6).toNumber();
}

/** @noinline */
function carefulRF(x: number, y: number, z: number): Gradient<"x" | "y" | "z"> {
  const value = valueOfRF(x, y, z);
  return { value, x: carefulSlope(value, y, z, x), y: carefulSlope(value, z, x, y), z: carefulSlope(value, x, y, z) };
}

/**
 * R_F with its three derivatives, ∂R_F/∂z = −R_D(x, y, z) / 6 and so on (DLMF 19.18.1). Within 32 units. The derivative in an
 * argument that is 0 is −Infinity.
 *
 * @example
 * ```ts
 * carlsonRF(1, 2, 3).z; // -0.04841004683816…
 * ```
 */
export function carlsonRF(x: number, y: number, z: number): Gradient<"x" | "y" | "z"> {
  requireNumber("carlsonRF", "x", x);
  requireNumber("carlsonRF", "y", y);
  requireNumber("carlsonRF", "z", z);
  if (!areTame(x, y, z)) return carefulRF(x, y, z);
  const state = startAt(x, y, z, 1);
  const value = rounded(x === 0 || y === 0 || z === 0 ? completeRF(state) : rf(state));
  const { atX, atY, atZ } = findSecondKinds(polesAt(x + 0, y + 0, z + 0, 0));
  return { value, x: atX * (-1 / 6), y: atY * (-1 / 6), z: atZ * (-1 / 6) };
}
