import { dd, ddDiv, ddLogGamma, ddMul, ddSum, requireFinite, type DoubleDouble, type Wide } from "@lemniscate/core";
import { LAGUERRE_FACTORS } from "../coefficients/factors";
import type { Classical, Family } from "../family";
import { RecurrentFamily } from "../recurrent-family";
import { laguerreFormulas } from "../weightless/formulas";
import { weightlessFamily } from "../weightless/weightless-family";
import { ClassicalDefinition, type MonicStep } from "./definition";
import { givesWeight, refusalFor } from "./parameters";
import { exponential, power } from "./powers";
import { laguerreReduction, standardScale, Variable, type Reduction } from "./reduction";
import { RememberedFamilies } from "./remembered";
import { NONE, type RunningProduct } from "./running-product";

const HALF_LINE: readonly [number, number] = /* @__PURE__ */ Object.freeze([0, Infinity] as const);

class Laguerre extends ClassicalDefinition {
  readonly domain = HALF_LINE;

  constructor(
    readonly name: string,
    readonly alpha: number,
    override readonly factors?: readonly number[],
  ) {
    super();
  }

  classical(): Classical {
    return { weight: "laguerre", alpha: this.alpha };
  }

  isSymmetric(): boolean {
    return false;
  }

  ratio(k: number): DoubleDouble {
    return ddDiv(dd(-1), dd(k));
  }

  monic(k: number, shift: number): MonicStep {
    return [ddSum(this.alpha, 2 * k + 1 + shift), ddMul(dd(k), ddSum(this.alpha, k + shift))];
  }

  reduced(order: number): Reduction {
    const binomial = order > 0 ? undefined : standardScale(this.alpha);
    return laguerreReduction(Variable.Identity, ddSum(this.alpha, order + 1), 1, binomial);
  }

  /** Lₖ(0) = (α + 1)ₖ / k!, and each differentiation raises α by 1 (DLMF 18.6.1, 18.9.23). */
  grow(scale: RunningProduct, k: number, order: number): void {
    scale.times(k + order, { hi: this.alpha, lo: 0 }, k, NONE);
  }

  mass(): Wide {
    return exponential(ddLogGamma(ddSum(this.alpha, 1)));
  }

  weight(x: number): Wide {
    return power(dd(x), dd(this.alpha)).times(exponential(dd(-x)));
  }
}

function newLaguerre(alpha: number): Family {
  const definition = new Laguerre("generalizedLaguerre", alpha);
  if (givesWeight(alpha, -1)) return new RecurrentFamily(definition);
  return weightlessFamily(definition, {
    formulas: laguerreFormulas(alpha),
    lowest: alpha,
    refusal: refusalFor("alpha", alpha, -1),
  });
}

const families = /* @__PURE__ */ new RememberedFamilies(newLaguerre);

/**
 * The Laguerre polynomials Lₙ: weight e^(−x) on [0, ∞), with Lₙ(0) = 1. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * laguerre.evaluate(2, 1); // -0.5
 * ```
 */
export const laguerre: Family = /* @__PURE__ */ new RecurrentFamily(
  /* @__PURE__ */ new Laguerre("laguerre", 0, LAGUERRE_FACTORS),
);

/**
 * The generalized Laguerre polynomials Lₙ^(α): weight x^α e^(−x) on [0, ∞), with Lₙ(0) = (α + 1)ₙ / n!, for
 * any finite α. The methods that need the weight throw a RangeError unless −1 < α ≤ 1e12. `Family` gives the accuracy of
 * each method. Keep the result, since it caches its recurrence.
 *
 * @example
 * ```ts
 * generalizedLaguerre(2).evaluate(2, 1); // 2.5
 * generalizedLaguerre(-2).evaluate(2, 3); // 4.5
 * ```
 */
export function generalizedLaguerre(alpha: number): Family {
  requireFinite("generalizedLaguerre", "alpha", alpha);
  return families.get(alpha, 0);
}
