import { type Estimate, isArrayLike, type Options, outOfRange, resolveOptions } from "@lemniscate/core";
import { requireFunction, requireLength, wrongType } from "@lemniscate/core";
import { CALLER, type Limit, Region } from "./region";
import { Strategy } from "./strategy";

const MAX_DIMENSION = 10;
const DEFAULTS = { tolerance: 1e-8, maxEvaluations: 20_000_000 };

function checkedLimit(name: string, limit: unknown): Limit {
  if (typeof limit !== "number" && typeof limit !== "function") {
    throw wrongType(CALLER, name, "a number or a function", limit);
  }
  if (Number.isNaN(limit)) throw outOfRange(CALLER, name, "a number other than NaN", limit);
  return limit as Limit;
}

function checkedLimits(limits: unknown): Limit[][] {
  if (!isArrayLike(limits)) throw wrongType(CALLER, "limits", "an array of pairs", limits);
  if (limits.length < 1 || limits.length > MAX_DIMENSION) {
    throw outOfRange(CALLER, "limits", `of a length from 1 to ${MAX_DIMENSION}`, limits);
  }
  return Array.from(limits, (pair, axis) => {
    const name = `limits[${axis}]`;
    if (!isArrayLike(pair)) throw wrongType(CALLER, name, "a pair of limits", pair);
    requireLength(CALLER, name, pair, 2);
    return [0, 1].map((end) => checkedLimit(`${name}[${end}]`, pair[end]));
  });
}

/**
 * The integral of f over a region in 1 to 10 dimensions. `limits[i]` holds the limits of `x[i]`, outermost first.
 *
 * A limit may be infinite, or a function of the coordinates before its own. A reversed pair changes the sign. f may have
 * peaks, kinks and jumps, and integrable singularities at corners, edges and faces. Every call of f or of a limit gets
 * an array of its own, which it may keep or change.
 *
 * `error` covers the true error and is within the tolerance (1e-8 by default), unless rounding allows no better, as for
 * an integral that is 0. Otherwise, as for a divergent integral or after `maxEvaluations` (20,000,000 by default), it
 * throws a `ConvergenceError`. A feature that leaves no trace in any sample cannot be seen. Describe a shape by its
 * limits and not by an f that is 0 outside it: a jump along a slanted or curved surface costs far more, and is within
 * reach only in few dimensions.
 *
 * @example
 * ```ts
 * // The moment of inertia of the unit disc, π/2
 * const rim = ([x]: Float64Array): number => Math.sqrt(1 - x * x);
 * integrateRegion(([x, y]) => x * x + y * y, [[-1, 1], [(outer) => -rim(outer), rim]]).value; // 1.5707963…
 * ```
 */
export function integrateRegion(
  f: (x: Float64Array) => number,
  limits: readonly (readonly [Limit, Limit])[],
  options?: Options,
): Estimate {
  requireFunction(CALLER, "f", f);
  const pairs = checkedLimits(limits);
  const settings = resolveOptions(CALLER, options, DEFAULTS);
  if (pairs.some(([a, b]) => a === b)) return { value: 0, error: 0, evaluations: 0 };
  return new Strategy(new Region(f, pairs, settings)).run();
}
