import { dd, DD_PI, ddProduct, scaled } from "@lemniscate/core";
import type { Family } from "../family";
import { classicalFamily } from "./classical-family";
import { exponential } from "./powers";

/** The family with weight e^(−slope · x² / 2) and Y₁ = slope · x. */
function hermiteFamily(name: "hermite" | "hermiteE", slope: 1 | 2): Family {
  return classicalFamily({
    name,
    domain: [-Infinity, Infinity],
    classical: { weight: name },
    equation: [0, 0, 1, -slope, 0],
    ratio: () => dd(slope),
    monic: (k) => [dd(0), dd(k / slope)],
    mass: () => scaled(DD_PI, 2 - slope).sqrt(),
    weight: (x) => exponential(ddProduct(x, (-slope / 2) * x)),
  });
}

/**
 * The physicists' Hermite polynomials Hₙ: weight e^(−x²) on the whole line, with leading coefficient 2ⁿ.
 * `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * hermite.evaluate(3, 2); // 40
 * ```
 */
export const hermite: Family = /* @__PURE__ */ hermiteFamily("hermite", 2);

/**
 * The probabilists' Hermite polynomials Heₙ: weight e^(−x²/2) on the whole line, with leading coefficient 1.
 * `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * hermiteE.evaluate(3, 2); // 2
 * ```
 */
export const hermiteE: Family = /* @__PURE__ */ hermiteFamily("hermiteE", 1);
