import type { Estimate } from "./estimate";

// Every package carries its own copy of the class, so instances are recognized by a registered symbol.
const BRAND = "lemniscate.ConvergenceError";

/**
 * Thrown when an iteration cannot vouch for its answer. The message says why and what to try.
 * `instanceof` works with the class from any of the packages.
 *
 * @example
 * ```ts
 * const error = new ConvergenceError("no luck", { value: 1, error: Infinity, evaluations: 9 });
 * error.best.evaluations; // 9
 * ```
 */
export class ConvergenceError<T = unknown> extends Error {
  override readonly name = "ConvergenceError";
  /** The best estimate of the run, which did not meet the tolerance. */
  readonly best: Estimate<T>;

  constructor(message: string, best: Estimate<T>) {
    super(message);
    this.best = best;
    Object.defineProperty(this, Symbol.for(BRAND), { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Object.getPrototypeOf(this) !== Error) return super[Symbol.hasInstance](value); // a user's subclass
    return typeof value === "object" && value !== null && Symbol.for(BRAND) in value;
  }
}
