import { type Estimate, type Options, requireFinite, requireFunction, resolveOptions } from "@lemniscate/core";
import { searchBetween } from "./roots/bracket";
import { ROOT_DEFAULTS, Samples } from "./roots/samples";

/**
 * A root of f between a and b, given in either order, where f has opposite signs. It needs no derivative.
 *
 * By default the search goes to the last bit: an exact zero, or a sign change between neighbouring doubles. The error
 * also covers the rounding that shows in f's values, so it is wider at an ill-conditioned root. f may be infinite at
 * an end, and is never called outside [a, b]. `maxEvaluations` is 1,000 by default.
 *
 * @throws RangeError if f(a) and f(b) have the same sign.
 * @throws ConvergenceError if the sign changes at a pole or a jump, whose place is then `best.value`, or if f is NaN.
 *
 * @example
 * ```ts
 * findRoot((x) => Math.cos(x) - x, 0, 1).value; // 0.7390851332151607
 * ```
 */
export function findRoot(f: (x: number) => number, a: number, b: number, options?: Options): Estimate {
  requireFunction("findRoot", "f", f);
  requireFinite("findRoot", "a", a);
  requireFinite("findRoot", "b", b);
  const settings = resolveOptions("findRoot", options, ROOT_DEFAULTS);
  const samples = new Samples("findRoot", f, settings, Math.min(a, b), Math.max(a, b));
  try {
    return samples.result(searchBetween(samples, a, b));
  } catch (error) {
    throw samples.failure(error);
  }
}
