import { carlsonRJ as realRJ } from "../../carlson/rj";
import { complex, div, minus, sqrt, sub, times, type Complex } from "../arithmetic";
import { argument, realResult, resultOrPole } from "../values";
import { isNonNegative, specialValue } from "./domain";
import type { Roots } from "./duplication";
import { exchangeLargest } from "./exchange";
import { rj } from "./third-kind";

/** Up to this ratio of p to the other arguments, duplication takes at most three more steps. */
const LARGE_P = 64;

function rjFromRoots(roots: Roots, s: Complex): Complex {
  const exchanged = exchangeLargest(roots, s, LARGE_P);
  if (exchanged === undefined) return rj(roots, s, complex(1, 0)).third;
  const { first, difference, ratio } = exchanged;
  return div(div(div(times(3, sub(first, difference)), minus(1, ratio)), s), s);
}

/**
 * Carlson's symmetric integral of the third kind, R_J = (3/2) ∫ dt / ((t + p) √(t + x) √(t + y) √(t + z)) from 0 to ∞
 * (DLMF 19.16.2).
 *
 * Within 16 units, and on the branch of this integral everywhere. Each argument is cut along the negative axis, and takes
 * the limit from above there. For p < 0 and positive x, y and z, the real part is the principal value.
 *
 * @example
 * ```ts
 * carlsonRJ(2, 3, 4, { re: -1, im: 1 }).im; // -0.382075616244271…
 * ```
 */
export function carlsonRJ(x: number | Complex, y: number | Complex, z: number | Complex, p: number | Complex): Complex {
  const u = argument("carlsonRJ", "x", x);
  const v = argument("carlsonRJ", "y", y);
  const w = argument("carlsonRJ", "z", z);
  const pole = argument("carlsonRJ", "p", p);
  if (isNonNegative(u) && isNonNegative(v) && isNonNegative(w) && isNonNegative(pole)) {
    return realResult(realRJ(u.re, v.re, w.re, pole.re));
  }
  return specialValue(u, v, w, pole) ?? resultOrPole(rjFromRoots({ a: sqrt(u), b: sqrt(v), c: sqrt(w) }, sqrt(pole)));
}
