import { carlsonRF as realRF } from "../../carlson/rf";
import { sqrt, type Complex } from "../arithmetic";
import { argument, infinity, realResult, result } from "../values";
import { isNonNegative, specialValue } from "./domain";
import { areApart, duplicate, MOST_STEPS, series, type Roots } from "./duplication";

/** R_F from the roots of its arguments, which it overwrites. */
export function rf(roots: Roots): Complex {
  for (let step = 0; areApart(roots); step++) {
    if (step === MOST_STEPS) return infinity();
    duplicate(roots);
  }
  return series(roots).first;
}

/** R_F of any checked arguments. */
export function rfOf(x: Complex, y: Complex, z: Complex): Complex {
  if (isNonNegative(x) && isNonNegative(y) && isNonNegative(z)) return realResult(realRF(x.re, y.re, z.re));
  return specialValue(x, y, z) ?? result(rf({ a: sqrt(x), b: sqrt(y), c: sqrt(z) }));
}

/**
 * Carlson's symmetric integral of the first kind, R_F = ½ ∫ dt / (√(t + x) √(t + y) √(t + z)) from 0 to ∞ (DLMF 19.16.1).
 *
 * Within 16 units. Each argument is cut along the negative axis, and takes the limit from above there.
 *
 * @example
 * ```ts
 * carlsonRF({ re: 0, im: 1 }, { re: 0, im: -1 }, 0).re; // 1.85407467730137…
 * ```
 */
export function carlsonRF(x: number | Complex, y: number | Complex, z: number | Complex): Complex {
  return rfOf(argument("carlsonRF", "x", x), argument("carlsonRF", "y", y), argument("carlsonRF", "z", z));
}
