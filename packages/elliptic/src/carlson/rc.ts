import { requireNumber, wide } from "@lemniscate/core";
import { wideRC } from "../wide/carlson";
import { areModerate } from "./domain";
import { startAt } from "./duplication";
import { rf } from "./rf";

/**
 * Carlson's degenerate integral R_C = ½ ∫ dt / ((t + y) √(t + x)) from 0 to ∞ (DLMF 19.2.17), which covers the inverse
 * circular and hyperbolic functions.
 *
 * Within 3 ulp for x ≥ 0; for y < 0 it is the Cauchy principal value. It is Infinity at y = 0, and NaN for x < 0.
 *
 * @example
 * ```ts
 * carlsonRC(0, 0.25); // 3.14159265358979…
 * ```
 */
export function carlsonRC(x: number, y: number): number {
  requireNumber("carlsonRC", "x", x);
  requireNumber("carlsonRC", "y", y);
  if (areModerate(x, y, y)) return rf(startAt(x, y, y, 1));
  if (!(x >= 0) || Number.isNaN(y)) return NaN;
  if (y === 0) return Infinity;
  return x === Infinity || Math.abs(y) === Infinity ? 0 : wideRC(wide(x), wide(y)).toNumber();
}
