import { compensatedValue } from "./compensated";
import type { Table } from "./table";

/** The highest degree whose coefficients are kept, at about 100 bytes each. A higher one gets a table for the call alone. */
export const CACHED_DEGREE = 65536;

/** Whether Yₙ(x) is x itself: for NaN, and for either zero when Yₙ is odd. */
export function keepsArgument(table: Table, n: number, x: number): boolean {
  return Number.isNaN(x) || (x === 0 && n % 2 === 1 && n < table.symmetricBelow);
}

/** Yₙ(x) for any x, worked in twice the precision. */
function carefulValue(table: Table, n: number, x: number): number {
  return keepsArgument(table, n, x) ? x : compensatedValue(table, n, x).toNumber();
}

/** One recurrence and its coefficients. A family that knows more about itself overrides methods with shortcuts. */
export abstract class Engine {
  declare private cached: Table | undefined;

  constructor() {
    this.cached = undefined;
  }

  /** A table with no rows yet. */
  protected abstract newTable(): Table;

  /** A table that reaches degree n. */
  table(n: number): Table {
    return (n > CACHED_DEGREE ? this.newTable() : (this.cached ??= this.newTable())).extend(n);
  }

  carefulValue(n: number, x: number): number {
    return carefulValue(this.table(n), n, x);
  }

  value(n: number, x: number): number {
    return this.carefulValue(n, x);
  }

  /** Yₙ at each of xs, into `out`. */
  values(n: number, xs: ArrayLike<number>, out: Float64Array): void {
    // A user's recurrence may throw here, before `out` is touched. Copying xs into it copes with any overlap.
    const table = this.table(n);
    out.set(xs);
    for (let i = 0; i < out.length; i++) out[i] = carefulValue(table, n, out[i]);
  }

  /** The derivative of Yₙ, for 1 ≤ order ≤ n. */
  abstract derivative(n: number, x: number, order: number): number;
}
