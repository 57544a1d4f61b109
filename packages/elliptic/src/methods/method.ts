// What the four methods share: their arguments, and the promise to meet the tolerance or throw.
import {
  allowedError,
  ConvergenceError,
  outOfRange,
  requireNumber,
  resolveOptions,
  type Estimate,
  type Options,
  type Settings,
} from "@lemniscate/core";
import { formOf, type Modulus } from "../modulus";
import { parameterOf } from "../parameter";
import { wideParameter, type WideParameter } from "../wide/parameter";

/**
 * One way to compute the three complete integrals, for 0 ≤ m < 1 and n < 1. Each result's `error` covers the true one.
 * Where the method cannot reach the tolerance it throws a `ConvergenceError`; it never falls back on another.
 */
export interface Method<MethodOptions extends Options = Options> {
  K(modulus: Modulus, options?: MethodOptions): Estimate;
  E(modulus: Modulus, options?: MethodOptions): Estimate;
  Pi(n: number, modulus: Modulus, options?: MethodOptions): Estimate;
}

/** One integral to compute. For K and E, n is 0. */
export interface Problem extends WideParameter {
  kind: "K" | "E" | "Pi";
  n: number;
  /** The method and integral, for error messages. */
  caller: string;
}

type Solver<MethodOptions> = (problem: Problem, options: MethodOptions | undefined) => Estimate;

export function defineMethod<O extends Options>(name: string, solve: Solver<O>): Method<O> {
  const compute = (kind: Problem["kind"], n: number, modulus: Modulus, options?: O): Estimate => {
    const caller = `${name}.${kind}`;
    requireNumber(caller, "n", n);
    if (!(n < 1 && n > -Infinity)) throw outOfRange(caller, "n", "finite and below 1", n);
    const parameter = wideParameter(parameterOf(caller, modulus));
    if (typeof parameter === "number" || parameter.m.sign() < 0 || parameter.mc.sign() <= 0) {
      const form = formOf(caller, modulus);
      throw outOfRange(caller, form, `such that 0 ≤ m < 1 (elliptic${kind} also takes m < 0 and m = 1)`, modulus[form]);
    }
    return solve({ ...parameter, kind, n, caller }, options);
  };
  return {
    K: (modulus, options) => compute("K", 0, modulus, options),
    E: (modulus, options) => compute("E", 0, modulus, options),
    Pi: (n, modulus, options) => compute("Pi", n, modulus, options),
  };
}

export function settingsFor({ caller }: Problem, options: Options | undefined, ownKeys?: string[]): Settings {
  return resolveOptions(caller, options, { maxEvaluations: 1_000_000 }, ownKeys);
}

/** A bound on the integral, from E ≤ K ≤ π/2 − ln kc (DLMF 19.9.1) and 1 − n sin²θ ≥ min(1, 1 − n). */
export function upperBound({ kind, n, mc }: Problem): number {
  const logKc = (Math.log(mc.hi) + mc.exponent * Math.LN2) / 2;
  return (Math.PI / 2 - (kind === "E" ? 0 : logKc)) / Math.min(1, 1 - n);
}

/** A relative error that is sure to meet the settings. */
export function relativeTarget(problem: Problem, { tolerance, absoluteTolerance }: Settings): number {
  return Math.max(tolerance, absoluteTolerance / upperBound(problem), Number.EPSILON);
}

export function failure({ caller, kind }: Problem, reason: string, best: Estimate): ConvergenceError<number> {
  return new ConvergenceError(
    `${caller}: ${reason}. Loosen the tolerance, or use elliptic${kind}, which has no such limit`,
    best,
  );
}

/** The estimate, if it meets the tolerance. `unit` names what its evaluations count. */
export function vouchFor(problem: Problem, settings: Settings, estimate: Estimate, unit: string): Estimate {
  const { value, error, evaluations } = estimate;
  if (error <= allowedError(settings, value)) return estimate;
  throw failure(problem, `after ${evaluations} ${unit} the error may still be ${error.toExponential(1)}`, estimate);
}

/** What a general solver returns or, if it gives up, the best that it had. */
export function bestOf<T>(solve: () => Estimate<T>): Estimate<T> {
  try {
    return solve();
  } catch (error) {
    if (error instanceof ConvergenceError) return error.best as Estimate<T>;
    throw error;
  }
}
