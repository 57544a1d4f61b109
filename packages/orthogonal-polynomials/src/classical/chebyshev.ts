import { dd, DD_PI, ddDiv, ddMul, ddSinCos, ddSum, scaled, wide, type DoubleDouble, type Wide } from "@lemniscate/core";
import {
  CHEBYSHEV_T_FACTORS,
  CHEBYSHEV_U_FACTORS,
  CHEBYSHEV_V_FACTORS,
  CHEBYSHEV_W_FACTORS,
} from "../coefficients/factors";
import type { Classical, Family } from "../family";
import { RecurrentFamily } from "../recurrent-family";
import { ClassicalDefinition, UNIT_INTERVAL, type MonicStep } from "./definition";
import type { DifferenceTable } from "./difference-table";
import { overwriteByDifferences } from "./differences";
import { growJacobi, jacobiStep, reduceJacobi, symmetricStep } from "./jacobi-recurrence";
import { jacobiReduction, type Reduction } from "./reduction";
import { NONE, type RunningProduct } from "./running-product";

/**
 * The weight is (1 − x)^alpha (1 + x)^beta with exponents ±1/2. All four kinds obey Yₙ = 2x Yₙ₋₁ − Yₙ₋₂, and differ
 * in Y₁.
 */
class Chebyshev extends ClassicalDefinition {
  readonly domain = UNIT_INTERVAL;

  constructor(
    readonly name: string,
    readonly alpha: number,
    readonly beta: number,
    override readonly factors: readonly number[],
  ) {
    super();
  }

  classical(): Classical {
    return { weight: "jacobi", alpha: this.alpha, beta: this.beta };
  }

  isSymmetric(): boolean {
    return this.alpha === this.beta;
  }

  ratio(k: number): DoubleDouble {
    return dd(k === 1 && this.alpha + this.beta < 0 ? 1 : 2);
  }

  monic(k: number, shift: number): MonicStep {
    const { alpha, beta } = this;
    if (shift === 0) return [dd(k ? 0 : (beta - alpha) / 2), dd(k === 1 && alpha + beta < 0 ? 0.5 : 0.25)];
    if (alpha === beta) return symmetricStep(k, dd(alpha + shift + 0.5));
    return jacobiStep(k, dd(alpha + shift), dd(beta + shift));
  }

  reduced(order: number, odd: number): Reduction {
    return reduceJacobi(jacobiReduction, this.alpha, this.beta, order, odd);
  }

  /** Yₙ is the Jacobi polynomial times n! / (½)ₙ, or for the second kind times (n + 1)! / (3/2)ₙ (DLMF 18.7(i)). */
  grow(scale: RunningProduct, k: number, order: number): void {
    const { alpha, beta } = this;
    const stride = alpha === beta ? 2 : 1;
    const top = stride * k + order + (alpha + beta > 0 ? 1 : 0);
    growJacobi(scale, alpha, beta, k, order);
    for (let j = top; j > top - stride; j--) scale.times(2 * j, NONE, 2 * j - 1, NONE);
  }

  mass(): Wide {
    return scaled(DD_PI, this.alpha + this.beta > 0 ? -1 : 0);
  }

  weight(x: number): Wide {
    const times = (product: Wide, base: Wide, exponent: number): Wide => {
      if (exponent > 0) return product.times(base);
      return base.hi === 0 ? wide(Infinity) : product.over(base);
    };
    return times(times(wide(1), scaled(ddSum(1, -x)), this.alpha), scaled(ddSum(1, x)), this.beta).sqrt();
  }

  /** The roots are cosines of equally spaced angles. As sines they are exactly symmetric, and accurate near 0. */
  roots(n: number): Float64Array {
    const { alpha, beta } = this;
    const unit = ddDiv(DD_PI, dd(2 * n + alpha + beta + 1));
    return new Float64Array(n).map((_, i) => {
      const multiple = 2 * i + 1 - n + (beta - alpha) / 2;
      return Math.sign(multiple) * ddSinCos(ddMul(unit, dd(Math.abs(multiple)))).sin.hi;
    });
  }
}

/** From this degree the closed form beats the recurrence, even in a batch. */
const CLOSED_FORM_FROM = 26;

/**
 * Tₙ(x) = (wⁿ + w⁻ⁿ) / 2 with w = x + √(x² − 1), for x > 1 and n ≥ 2 (DLMF 18.5.1). Repeated squaring loses about as much
 * as an ulp in x would. It carries half the power, which overflows only if the result does.
 */
function firstKindOutside(n: number, x: number): number {
  const size = Math.abs(x);
  const w = size + Math.sqrt((size - 1) * (size + 1));
  let half = w / 2;
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) half *= (n >> bit) & 1 ? 2 * half * w : 2 * half;
  return (n & 1 ? Math.sign(x) : 1) * (half + 0.25 / half);
}

class FirstKind extends Chebyshev {
  constructor() {
    super("chebyshevT", -0.5, -0.5, CHEBYSHEV_T_FACTORS);
  }

  override overwriteDirectly(n: number, point: Float64Array): boolean {
    const applies = n >= CLOSED_FORM_FROM && Math.abs(point[0]) > 1;
    if (applies) point[0] = firstKindOutside(n, point[0]);
    return applies;
  }

  /** The points outside [−1, 1] take the closed form, and the runs between them the recurrence. */
  override overwriteInRuns(table: DifferenceTable, n: number, xs: Float64Array): void {
    let start = 0;
    for (let i = 0; n >= CLOSED_FORM_FROM && i < xs.length; i++) {
      if (!(Math.abs(xs[i]) > 1)) continue;
      if (start < i) overwriteByDifferences(table, n >> 1, xs, start, i);
      xs[i] = firstKindOutside(n, xs[i]);
      start = i + 1;
    }
    overwriteByDifferences(table, n >> 1, xs, start, xs.length);
  }
}

function chebyshev(name: string, alpha: number, beta: number, factors: readonly number[]): Family {
  return new RecurrentFamily(new Chebyshev(name, alpha, beta, factors));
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
export const chebyshevT: Family = /* @__PURE__ */ new RecurrentFamily(/* @__PURE__ */ new FirstKind());

/**
 * The Chebyshev polynomials of the second kind, Uₙ(cos θ) = sin (n + 1)θ / sin θ: weight √(1 − x²) on [−1, 1].
 * `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevU.evaluate(2, 0.25); // -0.75
 * ```
 */
export const chebyshevU: Family = /* @__PURE__ */ chebyshev("chebyshevU", 0.5, 0.5, CHEBYSHEV_U_FACTORS);

/**
 * The Chebyshev polynomials of the third kind, Vₙ(cos θ) = cos (n + ½)θ / cos ½θ: weight √((1 + x) / (1 − x)) on
 * [−1, 1]. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevV.evaluate(2, 0.25); // -1.25
 * ```
 */
export const chebyshevV: Family = /* @__PURE__ */ chebyshev("chebyshevV", -0.5, 0.5, CHEBYSHEV_V_FACTORS);

/**
 * The Chebyshev polynomials of the fourth kind, Wₙ(cos θ) = sin (n + ½)θ / sin ½θ: weight √((1 − x) / (1 + x)) on
 * [−1, 1]. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * chebyshevW.evaluate(2, 0.25); // -0.25
 * ```
 */
export const chebyshevW: Family = /* @__PURE__ */ chebyshev("chebyshevW", 0.5, -0.5, CHEBYSHEV_W_FACTORS);
