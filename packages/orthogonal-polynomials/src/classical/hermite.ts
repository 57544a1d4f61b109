import { dd, DD_PI, ddProduct, scaled, type DoubleDouble, type Wide } from "@lemniscate/core";
import { HERMITE_E_FACTORS, HERMITE_FACTORS } from "../coefficients/factors";
import type { Classical, Family } from "../family";
import { RecurrentFamily } from "../recurrent-family";
import { ClassicalDefinition, type MonicStep } from "./definition";
import { exponential } from "./powers";
import { laguerreReduction, Variable, type Reduction } from "./reduction";
import { NONE, type RunningProduct } from "./running-product";

/** The family with weight e^(−slope · x² / 2) and Y₁ = slope · x. */
class Hermite extends ClassicalDefinition {
  readonly domain = Object.freeze([-Infinity, Infinity] as const);

  constructor(
    readonly name: "hermite" | "hermiteE",
    readonly slope: 1 | 2,
    override readonly factors: readonly number[],
  ) {
    super();
  }

  classical(): Classical {
    return { weight: this.name };
  }

  isSymmetric(): boolean {
    return true;
  }

  ratio(): DoubleDouble {
    return dd(this.slope);
  }

  monic(k: number): MonicStep {
    return [dd(0), dd(k / this.slope)];
  }

  reduced(_order: number, odd: number): Reduction {
    return laguerreReduction(Variable.Square, dd(odd + 0.5), this.slope / 2);
  }

  /** The derivative of order i at 0 is slopeⁱ (−slope / 2)ᵏ n! / k! for n = 2k + i (DLMF 18.5.13). */
  grow(scale: RunningProduct, k: number, order: number): void {
    const n = 2 * k + order;
    scale.times(this.slope * n * (n - 1), NONE, -2 * k, NONE);
  }

  mass(): Wide {
    return scaled(DD_PI, 2 - this.slope).sqrt();
  }

  weight(x: number): Wide {
    return exponential(ddProduct(x, (-this.slope / 2) * x));
  }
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
export const hermite: Family = /* @__PURE__ */ new RecurrentFamily(
  /* @__PURE__ */ new Hermite("hermite", 2, HERMITE_FACTORS),
);

/**
 * The probabilists' Hermite polynomials Heₙ: weight e^(−x²/2) on the whole line, with leading coefficient 1.
 * `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * hermiteE.evaluate(3, 2); // 2
 * ```
 */
export const hermiteE: Family = /* @__PURE__ */ new RecurrentFamily(
  /* @__PURE__ */ new Hermite("hermiteE", 1, HERMITE_E_FACTORS),
);
