import { HermiteEquation } from "../classical/equation";
import { classicalRule } from "../classical/classical-rule";
import { checkRuleArguments, type Rule, type RuleOptions } from "../rule";

/**
 * The n-point Gauss-Hermite rule for ∫ f(x) exp(−x²) dx over the real line, exact for polynomials f up to degree 2n −
 * 1. For the normal distribution's exp(−x² / 2), use `gaussRule(hermiteE, n)`.
 *
 * n is from 1 to 10⁷, in linear time. Nodes are within 3 ulp and weights within 10. From n = 389 on, the outermost
 * standard weights underflow to 0; scaled weights never do.
 *
 * @example
 * ```ts
 * applyRule(gaussHermite(20), Math.cos); // 1.38038844704314…
 * applyRule(gaussHermite(1000, { weights: "scaled" }), (x) => Math.exp(-((x - 30) ** 2))); // 1.7724538509055…
 * ```
 */
export function gaussHermite(n: number, options?: RuleOptions): Rule {
  const weighting = checkRuleArguments("gaussHermite", n, options);
  return classicalRule(new HermiteEquation(1), n, weighting);
}
