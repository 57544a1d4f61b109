import {
  type Estimate,
  isArrayLike,
  type Options,
  outOfRange,
  requireFunction,
  requireNumbers,
  resolveOptions,
} from "@lemniscate/core";
import { searchSystem } from "./systems/search";
import { System } from "./systems/system";

/** A dense Jacobian of this order takes 8 MB, and about a second to factor. */
const MAX_UNKNOWNS = 1000;
/** The default budget pays for this many Jacobians by differences. */
const DEFAULT_JACOBIANS = 1000;

/** The options of {@link solveSystem}. */
export interface SystemOptions extends Options<Float64Array> {
  /** The derivatives of f as rows: entry [i][j] is ∂fᵢ/∂xⱼ. Without it, they come from finite differences. */
  jacobian?: (x: Float64Array) => ArrayLike<ArrayLike<number>>;
}

/**
 * A solution of f(x) = 0, for n equations in n unknowns, by Powell's dogleg method from `start`. n is at most 1,000.
 *
 * Unknowns and equations may each have their own units. f should give NaN outside its domain. It gets a Float64Array of
 * its own, which it may change, and it may reuse one array for its results; so may `jacobian`.
 *
 * By default the search goes on until rounding stops it. The error is a Euclidean distance, and is wider at a singular
 * or ill-conditioned root. `evaluations` counts the calls of f, at most 1,000 (n + 1) by default.
 *
 * @throws ConvergenceError if the search finds only a minimum of |f|, an f that fades away, or roots that are not isolated.
 *
 * @example
 * ```ts
 * solveSystem(([x, y]) => [x * x + y * y - 4, x * y - 1], [2, 0]).value[0]; // 1.93185165257813…
 * ```
 */
export function solveSystem(
  f: (x: Float64Array) => ArrayLike<number>,
  start: ArrayLike<number>,
  options?: SystemOptions,
): Estimate<Float64Array> {
  requireFunction("solveSystem", "f", f);
  if (isArrayLike(start) && (start.length < 1 || start.length > MAX_UNKNOWNS)) {
    throw outOfRange("solveSystem", "start", `of length 1 to ${MAX_UNKNOWNS}`, start);
  }
  requireNumbers("solveSystem", "start", start);
  const x = Float64Array.from(start);
  const bad = x.findIndex((entry) => !Number.isFinite(entry));
  if (bad >= 0) throw outOfRange("solveSystem", `start[${bad}]`, "finite", x[bad]);
  const defaults = { tolerance: 0, maxEvaluations: DEFAULT_JACOBIANS * (x.length + 1) };
  const settings = resolveOptions("solveSystem", options, defaults, ["jacobian"]);
  const jacobian = options?.jacobian;
  if (jacobian !== undefined) requireFunction("solveSystem", "jacobian", jacobian);
  return searchSystem(new System(f, jacobian, settings), x);
}
