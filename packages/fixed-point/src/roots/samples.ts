import { ConvergenceError, type Estimate, requireNumber, type Settings } from "@lemniscate/core";

/** Root finders go to the last bit. Bisection alone gets there from any bracket in under 100 evaluations. */
export const ROOT_DEFAULTS = { tolerance: 0, maxEvaluations: 1000 };

/** The index that stands for no sample. */
export const NONE = -1;

/** A root and how far off it may be. */
export type Root = Omit<Estimate, "evaluations">;

/**
 * Ends a search, whose caller then tries another or throws a `ConvergenceError`. It is a class of its own because a
 * `ConvergenceError` may come from the user's function, and must then pass through.
 */
export class SearchFailure extends Error {}

/** Every value of f that one call has computed. The searches name a sample by its index in `x` and `y`. */
export class Samples {
  readonly x: number[] = [];
  readonly y: number[] = [];
  /** The best estimate so far. */
  readonly best: Root = { value: NaN, error: Infinity };

  /** f may be sampled from `low` to `high`. `rounding` is an error that its values are known to have at least. */
  constructor(
    readonly caller: string,
    private readonly f: (x: number) => number,
    readonly settings: Settings,
    readonly low = -Number.MAX_VALUE,
    readonly high = Number.MAX_VALUE,
    readonly rounding?: (x: number) => number,
  ) {}

  /** Samples f, whose value may be NaN. */
  add(x: number): number {
    const { f } = this;
    const count = this.x.length;
    if (count >= this.settings.maxEvaluations) {
      throw new SearchFailure(
        `no root is confirmed after ${count} evaluations. Raise maxEvaluations, or start nearer to one`,
      );
    }
    const y = f(x);
    requireNumber(this.caller, "the result of f", y);
    this.x.push(x);
    this.y.push(y);
    return count;
  }

  /** Samples f where it has to be defined. */
  addDefined(x: number): number {
    const index = this.add(x);
    if (!Number.isNaN(this.y[index])) return index;
    throw new SearchFailure(`f(${x}) is NaN. Keep the start and the bracket inside its domain`);
  }

  /** Whether two samples have opposite signs. Signs are compared, since a product of residuals can underflow. */
  changesSign(i: number, j: number): boolean {
    const { y } = this;
    return (y[i] < 0 && y[j] > 0) || (y[i] > 0 && y[j] < 0);
  }

  report(value: number, error: number): void {
    this.best.value = value;
    this.best.error = error;
    this.settings.onStep?.({ value, error, evaluations: this.x.length });
  }

  /** The result of a public function. */
  result({ value, error }: Root): Estimate {
    if (value !== this.best.value || error !== this.best.error) this.report(value, error);
    return { value, error, evaluations: this.x.length };
  }

  /** What a public function throws for an exception from its search. */
  failure(cause: unknown): unknown {
    if (!(cause instanceof SearchFailure)) return cause;
    return new ConvergenceError(`${this.caller}: ${cause.message}.`, { ...this.best, evaluations: this.x.length });
  }
}
