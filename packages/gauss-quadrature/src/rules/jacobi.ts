import { dd } from "@lemniscate/core";
import { JacobiEquation, requireExponent } from "../classical/equation";
import { classicalRule } from "../classical/classical-rule";
import { checkRuleArguments, type Rule, type RuleOptions, type Weighting } from "../rule";
import { chebyshevRule } from "./chebyshev";
import { gaussLegendre } from "./legendre";

const OPTION_KEYS = ["alpha", "beta", "weights"];

export interface JacobiOptions extends RuleOptions {
  /** The exponent of 1 − x, above −1 and at most 10¹². The default is 0. */
  alpha?: number;
  /** The exponent of 1 + x, above −1 and at most 10¹². The default is 0. */
  beta?: number;
}

/** The rule for checked arguments, by the quickest method that serves these exponents. */
export function jacobiRule(n: number, alpha: number, beta: number, weighting: Weighting): Rule {
  if (alpha === 0 && beta === 0) return gaussLegendre(n, { weights: weighting });
  if (Math.abs(alpha) === 0.5 && Math.abs(beta) === 0.5) return chebyshevRule(n, alpha, beta, weighting);
  const { nodes, weights } = classicalRule(new JacobiEquation(dd(alpha), dd(beta)), n, weighting);
  return { nodes, weights, weighting, exponents: { alpha, beta } };
}

/**
 * The n-point Gauss-Jacobi rule for ∫ f(x) (1 − x)^α (1 + x)^β dx over [−1, 1], exact for polynomials f up to degree
 * 2n − 1.
 *
 * n is from 1 to 10⁷, in linear time. Nodes are within 3 ulp of 1, and weights within 10 ulp. Standard weights overflow
 * to Infinity when one exponent is above about 1000 and the other far smaller; normalized and scaled ones do not.
 *
 * @example
 * ```ts
 * // ∫ cos x / √x dx over [0, 1]
 * applyRule(gaussJacobi(10, { alpha: 0, beta: -0.5 }), Math.cos, 0, 1); // 1.80904847580054…
 * ```
 */
export function gaussJacobi(n: number, options?: JacobiOptions): Rule {
  const weighting = checkRuleArguments("gaussJacobi", n, options, OPTION_KEYS);
  const { alpha = 0, beta = 0 } = options ?? {};
  requireExponent("gaussJacobi", "alpha", alpha);
  requireExponent("gaussJacobi", "beta", beta);
  return jacobiRule(n, alpha, beta, weighting);
}
