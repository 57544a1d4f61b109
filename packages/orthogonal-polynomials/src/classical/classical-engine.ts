import { CACHED_DEGREE, Engine } from "../engine/engine";
import { Table } from "../engine/table";
import type { ClassicalDefinition } from "./definition";
import { DifferenceTable } from "./difference-table";
import { finish, overwriteByDifferences } from "./differences";
import { degreesIn, exactValue, factoredValue, overwriteFactored } from "./factored";
import { isOrdinary } from "./ordinary";

/** Orders of derivative share a place in the cache only if they differ by a multiple of this power of two. */
const CACHED_ORDERS = 1024;

/** The most degrees that a family keeps for all its derivatives together, at about 100 bytes each. */
const CACHED_ROWS = 1e6;

/** Room for some 170 rows. A longer table moves to storage of its own. */
const borrowed = /* @__PURE__ */ new Float64Array(1024);

const single = /* @__PURE__ */ new Float64Array(1);
const NO_FACTORS: readonly number[] = [];

/**
 * The engine for a classical family's derivatives of one order, which may be 0. It picks a method from the degree and x
 * alone, so that a value depends neither on earlier calls nor on the other points of a batch.
 */
export class ClassicalEngine extends Engine {
  declare private readonly definition: ClassicalDefinition;
  declare private readonly order: number;
  declare private readonly factors: readonly number[];
  declare private readonly factoredBelow: number;
  /** 1 for a symmetric family, whose degree is halved, and otherwise 0. */
  declare private readonly halving: number;
  declare private even: DifferenceTable | undefined;
  declare private odd: DifferenceTable | undefined;
  declare private isUsed: boolean;

  declare private derivatives: (ClassicalEngine | undefined)[] | undefined;
  /** The highest degree asked of this engine as a derivative, or for order 0 the sum of those of its derivatives. */
  declare private rows: number;

  constructor(definition: ClassicalDefinition, order: number) {
    super();
    this.definition = definition;
    this.order = order;
    this.halving = definition.isSymmetric() ? 1 : 0;
    this.factors = (order === 0 && definition.factors) || NO_FACTORS;
    this.factoredBelow = degreesIn(this.factors, this.halving);
    this.even = this.odd = this.derivatives = undefined;
    this.isUsed = false;
    this.rows = 0;
  }

  protected newTable(): Table {
    return new Table(this.definition.lastDerivative(this.order), (k) => this.definition.step(this.order, k));
  }

  /** The table for degree n. */
  private differences(n: number): DifferenceTable {
    const odd = n & this.halving;
    return (odd ? this.odd : this.even) ?? this.newDifferences(odd);
  }

  /** A typed array takes longer to allocate than a short table to fill, so a family's first call borrows one. */
  private newDifferences(odd: number): DifferenceTable {
    const table = new DifferenceTable(
      this,
      this.definition,
      this.order,
      odd,
      this.isUsed ? new Float64Array(0) : borrowed,
    );
    if (this.isUsed) this[odd ? "odd" : "even"] = table;
    this.isUsed = true;
    return table;
  }

  override value(n: number, x: number): number {
    if (n < this.factoredBelow && isOrdinary(x)) return factoredValue(this.factors, this.halving, n, x);
    // In an array, x and the result cross the call without being boxed.
    const point = single;
    point[0] = x;
    this.overwritePoint(n, point);
    return point[0];
  }

  private overwritePoint(n: number, point: Float64Array): void {
    const exact = n < this.factoredBelow && this.halving && exactValue(this.factors, n, point[0]);
    if (exact) point[0] = exact;
    else if (n > CACHED_DEGREE) super.values(n, point, point);
    else if (!(this.order === 0 && this.definition.overwriteDirectly?.(n, point)))
      finish(this.differences(n), n >> this.halving, 0, point, 0, 1);
  }

  override values(n: number, xs: ArrayLike<number>, out: Float64Array): void {
    if (n > CACHED_DEGREE) return super.values(n, xs, out);
    if (xs !== out) out.set(xs);
    if (n < this.factoredBelow) overwriteFactored(this.factors, this.halving, n, out, this);
    else if (this.definition.overwriteInRuns) this.definition.overwriteInRuns(this.differences(n), n, out);
    else overwriteByDifferences(this.differences(n), n >> this.halving, out, 0, out.length);
  }

  derivative(n: number, x: number, order: number): number {
    let engine = this.derivatives?.[order & (CACHED_ORDERS - 1)];
    if (engine === undefined || engine.order !== order || engine.rows < n - order) {
      engine = this.derived(order, n - order);
    }
    return engine.value(n - order, x);
  }

  /** The engine of one order, with its rows up to `degree` entered in the cache's account. */
  private derived(order: number, degree: number): ClassicalEngine {
    if (!this.derivatives || this.rows > CACHED_ROWS) {
      this.derivatives = [];
      this.rows = 0;
    }
    const known = this.derivatives[order & (CACHED_ORDERS - 1)];
    const engine = known && known.order === order ? known : new ClassicalEngine(this.definition, order);
    this.rows += degree - engine.rows;
    engine.rows = degree;
    return (this.derivatives[order & (CACHED_ORDERS - 1)] = engine);
  }
}
