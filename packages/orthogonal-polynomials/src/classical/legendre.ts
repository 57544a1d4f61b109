import { dd, ddDiv, wide, type DoubleDouble, type Wide } from "@lemniscate/core";
import { LEGENDRE_FACTORS } from "../coefficients/factors";
import type { Classical, Family } from "../family";
import { RecurrentFamily } from "../recurrent-family";
import { ClassicalDefinition, UNIT_INTERVAL, type MonicStep } from "./definition";
import { growGegenbauer, symmetricStep } from "./jacobi-recurrence";
import { gegenbauerScale, jacobiReduction, Variable, type Reduction } from "./reduction";
import type { RunningProduct } from "./running-product";

class Legendre extends ClassicalDefinition {
  readonly name = "legendre";
  readonly domain = UNIT_INTERVAL;
  override readonly factors = LEGENDRE_FACTORS;

  classical(): Classical {
    return { weight: "jacobi", alpha: 0, beta: 0 };
  }

  isSymmetric(): boolean {
    return true;
  }

  ratio(k: number): DoubleDouble {
    return ddDiv(dd(2 * k - 1), dd(k));
  }

  monic(k: number, shift: number): MonicStep {
    return symmetricStep(k, dd(shift + 0.5));
  }

  reduced(order: number, odd: number): Reduction {
    const binomial = order > 0 ? undefined : gegenbauerScale(0.5, odd);
    return jacobiReduction(Variable.Square, dd(odd + 0.5), dd(order + 1), binomial);
  }

  grow(scale: RunningProduct, k: number, order: number): void {
    growGegenbauer(scale, 0.5, k, order);
  }

  mass(): Wide {
    return wide(2);
  }

  weight(): Wide {
    return wide(1);
  }
}

/**
 * The Legendre polynomials Pₙ: weight 1 on [−1, 1], with Pₙ(1) = 1. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * legendre.evaluate(2, 0.5); // -0.125
 * ```
 */
export const legendre: Family = /* @__PURE__ */ new RecurrentFamily(/* @__PURE__ */ new Legendre());
