import { DD_PI, dd, ddDiv, requireChoice } from "@lemniscate/core";
import { checkRuleArguments, mirror, type Rule, type RuleOptions, type Weighting } from "../rule";
import { AngleGrid } from "./angle-grid";

const OPTION_KEYS = ["kind", "weights"];

export interface ChebyshevOptions extends RuleOptions {
  /** The kind of Chebyshev polynomial: T, U, V or W. The default is 1. */
  kind?: 1 | 2 | 3 | 4;
}

/** The rule for (1 − x)^α (1 + x)^β with α and β each ±½, whose nodes are at equally spaced angles (DLMF §3.5(v)). */
export function chebyshevRule(n: number, alpha: number, beta: number, weighting: Weighting): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  const intervals = n + (alpha + beta + 1) / 2;
  const massOverPi = alpha + beta === 1 ? 0.5 : 1;
  const factor = weighting === "normalized" ? 1 / (massOverPi * intervals) : ddDiv(DD_PI, dd(intervals)).hi;
  const grid = new AngleGrid(4 * intervals);
  const symmetric = alpha === beta;
  for (let i = symmetric ? n >> 1 : 0; i < n; i++) {
    grid.moveTo(4 * i + 2 - 2 * n + (beta - alpha), 0);
    const { sin: x, cos: root } = grid; // root = √(1 − x²)
    nodes[i] = x;
    weights[i] = factor * (weighting === "scaled" ? root : weightShape(x, root, alpha, beta));
  }
  if (symmetric) {
    mirror(nodes, -1);
    mirror(weights, 1);
  }
  return { nodes, weights, weighting, exponents: { alpha, beta } };
}

/** (1 − x)^(α + ½) (1 + x)^(β + ½), given root = √(1 − x²), without the cancellation in 1 ± x. */
function weightShape(x: number, root: number, alpha: number, beta: number): number {
  if (alpha === beta) return alpha < 0 ? 1 : root * root;
  const signed = beta > 0 ? x : -x;
  return signed > -0.5 ? 1 + signed : (root * root) / (1 - signed);
}

/**
 * The n-point Gauss-Chebyshev rule for ∫ f(x) ω(x) dx over [−1, 1], exact for polynomials f up to degree 2n − 1.
 *
 * | kind | 1 | 2 | 3 | 4 |
 * | --- | --- | --- | --- | --- |
 * | ω | 1 / √(1 − x²) | √(1 − x²) | √((1 + x) / (1 − x)) | √((1 − x) / (1 + x)) |
 *
 * n is from 1 to 10⁷. Nodes are within 3 ulp and weights within 10.
 *
 * @example
 * ```ts
 * applyRule(gaussChebyshev(5, { kind: 2 }), (x) => x * x); // 0.39269908169872…
 * ```
 */
export function gaussChebyshev(n: number, options?: ChebyshevOptions): Rule {
  const weighting = checkRuleArguments("gaussChebyshev", n, options, OPTION_KEYS);
  const { kind = 1 } = options ?? {};
  requireChoice("gaussChebyshev", "kind", kind, [1, 2, 3, 4]);
  return chebyshevRule(n, kind % 2 === 0 ? 0.5 : -0.5, kind === 2 || kind === 3 ? 0.5 : -0.5, weighting);
}
