import { carlsonRC as valueOfRC } from "../../carlson/rc";
import { parts } from "../../parts";
import type { Gradient } from "../modulus";
import { arctangentSlope } from "./arctangent";

/**
 * R_C with its two derivatives. Within 32 units, also at and near x = y. For y < 0 they are those of the principal value.
 *
 * @example
 * ```ts
 * carlsonRC(1, 1).y; // -0.33333333333333…
 * ```
 */
export function carlsonRC(x: number, y: number): Gradient<"x" | "y"> {
  const value = valueOfRC(x, y);
  const root = Math.sqrt(x + 0);
  const gap = y - x;
  if (y > 0.25 * x && y < 4 * x) {
    // R_C = (1 + eg) / √x with e = (y − x) / x, which takes the factor y − x out of the formulas below.
    const g = arctangentSlope(parts(gap / x, y / x)).hi;
    return { value, x: (0.5 * g) / root / x, y: (-0.5 * (x / y + g)) / root / x };
  }
  if (value === Infinity) return { value, x: -Infinity, y: -Infinity };
  if (Math.abs(gap) === Infinity && value >= 0) return { value, x: 0, y: 0 };
  // √x / y can overflow only if y is much the smaller, and then R_C is nothing beside it.
  const quotient = root / y;
  const inY = Number.isFinite(quotient) ? (0.5 * (quotient - value)) / gap : (0.5 * root) / gap / y;
  return { value, x: (0.5 * (value - 1 / root)) / gap, y: inY };
}
