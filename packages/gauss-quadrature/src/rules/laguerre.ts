import { LaguerreEquation, requireExponent } from "../classical/equation";
import { classicalRule } from "../classical/classical-rule";
import { checkRuleArguments, type Rule, type RuleOptions } from "../rule";

const OPTION_KEYS = ["alpha", "weights"];

export interface LaguerreOptions extends RuleOptions {
  /** The exponent of x, above −1 and at most 10¹². The default is 0. */
  alpha?: number;
}

/**
 * The n-point Gauss-Laguerre rule for ∫ f(x) x^α e⁻ˣ dx over [0, ∞), exact for polynomials f up to degree 2n − 1.
 *
 * n is from 1 to 10⁷, in linear time. Nodes are within 3 ulp and weights within 10. Standard weights sum to Γ(α + 1),
 * so they overflow to Infinity from about α = 171, and those of far nodes underflow to 0; scaled weights do neither.
 *
 * @example
 * ```ts
 * applyRule(gaussLaguerre(30), (x) => Math.exp(-x / 2)); // 0.66666666666666…
 * applyRule(gaussLaguerre(4, { alpha: 999, weights: "normalized" }), (x) => x); // 1000
 * ```
 */
export function gaussLaguerre(n: number, options?: LaguerreOptions): Rule {
  const weighting = checkRuleArguments("gaussLaguerre", n, options, OPTION_KEYS);
  const { alpha = 0 } = options ?? {};
  requireExponent("gaussLaguerre", "alpha", alpha);
  return classicalRule(new LaguerreEquation(alpha), n, weighting);
}
