// For large n the k-th node from an end is cos θ, where θ is a slowly varying function of a = jₖ / ν, jₖ is the k-th
// zero of the Bessel function J₀, and ν = n + ½. Nothing is iterated, as in Bogaert (2014).
// scripts/legendre_expansion.py derives θ(a), and the weight follows from its slope: w = (π / ν) · sin θ · θ′(a) · 2 /
// (π jₖ J₁(jₖ)²).
import { DD_PI, dd, ddDiv } from "@lemniscate/core";
import { JacobiEquation } from "../classical/equation";
import { classicalRule } from "../classical/classical-rule";
import { checkRuleArguments, mirror, unweightedRule, type Rule, type RuleOptions, type Weighting } from "../rule";
import { AngleGrid } from "./angle-grid";
import {
  ANGLE_SERIES,
  BESSEL_FACTORS,
  LEAST_ASYMPTOTIC_ORDER,
  ZERO_OFFSETS,
  ZERO_OFFSET_SERIES,
} from "./legendre-expansion";

/** θ / a − 1 for one ν, in powers of a². */
function angleSeries(nu: number): number[] {
  return ANGLE_SERIES[0].map((_, i) => ANGLE_SERIES.reduceRight((sum, row) => (sum + (row[i] ?? 0)) / (nu * nu), 0));
}

/**
 * The a² up to which the first `terms` terms are enough. The next is then below 1e-17 / ν in θ′ and in θ, which does
 * not show even in the nodes beside 0, of size 1 / ν. This halves the work of the sum.
 */
function reachOf(series: number[], terms: number, nu: number): number {
  if (terms === series.length) return Infinity;
  return (1e-17 / (nu * (2 * terms + 1) * Math.abs(series[terms]))) ** (1 / terms);
}

function asymptoticRule(n: number, weighting: Weighting): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  const nu = n + 0.5;
  const series = angleSeries(nu);
  const spacing = ddDiv(DD_PI, dd(nu));
  const grid = new AngleGrid(2 * n + 1);
  let terms = 0;
  let reach = 0;
  for (let k = 1; 2 * k <= n + 1; k++) {
    // Everything is held as a small correction to its leading term, so that its rounding does not show.
    const b = (k - 0.25) * Math.PI;
    let offset = 0; // jₖ − b
    let factor = 0; // 2 / (π jₖ J₁(jₖ)²) − 1, which is d offset / db
    if (k <= ZERO_OFFSETS.length) {
      offset = ZERO_OFFSETS[k - 1];
      factor = BESSEL_FACTORS[k - 1];
    } else {
      const z = 1 / (b * b);
      for (let i = ZERO_OFFSET_SERIES.length - 1; i >= 0; i--) {
        offset = (offset + ZERO_OFFSET_SERIES[i]) * z;
        factor = (factor - (2 * i + 1) * ZERO_OFFSET_SERIES[i]) * z;
      }
      offset *= b;
    }

    const a = (b + offset) / nu;
    const square = a * a;
    while (square > reach) reach = reachOf(series, ++terms, nu);
    let stretch = 0; // θ / a − 1
    let slope = 0; // θ′ − 1
    for (let i = terms - 1; i >= 0; i--) {
      stretch = stretch * square + series[i];
      slope = slope * square + (2 * i + 1) * series[i];
    }

    grid.moveTo(n + 1 - 2 * k, -(offset / nu + a * stretch)); // π / 2 − θ
    nodes[n - k] = 2 * k > n ? 0 : grid.sin;
    weights[n - k] = grid.cos * (spacing.hi + (spacing.lo + spacing.hi * (slope + factor + slope * factor)));
  }
  mirror(nodes, -1);
  mirror(weights, 1);
  return unweightedRule(nodes, weights, weighting);
}

/** The rules below `LEAST_ASYMPTOTIC_ORDER` that have been asked for, by n. They are few, and the commonest of all. */
const smallRules: (Rule | undefined)[] = [];

function copiedRule(n: number, weighting: Weighting): Rule {
  const kept = (smallRules[n] ??= classicalRule(new JacobiEquation(dd(0), dd(0)), n, "standard"));
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    nodes[i] = kept.nodes[i];
    weights[i] = kept.weights[i];
  }
  return unweightedRule(nodes, weights, weighting);
}

/**
 * The n-point Gauss-Legendre rule for ∫ f(x) dx over [−1, 1], exact for polynomials up to degree 2n − 1.
 *
 * n is from 1 to 10⁷, in linear time. Nodes are within 3 ulp and weights within 10.
 *
 * @example
 * ```ts
 * gaussLegendre(3).nodes[2]; // 0.7745966692414834
 * applyRule(gaussLegendre(12), Math.exp, 0, 1); // 1.71828182845904…
 * ```
 */
export function gaussLegendre(n: number, options?: RuleOptions): Rule {
  const weighting = checkRuleArguments("gaussLegendre", n, options);
  return n >= LEAST_ASYMPTOTIC_ORDER ? asymptoticRule(n, weighting) : copiedRule(n, weighting);
}
