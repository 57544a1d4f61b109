// With a node fixed at an end, the free nodes are those of the Gauss-Jacobi rule whose weight function has a simple
// zero there, and their weights are that rule's scaled ones.
import { COMMON_KEYS, checkRuleArguments, unweightedRule, type Rule, type RuleOptions, type Weighting } from "../rule";
import { jacobiRule } from "./jacobi";

/** The rule of n nodes with −1 among them, and 1 too if `alpha` is 1. */
function ruleWithEnds(n: number, alpha: 0 | 1, endWeight: number, weighting: Weighting): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  nodes[n - 1] = 1;
  nodes[0] = -1;
  weights[0] = weights[n - 1] = endWeight;
  if (n > 1 + alpha) {
    const free = jacobiRule(n - 1 - alpha, alpha, 1, "scaled");
    nodes.set(free.nodes, 1);
    weights.set(free.weights, 1);
  }
  return unweightedRule(nodes, weights, weighting);
}

/**
 * The n-point Gauss-Lobatto rule for ∫ f(x) dx over [−1, 1]. Both ends are nodes, and it is exact for polynomials up to
 * degree 2n − 3.
 *
 * n is from 2 to 10⁷, in linear time. Nodes are within 3 ulp and weights within 10.
 *
 * @example
 * ```ts
 * gaussLobatto(5).weights[0]; // 0.1
 * ```
 */
export function gaussLobatto(n: number, options?: RuleOptions): Rule {
  const weighting = checkRuleArguments("gaussLobatto", n, options, COMMON_KEYS, 2);
  return ruleWithEnds(n, 1, 2 / (n * (n - 1)), weighting);
}

/**
 * The n-point Gauss-Radau rule for ∫ f(x) dx over [−1, 1]. Its first node is −1, and it is exact for polynomials up to
 * degree 2n − 2.
 *
 * n is from 1 to 10⁷, in linear time. Nodes are within 3 ulp and weights within 10.
 *
 * @example
 * ```ts
 * gaussRadau(2).nodes[1]; // 0.3333333333333333
 * ```
 */
export function gaussRadau(n: number, options?: RuleOptions): Rule {
  const weighting = checkRuleArguments("gaussRadau", n, options);
  return ruleWithEnds(n, 0, 2 / (n * n), weighting);
}
