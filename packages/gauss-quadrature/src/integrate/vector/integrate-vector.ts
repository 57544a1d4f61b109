import { ConvergenceError, type Estimate, type Options, requireFunction, resolveOptions } from "@lemniscate/core";
import { DEFAULTS } from "../integration";
import { cutsOf, requireLimit } from "../layout";
import { VectorIntegration } from "./components";
import { VectorSamples } from "./samples";

/** The options of `integrateVector`. The default `tolerance` is 1e-10, and the default `maxEvaluations` 500,000. */
export interface IntegrateVectorOptions extends Options<Float64Array> {
  /** Places in the range, in any order, where f has a singularity, jump, kink or narrow peak. f is not called there. */
  points?: ArrayLike<number>;
}

/**
 * The integral from a to b of a function with up to 100,000 components, such as the two parts of a complex number.
 *
 * It takes the same ranges and integrands as `integrate`. `error` and the tolerance are in the maximum norm: `error`
 * covers every component, and `tolerance` is relative to the largest. One call of f serves all components, and f may
 * return the same array each time. If a = b, f is called there once, for its length.
 *
 * A result whose length changes is a `RangeError`. A component that cannot be integrated gives a `ConvergenceError`
 * that names it.
 *
 * @example
 * ```ts
 * // The real and imaginary parts of ∫ exp(2ix − x) dx
 * const { value } = integrateVector((x) => [Math.exp(-x) * Math.cos(2 * x), Math.exp(-x) * Math.sin(2 * x)], 0, Infinity);
 * Math.hypot(value[0], value[1]); // 0.447213595…
 * ```
 */
export function integrateVector(
  f: (x: number) => ArrayLike<number>,
  a: number,
  b: number,
  options?: IntegrateVectorOptions,
): Estimate<Float64Array> {
  requireFunction("integrateVector", "f", f);
  requireLimit("integrateVector", "a", a);
  requireLimit("integrateVector", "b", b);
  const settings = resolveOptions("integrateVector", options, DEFAULTS, ["points"]);
  const cuts = cutsOf(Math.min(a, b), Math.max(a, b), options?.points, "integrateVector");
  const samples = new VectorSamples(f, settings.maxEvaluations);
  if (a === b) return { value: new Float64Array(samples.at(a).length), error: 0, evaluations: 1 };
  const integration = new VectorIntegration(samples, cuts, a < b ? 1 : -1, settings);
  const failure = integration.solve();
  if (failure === undefined) return integration.estimate;
  throw new ConvergenceError(`integrateVector: ${failure}.`, integration.estimate);
}
