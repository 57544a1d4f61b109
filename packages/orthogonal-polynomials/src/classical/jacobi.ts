import { dd, DD_LN2, ddAdd, ddDiv, ddLogGamma, ddMul, ddScale, ddSub, ddSum, outOfRange } from "@lemniscate/core";
import { requireFinite, type DoubleDouble, type Wide } from "@lemniscate/core";
import type { Classical, Family } from "../family";
import { RecurrentFamily } from "../recurrent-family";
import { gegenbauerFormulas, jacobiFormulas } from "../weightless/formulas";
import { weightlessFamily } from "../weightless/weightless-family";
import { ClassicalDefinition, UNIT_INTERVAL, type MonicStep } from "./definition";
import { overwriteByJacobi } from "./jacobi-direct";
import { growGegenbauer, growJacobi, jacobiStep, plus, reduceJacobi, symmetricStep } from "./jacobi-recurrence";
import { givesWeight, refusalFor } from "./parameters";
import { exponential, power } from "./powers";
import { gegenbauerScale, looseJacobiReduction, standardScale, Variable, type Reduction } from "./reduction";
import { RememberedFamilies } from "./remembered";
import type { RunningProduct } from "./running-product";

/** ∫ (1 − x)^(p − 1) (1 + x)^(q − 1) dx = 2^(p + q − 1) Γ(p) Γ(q) / Γ(p + q) (DLMF 5.12.1). */
function mass(p: DoubleDouble, q: DoubleDouble): Wide {
  const sum = ddAdd(p, q);
  const logBeta = ddSub(ddAdd(ddLogGamma(p), ddLogGamma(q)), ddLogGamma(sum));
  return exponential(ddAdd(logBeta, ddMul(plus(sum, -1), DD_LN2)));
}

class Jacobi extends ClassicalDefinition {
  readonly name = "jacobi";
  readonly domain = UNIT_INTERVAL;

  declare readonly alpha: number;
  declare readonly beta: number;

  constructor(alpha: number, beta: number) {
    super();
    this.alpha = alpha;
    this.beta = beta;
  }

  classical(): Classical {
    return { weight: "jacobi", alpha: this.alpha, beta: this.beta };
  }

  isSymmetric(): boolean {
    return this.alpha === this.beta;
  }

  override overwriteDirectly(n: number, point: Float64Array): boolean {
    return overwriteByJacobi(this, n, point);
  }

  /** With s = α + β this is (2k + s − 1) (2k + s) / (2k (k + s)), where k = 1 has the factor s + 1 cancelled. */
  ratio(k: number): DoubleDouble {
    const total = ddAdd(ddSum(this.alpha, 1), ddSum(this.beta, 1));
    const part = ddDiv(plus(total, 2 * k - 2), dd(2 * k));
    return k > 1 ? ddMul(part, ddDiv(plus(total, 2 * k - 3), plus(total, k - 2))) : part;
  }

  monic(k: number, shift: number): MonicStep {
    return jacobiStep(k, ddSum(this.alpha, shift), ddSum(this.beta, shift));
  }

  reduced(order: number, odd: number): Reduction {
    const { alpha, beta } = this;
    const binomial = order > 0 || alpha === beta ? undefined : standardScale(alpha);
    return reduceJacobi(looseJacobiReduction, alpha, beta, order, odd, binomial);
  }

  grow(scale: RunningProduct, k: number, order: number): void {
    growJacobi(scale, this.alpha, this.beta, k, order);
  }

  mass(): Wide {
    return mass(ddSum(this.alpha, 1), ddSum(this.beta, 1));
  }

  weight(x: number): Wide {
    return power(ddSum(1, -x), dd(this.alpha)).times(power(ddSum(1, x), dd(this.beta)));
  }
}

class Gegenbauer extends ClassicalDefinition {
  readonly name = "gegenbauer";
  readonly domain = UNIT_INTERVAL;

  constructor(readonly lambda: number) {
    super();
  }

  classical(): Classical {
    return { weight: "jacobi", alpha: this.lambda - 0.5, beta: this.lambda - 0.5 };
  }

  isSymmetric(): boolean {
    return true;
  }

  ratio(k: number): DoubleDouble {
    return ddDiv(ddScale(ddSum(this.lambda, k - 1), 1), dd(k));
  }

  monic(k: number, shift: number): MonicStep {
    return symmetricStep(k, ddSum(this.lambda, shift));
  }

  reduced(order: number, odd: number): Reduction {
    const { lambda } = this;
    const binomial = order > 0 ? undefined : gegenbauerScale(lambda, odd);
    return looseJacobiReduction(Variable.Square, dd(odd + 0.5), ddSum(lambda, order + 0.5), binomial);
  }

  grow(scale: RunningProduct, k: number, order: number): void {
    growGegenbauer(scale, this.lambda, k, order);
  }

  mass(): Wide {
    return mass(ddSum(this.lambda, 0.5), ddSum(this.lambda, 0.5));
  }

  weight(x: number): Wide {
    return power(ddMul(ddSum(1, -x), ddSum(1, x)), ddSum(this.lambda, -0.5));
  }
}

function newJacobi(alpha: number, beta: number): Family {
  const definition = new Jacobi(alpha, beta);
  if (givesWeight(alpha, -1) && givesWeight(beta, -1)) return new RecurrentFamily(definition);
  return weightlessFamily(definition, {
    formulas: jacobiFormulas(alpha, beta),
    lowest: Math.min(alpha, beta),
    refusal: givesWeight(alpha, -1) ? refusalFor("beta", beta, -1) : refusalFor("alpha", alpha, -1),
  });
}

function newGegenbauer(lambda: number): Family {
  const definition = new Gegenbauer(lambda);
  if (givesWeight(lambda, -0.5)) return new RecurrentFamily(definition);
  return weightlessFamily(definition, {
    formulas: gegenbauerFormulas(lambda),
    lowest: lambda,
    refusal: refusalFor("lambda", lambda, -0.5),
  });
}

const jacobiFamilies = /* @__PURE__ */ new RememberedFamilies(newJacobi);
const gegenbauerFamilies = /* @__PURE__ */ new RememberedFamilies(newGegenbauer);

/**
 * The Jacobi polynomials Pₙ^(α, β): weight (1 − x)^α (1 + x)^β on [−1, 1], with Pₙ(1) = (α + 1)ₙ / n!, for
 * any finite α and β. The methods that need the weight throw a RangeError unless −1 < α, β ≤ 1e12. If α + β is an integer
 * from −2n to −n − 1, the degree is below n. `Family` gives the accuracy of each method. Keep the result, since it caches
 * its recurrence.
 *
 * @example
 * ```ts
 * jacobi(1, 2).evaluate(2, 0.5); // -0.1875
 * jacobi(-1, -1).evaluate(2, 3); // 2
 * ```
 */
export function jacobi(alpha: number, beta: number): Family {
  requireFinite("jacobi", "alpha", alpha);
  requireFinite("jacobi", "beta", beta);
  return jacobiFamilies.get(alpha, beta);
}

/**
 * The Gegenbauer or ultraspherical polynomials Cₙ^(λ): weight (1 − x²)^(λ − 1/2) on [−1, 1], with Cₙ(1) = (2λ)ₙ / n!,
 * for any finite λ other than 0. The methods that need the weight throw a RangeError unless −1/2 < λ ≤ 1e12. For a
 * negative integer λ, the degree falls again from n = −λ, and beyond n = −2λ the polynomials are 0. `Family` gives the
 * accuracy of each method. Keep the result, since it caches its recurrence.
 *
 * @example
 * ```ts
 * gegenbauer(1.5).evaluate(2, 0.5); // 0.375
 * gegenbauer(-2.5).evaluate(7, 2); // -16.875
 * ```
 */
export function gegenbauer(lambda: number): Family {
  requireFinite("gegenbauer", "lambda", lambda);
  if (lambda === 0) throw outOfRange("gegenbauer", "lambda", "other than 0 (chebyshevT has that weight)", lambda);
  return gegenbauerFamilies.get(lambda, 0);
}
