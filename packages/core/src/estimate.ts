import { outOfRange, requireFunction, requireInteger, requireNumber, requireOptions } from "./arguments";

/** The result of an iteration. */
export interface Estimate<T = number> {
  /** The answer. */
  value: T;
  /** An absolute error that covers the true one, rounding included. */
  error: number;
  /** The work done: terms, steps or calls of your function. */
  evaluations: number;
}

/** What every iteration accepts. It succeeds once error ≤ max(tolerance · |value|, absoluteTolerance). */
export interface Options<T = number> {
  /** The relative error to reach; 1e-12 unless the function says otherwise. */
  tolerance?: number;
  /** An absolute error that is also good enough; 0 by default. */
  absoluteTolerance?: number;
  /** The most work to do before throwing a `ConvergenceError`. */
  maxEvaluations?: number;
  /** Called with each intermediate estimate. */
  onStep?: (estimate: Estimate<T>) => void;
}

/** `Options` once checked, with the defaults filled in. */
export interface Settings<T = number> extends Required<Omit<Options<T>, "onStep">> {
  onStep: Options<T>["onStep"];
}

function requireTolerance(caller: string, name: string, value: unknown): void {
  requireNumber(caller, name, value);
  if (!(value >= 0 && value < Infinity)) throw outOfRange(caller, name, "finite and not negative", value);
}

/** Checks the common options and fills in defaults. `ownKeys` are further options, which the caller checks itself. */
export function resolveOptions<T>(
  caller: string,
  options: Options<T> | undefined,
  defaults: { maxEvaluations: number; tolerance?: number },
  ownKeys: readonly string[] = [],
): Settings<T> {
  if (options === undefined) {
    const { tolerance = 1e-12, maxEvaluations } = defaults;
    return { tolerance, absoluteTolerance: 0, maxEvaluations, onStep: undefined };
  }
  requireOptions(caller, options, ["tolerance", "absoluteTolerance", "maxEvaluations", "onStep", ...ownKeys]);
  const {
    tolerance = defaults.tolerance ?? 1e-12,
    absoluteTolerance = 0,
    maxEvaluations = defaults.maxEvaluations,
    onStep,
  } = options;
  requireTolerance(caller, "tolerance", tolerance);
  requireTolerance(caller, "absoluteTolerance", absoluteTolerance);
  requireInteger(caller, "maxEvaluations", maxEvaluations, 1, Number.MAX_SAFE_INTEGER);
  if (onStep !== undefined) requireFunction(caller, "onStep", onStep);
  return { tolerance, absoluteTolerance, maxEvaluations, onStep };
}

/** The largest error that counts as success for a value of this size. */
export function allowedError(settings: Pick<Settings, "tolerance" | "absoluteTolerance">, size: number): number {
  return Math.max(settings.tolerance * Math.abs(size), settings.absoluteTolerance);
}
