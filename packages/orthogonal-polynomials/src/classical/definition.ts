// A classical family is a weight, which fixes the monic polynomials, and a normalization, which fixes A(k). Its m-th
// derivatives are orthogonal for the same kind of weight with every exponent raised by m (DLMF 18.9(iii)), so they run
// on the same engine, in time that does not grow with m.
import { dd, ddDiv, ddMul, ddSub, scaled, wide, type DoubleDouble, type Wide } from "@lemniscate/core";
import type { Step } from "../engine/table";
import type { Classical, Recurrence } from "../family";
import type { Definition } from "../recurrent-family";
import { ClassicalEngine } from "./classical-engine";

import type { DifferenceTable } from "./difference-table";
import type { Reduction } from "./reduction";
import type { RunningProduct } from "./running-product";

/** αₖ and βₖ in the monic recurrence pₖ₊₁ = (x − αₖ) pₖ − βₖ pₖ₋₁. β₀ is not used. */
export type MonicStep = readonly [alpha: DoubleDouble, beta: DoubleDouble];

/** The domain of every Jacobi weight. */
export const UNIT_INTERVAL: readonly [number, number] = /* @__PURE__ */ Object.freeze([-1, 1] as const);

/** What a classical family supplies. It holds only its parameters, so that making a family costs little. */
export abstract class ClassicalDefinition implements Definition {
  abstract readonly name: string;
  abstract readonly domain: readonly [number, number];
  /** The family's table in coefficients/factors.ts. */
  declare readonly factors?: readonly number[];

  abstract classical(): Classical;
  abstract mass(): Wide;
  abstract weight(x: number): Wide;

  /** A(k) for k ≥ 1: the ratio of the leading coefficients of Yₖ and Yₖ₋₁. Y₀ is 1. */
  abstract ratio(k: number): DoubleDouble;

  /** The monic recurrence for the weight whose exponents are raised by `shift`. */
  abstract monic(k: number, shift: number): MonicStep;

  /** The derivatives of one order as a hypergeometric polynomial. `odd` is 1 for the odd ones of a symmetric family. */
  abstract reduced(order: number, odd: number): Reduction;

  /**
   * Takes `scale`, the derivative of Yₙ of this order at t = 0, on to the k-th degree after n = order from the one
   * before. A symmetric family counts every second degree, since the others give 0.
   */
  abstract grow(scale: RunningProduct, k: number, order: number): void;

  /** Replaces the x in `point` by Yₙ(x) without a table and returns true, or declines. */
  overwriteDirectly?(n: number, point: Float64Array): boolean;

  /** Replaces each x by Yₙ(x), for a family whose direct values are not those that its table gives. */
  overwriteInRuns?(table: DifferenceTable, n: number, xs: Float64Array): void;

  /** Whether Yₙ is even or odd with n. */
  abstract isSymmetric(): boolean;

  /** The n-th derivative of Yₙ, which is a constant. */
  lastDerivative(n: number): Wide {
    let product = wide(1);
    for (let k = 1; k <= n; k++) product = product.times(k).times(scaled(this.ratio(k)));
    return product;
  }

  /** Step k of the recurrence for the derivatives of one order, counted from the constant among them. */
  step(order: number, k: number): Step {
    // Differentiation multiplies the leading coefficient of degree j + order by (j + order)! / j!.
    const slope = (j: number): DoubleDouble =>
      order ? ddDiv(ddMul(this.ratio(j + order), dd(j + order)), dd(j)) : this.ratio(j);
    const a = slope(k);
    const [alpha, beta] = this.monic(k - 1, order);
    return [a, ddSub(dd(0), ddMul(a, alpha)), k > 1 ? ddMul(ddMul(a, beta), slope(k - 1)) : dd(0)];
  }

  engine(): ClassicalEngine {
    return new ClassicalEngine(this, 0);
  }

  recurrence(): Recurrence {
    const [A, B, C] = [0, 1, 2].map((j) => (n: number) => this.step(0, n)[j].hi);
    return { A, B, C, c0: 1, c1: A(1), c2: B(1) };
  }
}
