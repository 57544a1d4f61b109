// Every classical polynomial is a multiple of one of two hypergeometric polynomials of degree m in a variable t:
//
//   Jacobi's    pₘ(t) = ₂F₁(−m, m + a + b − 1; a; t)   on 0 < t < 1 (DLMF 18.5.7),
//   Laguerre's  pₘ(t) = ₁F₁(−m; a; t)                  on t > 0     (DLMF 18.5.12).
//
// Here a = α + 1 and b = β + 1, which are positive, so that no sum of them and a whole number cancels. A symmetric family
// is one of the two in x², of half the degree, with a = 1/2, or with a = 3/2 and a factor x (DLMF 18.7(ii)).
import type { DoubleDouble } from "@lemniscate/core";
import { lowestTestedDegree, spikeAt } from "./error-model";
import { fillJacobi, fillJacobiLoosely, fillLaguerre, Plain } from "./row-formulas";
import { NONE } from "./running-product";

/** How t depends on x. */
export enum Variable {
  /** t = rate · x². */
  Square,
  /** t = x. */
  Identity,
  /** t = (1 − x) / 2. */
  FromOne,
}

/** A scale that starts at `start` and gains the factor sign · (k + whole + parameter) / k at degree k. */
export interface Binomial {
  readonly start: number;
  readonly sign: number;
  readonly whole: number;
  readonly parameter: number;
}

/** The scale (α + 1)ₖ / k! of the Jacobi and Laguerre polynomials (DLMF Table 18.6.1). */
export function standardScale(alpha: number): Binomial {
  return { start: 1, sign: 1, whole: 0, parameter: alpha };
}

/** The scale (−1)ᵏ (λ)ₖ / k! of the even Gegenbauer polynomials, or 2λ (−1)ᵏ (λ + 1)ₖ / k! of the odd ones. */
export function gegenbauerScale(lambda: number, odd: number): Binomial {
  return { start: odd ? 2 * lambda : 1, sign: -1, whole: odd - 1, parameter: lambda };
}

export interface Reduction {
  readonly variable: Variable;
  /** A power of two, which is 1 unless the variable is a square. */
  readonly rate: number;
  /** κ is 1 for Jacobi's polynomial and 0 for Laguerre's. */
  readonly kappa: number;
  readonly a: DoubleDouble;
  /** 0 for Laguerre's polynomial. */
  readonly b: DoubleDouble;
  /** The factor between pₖ and the family's polynomial, if it has this form, which is quick to work out. */
  readonly binomial: Binomial | undefined;
  /** Writes e and c into a range of rows. */
  readonly fill: (rows: Float64Array, first: number, last: number, reduction: Reduction) => void;
  /** The error, in units, that error-model.ts may predict. */
  readonly tolerance: number;
  /** The Spike constant of that model, or 0. */
  readonly spike: number;
  /** Lower degrees are accurate enough everywhere. */
  readonly testedFrom: number;
}

/** The documented limit of every family but `jacobi` and `gegenbauer`. */
const TOLERANCE = 12;

/** With large parameters p shrinks fast, the steps cancel, and the errors outgrow the model. */
const LARGE_TOLERANCE = 9;

/** For the families without parameters, which have b ≥ 1/2. */
export function jacobiReduction(variable: Variable, a: DoubleDouble, b: DoubleDouble, binomial?: Binomial): Reduction {
  return {
    variable,
    rate: 1,
    kappa: 1,
    a,
    b,
    binomial,
    fill: fillJacobi,
    tolerance: TOLERANCE,
    spike: 0,
    testedFrom: 1,
  };
}

/**
 * The tolerance of `jacobi` and `gegenbauer`. Part of their limit of 32 goes on plain first rows, which make a new family
 * cheap. Their errors also outgrow the model as a + b grows, or as a or b nears 0.
 */
export function looseTolerance(a: number, b: number): number {
  if (a + b >= Plain.Sum) return LARGE_TOLERANCE;
  if (a < 0.25 || b < 0.25) return a + b < 0.5 ? 8 : 14;
  return Math.max(TOLERANCE, 24 - Math.floor(a + b));
}

export function looseJacobiReduction(
  variable: Variable,
  a: DoubleDouble,
  b: DoubleDouble,
  binomial?: Binomial,
): Reduction {
  const fill = binomial && a.hi + b.hi < Plain.Sum ? fillJacobiLoosely : fillJacobi;
  const tolerance = looseTolerance(a.hi, b.hi);
  const testedFrom = variable === Variable.FromOne ? 1 : lowestTestedDegree(1, a.hi, b.hi, tolerance);
  return { variable, rate: 1, kappa: 1, a, b, binomial, fill, tolerance, spike: spikeAt(b.hi), testedFrom };
}

export function laguerreReduction(variable: Variable, a: DoubleDouble, rate: number, binomial?: Binomial): Reduction {
  const tolerance = a.hi > 4 ? LARGE_TOLERANCE : TOLERANCE;
  const testedFrom = lowestTestedDegree(0, a.hi, 0, tolerance);
  return {
    variable,
    rate,
    kappa: 0,
    a,
    b: NONE,
    binomial,
    fill: fillLaguerre,
    tolerance,
    spike: 0,
    testedFrom,
  };
}

/** t, which is rounded unless it is x itself. */
export function variableAt({ variable, rate }: Reduction, x: number): number {
  return variable === Variable.Square ? rate * x * x : variable === Variable.Identity ? x : 0.5 - 0.5 * x;
}
