import { type Estimate, type Options, requireFinite, requireFunction, resolveOptions } from "@lemniscate/core";
import { searchNear } from "./roots/near/search";
import { ROOT_DEFAULTS, Samples } from "./roots/samples";

/**
 * A root of f near a guess. It needs neither a bracket nor a derivative.
 *
 * The search samples outwards on both sides, over the whole range of doubles if need be. It follows up each change of
 * sign, each dip in |f| and each edge of the domain, nearest first, and passes over poles and jumps. f should give NaN
 * outside its domain, where the guess too may lie. The root is the nearest that the samples show, and is refined as by
 * `findRoot`: to the last bit by default, with an error that covers the rounding in f. `maxEvaluations` is 1,000 by default.
 *
 * @throws ConvergenceError if the samples show no root.
 *
 * @example
 * ```ts
 * findRootNear((x) => Math.cos(x) - x, 0).value; // 0.7390851332151607
 * findRootNear((x) => Math.log(x) - 1, -5).value; // 2.71828182845904…
 * ```
 */
export function findRootNear(f: (x: number) => number, guess: number, options?: Options): Estimate {
  requireFunction("findRootNear", "f", f);
  requireFinite("findRootNear", "guess", guess);
  const samples = new Samples("findRootNear", f, resolveOptions("findRootNear", options, ROOT_DEFAULTS));
  try {
    return samples.result(searchNear(samples, guess));
  } catch (error) {
    throw samples.failure(error);
  }
}
