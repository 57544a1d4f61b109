// Kronrod's extension adds the n + 1 roots of the Stieltjes polynomial E, which is orthogonal to every polynomial of
// degree up to n under the sign-changing weight Pₙ. Both E and Pₙ are held as Chebyshev series, in double-double.
import { dd, ddAdd, ddDiv, ddMul, ddScale, ddSub, type DoubleDouble } from "@lemniscate/core";
import {
  COMMON_KEYS,
  MAX_QUADRATIC_ORDER,
  checkRuleArguments,
  mirror,
  unweightedRule,
  type Rule,
  type RuleOptions,
} from "../rule";
import { gaussLegendre } from "./legendre";

/** A Gauss-Kronrod rule, with the Gauss rule that it extends. */
export interface KronrodRule extends Rule {
  /** The weights of the embedded Gauss rule, whose nodes are those of odd index; 0 at the added nodes. */
  gaussWeights: Float64Array;
}

/** The polynomial Σ cⱼ (w^(degree − 2j) + w^(2j − degree)) in x = (w + 1/w) / 2, with a constant term counted once. */
interface ChebyshevSeries {
  degree: number;
  coefficients: DoubleDouble[];
}

/** Newton's method takes at most 5 steps from the starting angles below. */
const MAX_NEWTON_STEPS = 10;

/** A root is final once Newton's step is this share of 1 − x², which is the scale on which the weights vary. */
const SETTLED = 1e-19;

/** The running products 1, r(1), r(1) r(2), … of `count` ratios of exact doubles. */
function products(count: number, ratio: (j: number) => [number, number]): DoubleDouble[] {
  const result = [dd(1)];
  for (let j = 1; j <= count; j++) {
    const [numerator, denominator] = ratio(j);
    result.push(ddDiv(ddMul(result[j - 1], dd(numerator)), dd(denominator)));
  }
  return result;
}

/** Pₙ, whose coefficients are gⱼ gₙ₋ⱼ with gⱼ = (½)ⱼ / j!. */
function legendreSeries(n: number): ChebyshevSeries {
  const g = products(n, (j) => [j - 0.5, j]);
  return { degree: n, coefficients: g.slice(0, (n >> 1) + 1).map((value, j) => ddMul(value, g[n - j])) };
}

/** E, the polynomial part of 1 / Qₙ, where Qₙ is a multiple of w⁻ⁿ⁻¹ F(½, n + 1; n + 3/2; w⁻²). */
function stieltjesSeries(n: number): ChebyshevSeries {
  const series = products((n + 1) >> 1, (j) => [(j - 0.5) * (n + j), j * (n + j + 0.5)]);
  const reciprocal = [dd(1)];
  for (let j = 1; j < series.length; j++) {
    let sum = dd(0);
    for (let i = 1; i <= j; i++) sum = ddSub(sum, ddMul(series[i], reciprocal[j - i]));
    reciprocal.push(sum);
  }
  return { degree: n + 1, coefficients: reciprocal };
}

/** Value and slope, by Clenshaw's recurrence two degrees at a time: Tₘ₊₂ = (4x² − 2) Tₘ − Tₘ₋₂. */
function evaluate(
  { degree, coefficients }: ChebyshevSeries,
  x: DoubleDouble,
): { value: DoubleDouble; slope: DoubleDouble } {
  const twice = ddScale(x, 1);
  const factor = ddSub(ddMul(twice, twice), dd(2));
  // b is Clenshaw's sum and d its derivative with respect to the factor.
  let [b, bBefore, d, dBefore] = [dd(0), dd(0), dd(0), dd(0)];
  for (let j = 0; j < coefficients.length - 1; j++) {
    const dNext = ddAdd(ddSub(ddMul(factor, d), dBefore), b);
    const bNext = ddAdd(ddSub(ddMul(factor, b), bBefore), coefficients[j]);
    dBefore = d;
    d = dNext;
    bBefore = b;
    b = bNext;
  }
  // The two lowest basis polynomials are 1 (which recurs as 2) and factor, or 2x and 2x (factor − 1).
  const odd = degree % 2 === 1;
  const second = odd ? ddSub(factor, dd(1)) : factor;
  const first = odd ? 0 : 1;
  const value = ddAdd(ddSub(ddMul(second, b), ddScale(bBefore, first)), coefficients[coefficients.length - 1]);
  const slope = ddMul(ddAdd(ddSub(ddMul(second, d), ddScale(dBefore, first)), b), ddScale(x, 3));
  return odd ? { value: ddMul(twice, value), slope: ddAdd(ddMul(twice, slope), ddScale(value, 1)) } : { value, slope };
}

/** The root of `series` that is near `guess`, and the slope there. */
function refineRoot(series: ChebyshevSeries, guess: number): { x: DoubleDouble; slope: DoubleDouble } {
  let x = dd(guess);
  for (let steps = 1; ; steps++) {
    const { value, slope } = evaluate(series, x);
    const step = ddDiv(value, slope);
    x = ddSub(x, step);
    if (Math.abs(step.hi) <= SETTLED * (1 - x.hi * x.hi) || steps === MAX_NEWTON_STEPS) return { x, slope };
  }
}

/**
 * The Gauss-Kronrod rule of 2n + 1 nodes for ∫ f(x) dx over [−1, 1], exact for polynomials up to degree 3n + 1. It
 * contains the nodes of `gaussLegendre(n)`, so one set of samples gives two estimates, whose difference gauges the
 * error.
 *
 * n is from 1 to 5000, and the time is quadratic in it. Nodes are within 3 ulp and weights within 10.
 *
 * @example
 * ```ts
 * const rule = gaussKronrod(3);
 * applyRule(rule, Math.exp); // 2.35040238728…
 * applyRule({ ...rule, weights: rule.gaussWeights }, Math.exp); // 2.3503369…
 * ```
 */
export function gaussKronrod(n: number, options?: RuleOptions): KronrodRule {
  const weighting = checkRuleArguments("gaussKronrod", n, options, COMMON_KEYS, 1, MAX_QUADRATIC_ORDER);
  const gauss = gaussLegendre(n, options);
  const legendre = legendreSeries(n);
  const stieltjes = stieltjesSeries(n);
  // Interpolation adds ∫ Pₙ(x) E(x) / (x − xᵢ) dx / (Pₙ E)′(xᵢ) to each weight. The integral is the same for every
  // node.
  const integral = ddDiv(dd(4), ddMul(dd(2 * n + 1), legendre.coefficients[0]));

  const nodes = new Float64Array(2 * n + 1);
  const weights = new Float64Array(2 * n + 1);
  const gaussWeights = new Float64Array(2 * n + 1);
  for (let i = n; i <= 2 * n; i++) {
    const added = i % 2 === 0;
    // The added nodes lie about halfway, in angle, between the Gauss nodes.
    const guess = added ? Math.sin((Math.PI * (i - n)) / (2 * n + 1)) : gauss.nodes[i >> 1];
    const { x, slope } = refineRoot(added ? stieltjes : legendre, guess);
    const other = evaluate(added ? legendre : stieltjes, x).value;
    const own = added ? dd(0) : ddDiv(dd(2), ddMul(ddSub(dd(1), ddMul(x, x)), ddMul(slope, slope)));
    nodes[i] = added ? x.hi : guess;
    weights[i] = ddAdd(own, ddDiv(integral, ddMul(slope, other))).hi;
    gaussWeights[i] = added ? 0 : gauss.weights[i >> 1];
  }
  mirror(nodes, -1);
  mirror(weights, 1);
  mirror(gaussWeights, 1);
  return { ...unweightedRule(nodes, weights, weighting), gaussWeights };
}
