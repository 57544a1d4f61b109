import { outOfRange, outputArray, requireInteger, requireNumber, requireNumbers, wide } from "@lemniscate/core";
import type { Wide } from "@lemniscate/core";
import { compensatedSum, compensatedValue } from "./engine/compensated";
import { keepsArgument, type Engine } from "./engine/engine";
import { findRoots } from "./engine/roots";
import { COLUMN_A, type Table } from "./engine/table";
import { taylor } from "./engine/unbounded";
import type { Classical, Family, Recurrence } from "./family";

// The limits keep a call to seconds and its table to tens of megabytes. The last two are for work that grows as n².
enum Most {
  Degree = 1e6,
  Roots = 10000,
  Coefficients = 2000,
}

function areGood(n: number, x: number, most: number): boolean {
  return Number.isInteger(n) && n >= 0 && n <= most && typeof x === "number";
}

/** The methods that depend on a weight, and not on the recurrence alone. */
export type WeightMethod = "roots" | "norm" | "weight" | "orthonormal" | "weighted";

/** What sets one family apart from another. Everything costly is a function, and is called when first needed. */
export interface Definition {
  /** How errors name the family. */
  name: string;
  /** A frozen pair. */
  domain: readonly [number, number];
  classical?(): Classical;
  engine(): Engine;
  recurrence(): Recurrence;
  /** The integral of the weight, if known. */
  mass(): Wide | undefined;
  /** The weight, for finite x in the domain. */
  weight(x: number): Wide;
  /** Throws if the family lacks what a method needs at degree n: a mass, a weight, or orthogonality. */
  requireFor?(method: WeightMethod, n: number): void;
  /** A closed form for the roots. */
  roots?(n: number): Float64Array;
}

/** The public face of an engine: it checks arguments and settles special values. */
export class RecurrentFamily implements Family {
  readonly domain: readonly [number, number];
  readonly classical: Classical | undefined;
  readonly #definition: Definition;
  #engine: Engine | undefined;
  #recurrence: Recurrence | undefined;
  #mass: Wide | undefined;

  readonly evaluate: Family["evaluate"];

  readonly derivative = (n: number, x: number, order = 1): number => {
    const engine = this.#checked("derivative", n, x);
    if (!(Number.isInteger(order) && order >= 0)) {
      requireInteger(this.#caller("derivative"), "order", order, 0, Number.MAX_SAFE_INTEGER);
    }
    if (order === 0) return engine.value(n, x);
    if (Number.isNaN(x)) return x;
    return order > n ? 0 : engine.derivative(n, x, order);
  };

  readonly evaluateMany = (n: number, xs: ArrayLike<number>, out?: Float64Array): Float64Array => {
    const engine = this.#checked("evaluateMany", n, 0);
    const caller = this.#caller("evaluateMany");
    requireNumbers(caller, "xs", xs);
    const values = outputArray(caller, "out", out, xs.length);
    engine.values(n, xs, values);
    return values;
  };

  readonly sequence = (n: number, x: number): Float64Array => {
    const table = this.#checked("sequence", n, x).table(n);
    const values = new Float64Array(n + 1);
    if (Number.isNaN(x)) return values.fill(x);
    values[0] = table.start.toNumber();
    compensatedValue(table, n, x, values);
    for (let k = 1; k <= n && keepsArgument(table, k, x); k += 2) values[k] = x;
    return values;
  };

  readonly sum = (coefficients: ArrayLike<number>, x: number): number => {
    const engine = this.#checked("sum", 0, x);
    const caller = this.#caller("sum");
    if (coefficients?.length > Most.Degree + 1) {
      throw outOfRange(caller, "coefficients", `no longer than ${Most.Degree + 1}`, coefficients);
    }
    requireNumbers(caller, "coefficients", coefficients);
    if (Number.isNaN(x)) return x;
    const { length } = coefficients;
    for (let k = 0; k < length; k++) if (!Number.isFinite(coefficients[k])) return NaN;
    return length && compensatedSum(engine.table(length - 1), coefficients, x).toNumber();
  };

  readonly coefficients = (n: number): Float64Array => {
    const table = this.#checked("coefficients", n, 0, Most.Coefficients).table(n);
    return Float64Array.from(taylor(table, n, 0, 0, n), (c) => (c.hi === 0 ? 0 : c.toNumber()));
  };

  readonly roots = (n: number): Float64Array => {
    const definition = this.#definition;
    const engine = this.#checked("roots", n, 0, definition.roots ? Most.Degree : Most.Roots);
    definition.requireFor?.("roots", n);
    return definition.roots?.(n) ?? findRoots(engine.table(n), n);
  };

  readonly norm = (n: number): number => this.#norm(this.#tableForNorm("norm", n, 0), n).toNumber();

  readonly weight = (x: number): number => {
    this.#checked("weight", 0, x);
    this.#definition.requireFor?.("weight", 0);
    return Number.isNaN(x) ? x : this.#weight(x).toNumber();
  };

  readonly orthonormal = (n: number, x: number): number => this.#normalized("orthonormal", n, x);

  readonly weighted = (n: number, x: number): number => this.#normalized("weighted", n, x);

  constructor(definition: Definition) {
    this.#definition = definition;
    this.domain = definition.domain;
    this.classical = Object.freeze(definition.classical?.());
    // Two functions, so that the compiler learns about each apart. With one, a program that had used `defineFamily` took
    // twice as long over a classical polynomial of degree 10, since both engines together are too large to inline.
    this.evaluate = this.classical
      ? (n, x) => ((areGood(n, x, Most.Degree) && this.#engine) || this.#checked("evaluate", n, x)).value(n, x)
      : (n, x) => this.#checked("evaluate", n, x).value(n, x);
    Object.freeze(this);
  }

  get recurrence(): Recurrence {
    return (this.#recurrence ??= Object.freeze(this.#definition.recurrence()));
  }

  get mass(): number | undefined {
    return this.#wideMass()?.toNumber();
  }

  #caller(method: string): string {
    return `${this.#definition.name}.${method}`;
  }

  /** The engine, once n and x are found good. The caller's name is put together only for an error. */
  #checked(method: string, n: number, x: number, most: number = Most.Degree): Engine {
    if (!areGood(n, x, most)) {
      requireInteger(this.#caller(method), "n", n, 0, most);
      requireNumber(this.#caller(method), "x", x);
    }
    return (this.#engine ??= this.#definition.engine());
  }

  #tableForNorm(method: WeightMethod, n: number, x: number): Table {
    const engine = this.#checked(method, n, x);
    this.#definition.requireFor?.(method, n);
    return engine.table(n + 1);
  }

  #wideMass(): Wide | undefined {
    return (this.#mass ??= this.#definition.mass());
  }

  /** The norm's square is mass · Y₀² · C(2) ⋯ C(n + 1) · A(1) / A(n + 1), and that product of C's is sₙ sₙ₊₁. */
  #norm(table: Table, n: number): Wide {
    const factors = [table.start, table.start, table.scale(n + 1), table.scale(n), table.entry(1, COLUMN_A)];
    const product = factors.reduce((a, b) => a.times(b), this.#wideMass() as Wide);
    return product.over(table.entry(n + 1, COLUMN_A)).sqrt();
  }

  #weight(x: number): Wide {
    return x >= this.domain[0] && x <= this.domain[1] && Number.isFinite(x) ? this.#definition.weight(x) : wide(0);
  }

  #normalized(method: WeightMethod, n: number, x: number): number {
    const table = this.#tableForNorm(method, n, x);
    if (keepsArgument(table, n, x)) return x;
    const factor = (method === "weighted" ? this.#weight(x).sqrt() : wide(1)).over(this.#norm(table, n));
    return compensatedValue(table, n, x).times(factor).toNumber();
  }
}
