import { dd, ddDiv, ddLogGamma, ddMul, ddSum } from "@lemniscate/core";
import type { Family } from "../family";
import { classicalFamily, requireParameter } from "./classical-family";
import { exponential, power } from "./powers";
import { remembered } from "./remembered";

function laguerreFamily(name: string, alpha: number): Family {
  return classicalFamily({
    name,
    domain: [0, Infinity],
    classical: { weight: "laguerre", alpha },
    equation: [0, 1, 0, -1, alpha + 1],
    ratio: (k) => ddDiv(dd(-1), dd(k)),
    monic: (k, shift) => [ddSum(alpha, 2 * k + 1 + shift), ddMul(dd(k), ddSum(alpha, k + shift))],
    mass: () => exponential(ddLogGamma(ddSum(alpha, 1))),
    weight: (x) => power(dd(x), dd(alpha)).times(exponential(dd(-x))),
  });
}

/**
 * The Laguerre polynomials Lₙ: weight e^(−x) on [0, ∞), with Lₙ(0) = 1. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * laguerre.evaluate(2, 1); // -0.5
 * ```
 */
export const laguerre: Family = /* @__PURE__ */ laguerreFamily("laguerre", 0);

/**
 * The generalized Laguerre polynomials Lₙ^(α): weight x^α e^(−x) on [0, ∞), with Lₙ(0) = (α + 1)ₙ / n!, for
 * −1 < α ≤ 1e12. `Family` gives the accuracy of each method. Keep the result, since it caches its recurrence.
 *
 * @example
 * ```ts
 * generalizedLaguerre(2).evaluate(2, 1); // 2.5
 * ```
 */
export function generalizedLaguerre(alpha: number): Family {
  requireParameter("generalizedLaguerre", "alpha", alpha, -1);
  return remembered("laguerre", [alpha], () => laguerreFamily("generalizedLaguerre", alpha));
}
