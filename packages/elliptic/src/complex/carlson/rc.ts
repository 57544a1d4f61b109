import { carlsonRC as realRC } from "../../carlson/rc";
import {
  absSquared,
  add,
  assign,
  complex,
  copy,
  geometricMean,
  mul,
  plus,
  reciprocal,
  sqrt,
  square,
  sub,
  times,
  type Complex,
} from "../arithmetic";
import { argument, realResult, result } from "../values";
import { isNonNegative, specialValue } from "./domain";
import { MOST_STEPS } from "./duplication";

/** Whether `arctangentSeries` takes t. The first term that it leaves out is 0.07¹⁴ / 29 = 2e-18. */
export function isSmall(t: Complex): boolean {
  return absSquared(t) < 0.07 * 0.07;
}

/** R_C(1, 1 + t) = arctan √t / √t for a small t. Its even and odd terms are summed side by side. */
export function arctangentSeries(t: Complex): Complex {
  const t2 = square(t);
  const even = complex(1 / 25, 0);
  const odd = complex(1 / 27, 0);
  for (let j = 21; j >= 5; j -= 4) {
    assign(even, plus(1 / j, mul(t2, even)));
    assign(odd, plus(1 / (j + 2), mul(t2, odd)));
  }
  return plus(1, sub(mul(t2, even), mul(t, plus(1 / 3, mul(t2, odd)))));
}

/**
 * R_C from the roots of x and y, by Borchardt's iteration, which is the duplication DLMF 19.26.27. If `rootX` is positive,
 * `rootY` may be anywhere: the result is then continued analytically, with a cut where −rootX < rootY < 0.
 */
export function rc(rootX: Complex, rootY: Complex): Complex {
  const a = copy(rootX);
  const s = copy(rootY);
  for (let step = 0; step < MOST_STEPS; step++) {
    const mean = times(0.5, add(a, s));
    const inverse = reciprocal(mean);
    const t = times(0.5, mul(sub(s, a), inverse));
    if (isSmall(t)) return mul(inverse, arctangentSeries(t));
    assign(a, mean);
    if (s.re >= 0 && mean.re >= 0) assign(s, geometricMean(mean, s));
    else assign(s, mul(sqrt(mean), sqrt(s)));
  }
  return complex(Infinity, 0);
}

/**
 * Carlson's degenerate integral R_C(x, y) = R_F(x, y, y) (DLMF 19.2.17), which is an inverse tangent or a logarithm.
 *
 * Within 16 units. On the negative axis it takes the limit from above, whose real part is the principal value.
 *
 * @example
 * ```ts
 * carlsonRC(0.25, -2).im; // -1.04719755119659…
 * ```
 */
export function carlsonRC(x: number | Complex, y: number | Complex): Complex {
  const u = argument("carlsonRC", "x", x);
  const v = argument("carlsonRC", "y", y);
  if (isNonNegative(u) && isNonNegative(v)) return realResult(realRC(u.re, v.re));
  return specialValue(u, v, v) ?? result(rc(sqrt(u), sqrt(v)));
}
