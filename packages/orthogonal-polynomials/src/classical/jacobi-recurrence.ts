import { dd, ddAdd, ddDiv, ddMul, ddScale, ddSub, ddSum, type DoubleDouble } from "@lemniscate/core";
import type { MonicStep } from "./definition";
import { Variable, type Binomial, type jacobiReduction, type Reduction } from "./reduction";
import { NONE, type RunningProduct } from "./running-product";

/** a + k for a double k. */
export const plus = (a: DoubleDouble, k: number): DoubleDouble => ddAdd(a, dd(k));

/**
 * The monic recurrence for the weight (1 − x²)^(λ − 1/2): βₖ = k (k + 2λ − 1) / (4 (k + λ) (k + λ − 1)).
 * In β₁ the factor λ is cancelled, since it may be 0.
 */
export function symmetricStep(k: number, lambda: DoubleDouble): MonicStep {
  const part = k > 1 ? ddDiv(plus(ddScale(lambda, 1), k - 1), plus(lambda, k - 1)) : dd(2);
  return [dd(0), k ? ddDiv(ddMul(part, dd(k / 4)), plus(lambda, k)) : dd(0)];
}

/**
 * The monic recurrence for the weight (1 − x)^a (1 + x)^b (DLMF 18.9.2). With s = a + b, the general formulas read
 * 0/0 in α₀ at s = 0 and in β₁ at s = −1, so those two have the common factor cancelled.
 */
export function jacobiStep(k: number, a: DoubleDouble, b: DoubleDouble): MonicStep {
  const sum = ddAdd(a, b);
  // Grouped so that a + b + 2 keeps its digits when both are near −1.
  const shifted = (j: number): DoubleDouble => ddAdd(plus(a, j / 2), plus(b, j / 2));
  const alpha = ddDiv(ddSub(b, a), shifted(2 * k + 2));
  if (k === 0) return [alpha, dd(0)];
  const middle = shifted(2 * k);
  const ends = ddDiv(ddMul(plus(a, k), plus(b, k)), ddMul(ddMul(middle, middle), plus(middle, 1)));
  const rest = k > 1 ? ddDiv(ddMul(shifted(k), dd(4 * k)), plus(middle, -1)) : dd(4);
  return [ddMul(alpha, ddDiv(sum, middle)), ddMul(ends, rest)];
}

/** The reduction that `reduce` makes for the weight (1 − x)^alpha (1 + x)^beta. */
export function reduceJacobi(
  reduce: typeof jacobiReduction,
  alpha: number,
  beta: number,
  order: number,
  odd: number,
  binomial?: Binomial,
): Reduction {
  return alpha === beta
    ? reduce(Variable.Square, dd(odd + 0.5), ddSum(alpha, order + 1), binomial)
    : reduce(Variable.FromOne, ddSum(alpha, order + 1), ddSum(beta, order + 1), binomial);
}

/** `grow` for Cₙ^(λ). Its derivative of order i at 0 is 2ⁱ (−1)ᵏ (λ)ₖ₊ᵢ / k! for n = 2k + i (DLMF 18.5.10). */
export function growGegenbauer(scale: RunningProduct, lambda: number, k: number, order: number): void {
  scale.times(k + order - 1, { hi: lambda, lo: 0 }, -k, NONE);
}

/**
 * `grow` for Pₙ^(α, β). Its derivative of order i is (n + α + β + 1)ᵢ / 2ⁱ times the polynomial of degree n − i with
 * both parameters raised by i (DLMF 18.9.15). Degree k is (α + 1)ₖ / k! at 1, and if α = β, degree 2k is
 * (−¼)ᵏ (α + k + 1)ₖ / k! at 0 (DLMF Table 18.6.1).
 */
export function growJacobi(scale: RunningProduct, alpha: number, beta: number, k: number, order: number): void {
  const parameter = { hi: alpha, lo: 0 };
  if (alpha !== beta) scale.times(order + k, parameter, k, NONE);
  else scale.times(order + 2 * k - 1, parameter, order + k, parameter).times(order + 2 * k, parameter, -4 * k, NONE);
  if (order === 0) return;
  const total = ddAdd(ddSum(alpha, 1), ddSum(beta, 1));
  const stride = alpha === beta ? 2 : 1;
  const top = stride * k + order;
  for (let n = top; n > top - stride; n--) scale.times(n + order - 2, total, n - 2, total);
}
