import { dd, DD_PI, ddDiv, ddMul, ddSinCos, ddSum, scaled, wide, type Wide } from "@lemniscate/core";
import type { Family } from "../family";
import { classicalFamily } from "./classical-family";
import { jacobiEquation } from "./equation";
import { jacobiStep, symmetricStep } from "./jacobi-recurrence";

/** (1 − x)^alpha (1 + x)^beta for exponents ±1/2. */
function weight(alpha: number, beta: number, x: number): Wide {
  const times = (product: Wide, base: Wide, exponent: number): Wide => {
    if (exponent > 0) return product.times(base);
    return base.hi === 0 ? wide(Infinity) : product.over(base);
  };
  return times(times(wide(1), scaled(ddSum(1, -x)), alpha), scaled(ddSum(1, x)), beta).sqrt();
}

/** The roots are cosines of equally spaced angles. As sines they are exactly symmetric, and accurate near 0. */
function roots(alpha: number, beta: number, n: number): Float64Array {
  const unit = ddDiv(DD_PI, dd(2 * n + alpha + beta + 1));
  return new Float64Array(n).map((_, i) => {
    const multiple = 2 * i + 1 - n + (beta - alpha) / 2;
    return Math.sign(multiple) * ddSinCos(ddMul(unit, dd(Math.abs(multiple)))).sin.hi;
  });
}

/** All four kinds obey Yₙ = 2x Yₙ₋₁ − Yₙ₋₂, and differ in Y₁. */
function chebyshev(name: string, alpha: number, beta: number): Family {
  return classicalFamily({
    name,
    domain: [-1, 1],
    classical: { weight: "jacobi", alpha, beta },
    equation: jacobiEquation(alpha, beta),
    ratio: (k) => dd(k === 1 && alpha + beta < 0 ? 1 : 2),
    monic(k, shift) {
      if (shift === 0) return [dd(k ? 0 : (beta - alpha) / 2), dd(k === 1 && alpha + beta < 0 ? 0.5 : 0.25)];
      if (alpha === beta) return symmetricStep(k, dd(alpha + shift + 0.5));
      return jacobiStep(k, dd(alpha + shift), dd(beta + shift));
    },
    mass: () => scaled(DD_PI, alpha + beta > 0 ? -1 : 0),
    weight: (x) => weight(alpha, beta, x),
    roots: (n) => roots(alpha, beta, n),
  });
}

/**
 * The Chebyshev polynomials of the first kind, Tₙ(cos θ) = cos nθ: weight 1 / √(1 − x²) on [−1, 1].
 * `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevT.evaluate(2, 0.25); // -0.875
 * ```
 */
export const chebyshevT: Family = /* @__PURE__ */ chebyshev("chebyshevT", -0.5, -0.5);

/**
 * The Chebyshev polynomials of the second kind, Uₙ(cos θ) = sin (n + 1)θ / sin θ: weight √(1 − x²) on [−1, 1].
 * `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevU.evaluate(2, 0.25); // -0.75
 * ```
 */
export const chebyshevU: Family = /* @__PURE__ */ chebyshev("chebyshevU", 0.5, 0.5);

/**
 * The Chebyshev polynomials of the third kind, Vₙ(cos θ) = cos (n + ½)θ / cos ½θ: weight √((1 + x) / (1 − x)) on
 * [−1, 1]. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevV.evaluate(2, 0.25); // -1.25
 * ```
 */
export const chebyshevV: Family = /* @__PURE__ */ chebyshev("chebyshevV", -0.5, 0.5);

/**
 * The Chebyshev polynomials of the fourth kind, Wₙ(cos θ) = sin (n + ½)θ / sin ½θ: weight √((1 − x) / (1 + x)) on
 * [−1, 1]. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevW.evaluate(2, 0.25); // -0.25
 * ```
 */
export const chebyshevW: Family = /* @__PURE__ */ chebyshev("chebyshevW", 0.5, -0.5);
