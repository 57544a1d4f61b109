// The Laguerre, Gegenbauer and Jacobi polynomials are polynomials in their parameters too, so they exist where the weight
// does not. These formulas never divide by a parameter, and each is written once for both number types.
import { wide, type Wide } from "@lemniscate/core";

/** What `Wide` and `BigFloat` have in common. */
export interface Real<T> {
  plus(term: T | number): T;
  minus(term: T | number): T;
  times(factor: T | number): T;
}

/** Turns a double into the number type in use. */
export type Lift<T> = (x: number) => T;

/**
 * The recurrence (k + 1) cₖ₊₁ = ((slope + slopeStep k) x + offset + offsetStep k) cₖ + gain (lag − k) cₖ₋₁, with c₀ = 1,
 * for the Taylor coefficients of a generating function.
 */
export interface Expansion<T> {
  slope: T;
  slopeStep: number;
  offset: T;
  offsetStep: number;
  gain: T;
  lag: T;
}

export interface Formulas {
  /** The true degree of Yₙ, which is negative if Yₙ is 0 everywhere. */
  degree(n: number): number;
  /** Where the true degree d is below n, Yₙ is this multiple of the polynomial whose index is d. The default is 1. */
  dropFactor?(n: number, d: number): Wide;
  /** The expansion whose cₙ is Yₙ(x), for the family whose parameters are raised by `shift`. */
  expansion<T extends Real<T>>(lift: Lift<T>, n: number, x: number, shift: number): Expansion<T>;
  /** The m-th derivative of Yₙ is scaleᵐ (base)ₘ times Yₙ₋ₘ with parameters raised by m. Without a base, (base)ₘ is 1. */
  differentiation(n: number): { scale: number; base?: Wide };
  /** The coefficients of D Yₙ = (A x + B) Yₙ₋₁ − C Yₙ₋₂, for n ≥ 1. D may be 0. */
  step<T extends Real<T>>(lift: Lift<T>, n: number): [A: T, B: T, C: T, D: T];
  /** The differential equation at x = 0, as U y⁽ʲ⁺²⁾ + V y⁽ʲ⁺¹⁾ + (n − j) W y⁽ʲ⁾ = 0 (DLMF Table 18.8.1). */
  equation<T extends Real<T>>(lift: Lift<T>, n: number, j: number): [U: number, V: T, W: T];
  /** Whether Yₙ is even or odd with n. */
  isSymmetric: boolean;
}

/** From the generating function (1 − t)^(−α − 1) exp(xt / (t − 1)) (DLMF 18.12.13, 18.9.23). */
export function laguerreFormulas(alpha: number): Formulas {
  return {
    isSymmetric: false,
    degree: (n) => n,
    expansion(lift, _n, _x, shift) {
      const a = lift(alpha).plus(shift);
      return { slope: lift(-1), slopeStep: 0, offset: a.plus(1), offsetStep: 2, gain: lift(1), lag: a.times(-1) };
    },
    differentiation: () => ({ scale: -1 }),
    step: (lift, n) => [lift(-1), lift(alpha).plus(2 * n - 1), lift(alpha).plus(n - 1), lift(n)],
    equation: (lift, _n, j) => [0, lift(alpha).plus(j + 1), lift(1)],
  };
}

/** From the generating function (1 − 2xt + t²)^(−λ) (DLMF 18.12.4, 18.9.19). */
export function gegenbauerFormulas(lambda: number): Formulas {
  const twicePlus = <T extends Real<T>>(lift: Lift<T>, k: number): T => lift(lambda).times(2).plus(k);
  return {
    isSymmetric: true,
    // For a negative integer λ the generating function is a polynomial in t of degree −2λ that reads the same backwards.
    degree: (n) => (Number.isInteger(lambda) && lambda < 0 ? Math.min(n, -2 * lambda - n) : n),
    expansion(lift, _n, _x, shift) {
      const slope = twicePlus(lift, 2 * shift);
      return { slope, slopeStep: 2, offset: lift(0), offsetStep: 0, gain: lift(1), lag: lift(1).minus(slope) };
    },
    differentiation: () => ({ scale: 2, base: wide(lambda) }),
    step: (lift, n) => [twicePlus(lift, 2 * n - 2), lift(0), twicePlus(lift, n - 2), lift(n)],
    equation: (lift, n, j) => [1, lift(0), twicePlus(lift, n + j)],
  };
}

/**
 * By DLMF 18.5.8, Pₙ is the coefficient of tⁿ in (1 + t (x + 1) / 2)^(n + α) (1 + t (x − 1) / 2)^(n + β). The recurrence
 * of those coefficients, unlike that in the degree, has no pole where α + β is a negative integer.
 */
export function jacobiFormulas(alpha: number, beta: number): Formulas {
  const sumPlus = <T extends Real<T>>(lift: Lift<T>, k: number): T => lift(alpha).plus(beta).plus(k);
  const sum = alpha + beta;
  const hasWholeSum = Number.isInteger(sum) && sum - alpha === beta && sum - beta === alpha;
  return {
    isSymmetric: alpha === beta,
    // The coefficient of (x − 1)ᵏ has the factors (n + α + β + 1)ₖ and (α + k + 1)ₙ₋ₖ (DLMF 18.5.7).
    degree(n) {
      const last = -(n + sum + 1);
      if (!(hasWholeSum && last >= 0 && last < n)) return n;
      return Number.isInteger(alpha) && alpha >= -n && alpha < -last ? -1 : last;
    },
    // This is the ratio of the two coefficients of (x − 1)ᵈ.
    dropFactor(n, d) {
      let factor = wide(1);
      for (let k = d + 1; k <= n; k++) factor = factor.times(wide(alpha).plus(k)).over(k);
      return factor;
    },
    expansion(lift, n, x, shift) {
      const total = sumPlus(lift, 2 * (n + shift));
      const offset = lift(alpha).minus(beta).times(0.5);
      const gain = lift(x).minus(1).times(lift(x).plus(1)).times(0.25);
      return { slope: total.times(0.5), slopeStep: -1, offset, offsetStep: 0, gain, lag: total.plus(1) };
    },
    differentiation: (n) => ({ scale: 0.5, base: sumPlus<Wide>(wide, n + 1) }),
    // DLMF 18.9.2, with the common factors of the first step cancelled.
    step(lift, n) {
      const difference = lift(alpha).minus(beta);
      if (n === 1) return [sumPlus(lift, 2), difference, lift(0), lift(2)];
      const [low, middle, high] = [2, 1, 0].map((j) => sumPlus(lift, 2 * n - j));
      const [a, b] = [alpha, beta].map((parameter) => lift(parameter).plus(n - 1));
      return [
        low.times(middle).times(high),
        middle.times(difference).times(sumPlus(lift, 0)),
        a.times(b).times(high).times(2),
        low.times(sumPlus(lift, n)).times(2 * n),
      ];
    },
    equation: (lift, n, j) => [1, lift(beta).minus(alpha), sumPlus(lift, n + j + 1)],
  };
}
