import { carlsonRD as realRD } from "../../carlson/rd";
import { add, assign, complex, mul, reciprocal, sqrt, times, type Complex } from "../arithmetic";
import { argument, infinity, realResult, resultOrPole } from "../values";
import { isNonNegative, specialValue } from "./domain";
import { areApart, duplicate, MOST_STEPS, series, type Integrals, type Roots } from "./duplication";
import { withinRange } from "./range";

/** Each step adds 3 / (√z (z + λ)) (DLMF 19.26.20), where z + λ = (c + a)(c + b). */
function duplicateRD(roots: Roots): Integrals {
  const { a, b, c } = roots;
  const sum = complex(0, 0);
  for (let step = 0, weight = 1; step < MOST_STEPS; step++, weight /= 4) {
    // A product of reciprocals underflows to a harmless 0, where the product itself would overflow.
    const term = mul(mul(reciprocal(add(c, a)), reciprocal(add(c, b))), reciprocal(c));
    assign(sum, add(sum, times(3 * weight, term)));
    if (!areApart(roots)) {
      const { first, third } = series(roots);
      return { first, third: add(sum, times(weight / 4, third)), cancellation: 1 };
    }
    duplicate(roots);
  }
  return { first: infinity(), third: infinity(), cancellation: 1 };
}

/** R_F and factor · R_D from the roots of their arguments, which it overwrites. The third is not 0. */
export function rd(roots: Roots, factor: Complex): Integrals {
  return withinRange(duplicateRD, roots, roots.c, factor);
}

/**
 * Carlson's integral of the second kind, R_D(x, y, z) = R_J(x, y, z, z) (DLMF 19.16.5).
 *
 * Within 16 units. Each argument is cut along the negative axis, and takes the limit from above there.
 *
 * @example
 * ```ts
 * carlsonRD({ re: 0, im: 1 }, { re: 0, im: -1 }, 2).re; // 0.659338541542197…
 * ```
 */
export function carlsonRD(x: number | Complex, y: number | Complex, z: number | Complex): Complex {
  const u = argument("carlsonRD", "x", x);
  const v = argument("carlsonRD", "y", y);
  const w = argument("carlsonRD", "z", z);
  if (isNonNegative(u) && isNonNegative(v) && isNonNegative(w)) return realResult(realRD(u.re, v.re, w.re));
  return specialValue(u, v, w, w) ?? resultOrPole(rd({ a: sqrt(u), b: sqrt(v), c: sqrt(w) }, complex(1, 0)).third);
}
