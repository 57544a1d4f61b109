import { requireChoice, requireInteger, requireOptions } from "@lemniscate/core";

/**
 * What a rule's weights wᵢ stand for, where ω is its weight function.
 *
 * - `"standard"`: Σ wᵢ f(xᵢ) ≈ ∫ f ω.
 * - `"normalized"`: they sum to 1, so Σ wᵢ f(xᵢ) is the mean of f under ω. They cannot overflow.
 * - `"scaled"`: they are divided by ω(xᵢ), so Σ wᵢ f(xᵢ) ≈ ∫ f. They neither overflow nor underflow.
 */
export type Weighting = "standard" | "normalized" | "scaled";

/** What every rule accepts. */
export interface RuleOptions {
  /** Which weights to compute; `"standard"` by default. */
  weights?: Weighting;
}

/** A quadrature rule. It is plain data, and the arrays are yours to keep or change. */
export interface Rule {
  /** The points at which to sample, ascending. */
  nodes: Float64Array;
  /** The weight of each node. */
  weights: Float64Array;
  /** What the weights stand for; `"standard"` if absent. */
  weighting?: Weighting;
  /** For a rule on [−1, 1], the exponents of its weight function (1 − x)^alpha (1 + x)^beta. */
  exponents?: { alpha: number; beta: number };
}

/** The most nodes of a rule that takes linear time. Its two arrays then fill 160 MB. */
export const MAX_LINEAR_ORDER = 10_000_000;

/** The largest n of a rule that takes quadratic time, which is then about ten seconds. */
export const MAX_QUADRATIC_ORDER = 5000;

export const WEIGHTINGS: readonly Weighting[] = ["standard", "normalized", "scaled"];

/** The keys of a rule's options that every rule shares. */
export const COMMON_KEYS = ["weights"];

/** Checks what all rules have in common, and returns the weighting. The caller checks its own among the `keys`. */
export function checkRuleArguments(
  caller: string,
  n: number,
  options: RuleOptions | undefined,
  keys: readonly string[] = COMMON_KEYS,
  least = 1,
  most = MAX_LINEAR_ORDER,
): Weighting {
  requireInteger(caller, "n", n, least, most);
  requireOptions(caller, options, keys);
  const weights = options?.weights;
  if (weights === undefined) return "standard";
  requireChoice(caller, "weights", weights, WEIGHTINGS);
  return weights;
}

/** Completes a rule for ω = 1 on [−1, 1] from its standard weights, which are also its scaled ones. */
export function unweightedRule(nodes: Float64Array, weights: Float64Array, weighting: Weighting): Rule {
  if (weighting === "normalized") for (let i = 0; i < weights.length; i++) weights[i] /= 2;
  return { nodes, weights, weighting, exponents: { alpha: 0, beta: 0 } };
}

/** Fills the lower half of `values` with `sign` times the mirror image of the upper half. */
export function mirror(values: Float64Array | Int32Array, sign: 1 | -1): void {
  for (let low = 0, high = values.length - 1; low < high; low++, high--) values[low] = sign * values[high];
}
