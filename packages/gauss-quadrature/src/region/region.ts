// The user's function and limits, with a count of the calls.
import { type Settings, wrongType } from "@lemniscate/core";

/** A limit of integration: a number, which may be infinite, or a function of the coordinates before its own. */
export type Limit = number | ((outer: Float64Array) => number);

export const CALLER = "integrateRegion";

/** Ends a method from any depth once it has used its share of `maxEvaluations`. */
export class BudgetSpent extends Error {}

/** Allocating a buffer takes longer than most integrands do, so copies of the point are cut from one of this length. */
const POOL = 1024;

export class Region {
  readonly dimension: number;
  /** The point at which `evaluate` calls f. */
  readonly x: Float64Array;
  evaluations = 0;
  /** The count at which the current method has to stop. */
  budget: number;
  /** Says where f or a limit last failed to give a usable number. */
  fault: (() => string) | undefined;
  /** Whether the user's code is running, or has thrown: such an exception must pass through unchanged. */
  isCalling = false;
  private pool = new ArrayBuffer(0);
  private used = POOL;

  constructor(
    private readonly f: (x: Float64Array) => number,
    readonly limits: Limit[][],
    readonly settings: Settings,
  ) {
    this.dimension = limits.length;
    this.x = new Float64Array(limits.length);
    this.budget = settings.maxEvaluations;
  }

  /** The lower (0) or upper (1) limit of an axis, at the earlier coordinates of `x`. */
  limit(axis: number, end: number): number {
    const limit = this.limits[axis][end];
    if (typeof limit === "number") return limit;
    const value: unknown = this.call(limit, axis);
    if (typeof value !== "number") throw wrongType(CALLER, `limits[${axis}][${end}](…)`, "a number", value);
    if (Number.isNaN(value)) this.blame(`limits[${axis}][${end}]`, axis, value);
    return value;
  }

  /** Counts one evaluation. A sample that needs no call of f counts too, so that the budget bounds the time. */
  charge(): void {
    if (this.evaluations >= this.budget) throw new BudgetSpent();
    this.evaluations++;
  }

  evaluate(): number {
    const { f, dimension } = this;
    this.charge();
    const value: unknown = this.call(f, dimension);
    if (typeof value !== "number") throw wrongType(CALLER, `f([${this.x.join(", ")}])`, "a number", value);
    if (!Number.isFinite(value)) this.blame("f", dimension, value);
    return value;
  }

  private call(callee: (x: Float64Array) => number, length: number): unknown {
    this.isCalling = true;
    const value = callee(this.copy(length));
    this.isCalling = false;
    return value;
  }

  private blame(name: string, length: number, value: number): void {
    const at = this.copy(length);
    this.fault = (): string => `${name}([${at.join(", ")}]) is ${value}`;
  }

  /** The first coordinates, in memory that is never used again: the callee may keep, change or detach it. */
  private copy(length: number): Float64Array {
    if (8 * (this.used + length) > this.pool.byteLength || this.pool.byteLength === 0) {
      this.pool = new ArrayBuffer(8 * POOL);
      this.used = 0;
    }
    const copy = new Float64Array(this.pool, 8 * this.used, length);
    this.used += length;
    for (let i = 0; i < length; i++) copy[i] = this.x[i];
    return copy;
  }
}
