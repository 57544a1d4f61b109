import type { Engine } from "../engine/engine";
import { withRoom } from "../engine/table";
import type { ClassicalDefinition } from "./definition";
import type { Reduction } from "./reduction";
import { fillBinomial, refineRows, Row, storeLow, storeScale } from "./row-formulas";
import { RunningProduct } from "./running-product";

/**
 * The rows for the derivatives of one order, or for the even or odd ones among them. A row does not depend on how the
 * table grew. The fields are only declared, since a family used once would pay for setting each of them twice.
 */
export class DifferenceTable {
  declare rows: Float64Array;
  declare readonly engine: Engine;
  declare readonly reduction: Reduction;
  /** 1 if the polynomial has a factor x, and otherwise 0. */
  declare readonly odd: number;
  declare private readonly definition: ClassicalDefinition;
  /** The order of the lowest derivative that is not 0 at the origin. */
  declare private readonly order: number;
  /** The last row that is filled, the last whose scale has its low part, and the last that has all its low parts. */
  declare private filled: number;
  declare private scaled: number;
  declare private refined: number;
  declare private scale: RunningProduct | undefined;

  /** `rows` is the storage to start with. */
  constructor(engine: Engine, definition: ClassicalDefinition, order: number, odd: number, rows: Float64Array) {
    this.rows = rows;
    this.engine = engine;
    this.reduction = definition.reduced(order, odd);
    this.odd = odd;
    this.definition = definition;
    this.order = order + odd;
    this.filled = this.scaled = -1;
    this.refined = 0;
    this.scale = undefined;
  }

  /** The rows up to degree m. */
  upTo(m: number): Float64Array {
    if (m > this.filled) this.#fill(m);
    return this.rows;
  }

  /** The rows up to degree m, with all their low parts. */
  refinedUpTo(m: number): Float64Array {
    this.upTo(m);
    if (m > this.scaled) this.#findScales(m);
    if (m > this.refined) refineRows(this.rows, this.refined + 1, m, this.reduction, false);
    this.refined = Math.max(this.refined, m);
    return this.rows;
  }

  #fill(degree: number): void {
    // The scales start again from row 0, so the table at least doubles.
    const m = Math.max(degree, 2 * this.filled);
    const rows = (this.rows = withRoom(this.rows, Row.Length * (m + 1)));
    const { reduction } = this;
    if (reduction.binomial) fillBinomial(rows, m, reduction.binomial);
    else this.#findScales(m);
    reduction.fill(rows, Math.max(1, this.filled + 1), m, reduction);
    this.filled = m;
  }

  /** The scales with their low parts, for any family and order. */
  #findScales(m: number): void {
    const { rows, definition, order } = this;
    const scale = (this.scale ??= new RunningProduct());
    for (let k = this.scaled + 1; k <= m; k++) {
      if (k > 0) definition.grow(scale, k, order);
      else if (order === 0) scale.reset(1);
      else scale.resetTo(definition.lastDerivative(order).toDoubleDouble());
      if (!this.reduction.binomial) storeScale(rows, k, scale.rounded());
      storeLow(rows, Row.Length * k + Row.Scale, scale, false);
    }
    this.scaled = m;
  }
}
