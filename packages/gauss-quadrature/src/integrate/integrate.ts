import { type Estimate, type Options, requireFunction, resolveOptions } from "@lemniscate/core";
import { Integrand } from "./integrand";
import { DEFAULTS, Integration } from "./integration";
import { cutsOf, requireLimit } from "./layout";
import { integrateWeighted, type Weight } from "./weights/weight";

/** The options of `integrate`. The default `tolerance` is 1e-10, and the default `maxEvaluations` 500,000. */
export interface IntegrateOptions extends Options {
  /** Places in the range, in any order, where f has a singularity, jump, kink or narrow peak. f is not called there. */
  points?: ArrayLike<number>;
  /** A factor to integrate f against: `{ cos: ω }`, `{ sin: ω }`, or `{ pole: c }` for the principal value of f/(x − c). */
  weight?: Weight;
}

const OWN_OPTIONS = ["points", "weight"];

/**
 * The integral of f from a to b, by globally adaptive Gauss-Kronrod quadrature.
 *
 * Either limit may be infinite, and b may be less than a. f may have integrable singularities, jumps and kinks, at the
 * limits or between them, and may oscillate without end. It is never called at a limit or at one of `points`.
 *
 * `error` covers the true error and is within the tolerance (1e-10 by default), unless rounding allows no better, as
 * for an integral that is 0. A divergent integral, a NaN from f or a tolerance that cannot be met gives a
 * `ConvergenceError` that says where. A NaN is passed over only where formulas commonly break down: at one point, very
 * near a limit, and where f has faded. A feature so narrow that it leaves no trace in any sample cannot be seen: list
 * its place in `points`. For that reason an f that is 0 at every sample of a very wide or infinite range is refused,
 * unless `absoluteTolerance` is set or it is the inner integrand of a nested call.
 *
 * With a `weight`, the result is the integral of f(x) cos ωx or f(x) sin ωx, for which only f has to be resolved
 * however large ω is, or the Cauchy principal value of f(x)/(x − c). Under a sine or cosine, f must tend to 0 at an
 * infinite limit. A pole at a limit is a `RangeError`.
 *
 * @example
 * ```ts
 * integrate((x) => Math.exp(-x) / Math.sqrt(x), 0, Infinity).value; // 1.772453850…
 * integrate((x) => 1 / x, 0, Infinity, { weight: { sin: 1e6 } }).value; // 1.570796326…
 * integrate(Math.exp, -1, 2, { weight: { pole: 0 } }).value; // 5.173618290…
 * ```
 */
export function integrate(f: (x: number) => number, a: number, b: number, options?: IntegrateOptions): Estimate {
  requireFunction("integrate", "f", f);
  requireLimit("integrate", "a", a);
  requireLimit("integrate", "b", b);
  const settings = resolveOptions("integrate", options, DEFAULTS, OWN_OPTIONS);
  const cuts = cutsOf(Math.min(a, b), Math.max(a, b), options?.points);
  if (options?.weight !== undefined) return integrateWeighted(f, cuts, a < b ? 1 : -1, options.weight, settings);
  if (a === b) return { value: 0, error: 0, evaluations: 0 };
  return new Integration(new Integrand(f, settings), cuts, a < b ? 1 : -1).run();
}
