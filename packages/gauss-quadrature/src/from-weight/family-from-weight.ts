import { outOfRange, requireFunction, requireInteger, requireNumber } from "@lemniscate/core";
import { defineFamily, type Family, type Recurrence } from "@lemniscate/orthopoly";
import { discretize } from "./discretize";
import type { Coefficients } from "./stieltjes";
import { CALLER, Weight } from "./weight";

/** The work grows as the square of the degree, and takes seconds here. */
const MAX_DEGREE = 1000;

/** A diagonal entry this small beside its neighbour is the rounding of 0. */
const SYMMETRIC = 16 * Number.EPSILON;

function recurrenceOf({ alpha, beta }: Coefficients): Recurrence {
  // With every α exactly 0, the polynomials are exactly even or odd and the rules exactly symmetric.
  const isSymmetric = alpha.every((entry, k) => Math.abs(entry) <= SYMMETRIC * beta[k + 1]);
  // The norm of the last polynomial reads one step further, whose own α and β cancel. Any values serve for them.
  const centre = (k: number): number => (isSymmetric ? 0 : (alpha[k] ?? 0));
  const width = (k: number): number => beta[Math.min(k, alpha.length)];
  const [c0, c1] = [1 / beta[0], 1 / beta[0] / beta[1]];
  return {
    A: (n) => 1 / width(n),
    B: (n) => 0 - centre(n - 1) / width(n),
    C: (n) => width(n - 1) / width(n),
    c0,
    c1,
    c2: 0 - centre(0) * c1,
  };
}

/** The same family, refusing every degree above the one that was computed. */
function upTo(degree: number, family: Family): Family {
  const limited =
    <Rest extends unknown[], Result>(name: string, method: (n: number, ...rest: Rest) => Result) =>
    (n: number, ...rest: Rest): Result => {
      if (n > degree) throw outOfRange(`family.${name}`, "n", `at most ${degree}, the degree given to ${CALLER}`, n);
      return method(n, ...rest);
    };
  const { recurrence, mass, domain, classical, weight } = family;
  const [A, B, C] = (["A", "B", "C"] as const).map((name) => limited(`recurrence.${name}`, recurrence[name]));
  return Object.freeze({
    recurrence: Object.freeze({ ...recurrence, A, B, C }),
    mass,
    domain,
    classical,
    weight,
    evaluate: limited("evaluate", family.evaluate),
    derivative: limited("derivative", family.derivative),
    evaluateMany: limited("evaluateMany", family.evaluateMany),
    sequence: limited("sequence", family.sequence),
    coefficients: limited("coefficients", family.coefficients),
    roots: limited("roots", family.roots),
    norm: limited("norm", family.norm),
    orthonormal: limited("orthonormal", family.orthonormal),
    weighted: limited("weighted", family.weighted),
    sum(coefficients: ArrayLike<number>, x: number): number {
      if (!(coefficients?.length > degree + 1)) return family.sum(coefficients, x);
      throw outOfRange("family.sum", "coefficients", `no longer than ${degree + 1}`, coefficients);
    },
  });
}

/**
 * The orthonormal polynomials of a weight on [a, b], up to a degree from 1 to 1000. `gaussRule` gives their rules of up
 * to that many nodes, and any higher degree is a RangeError.
 *
 * Either limit may be infinite. The weight may have peaks, kinks and jumps, and be singular like a power or a logarithm
 * at a, b or 0. It may be NaN or Infinity where it has faded. It is sampled until the inner products of the polynomials
 * have settled, as a rule to rounding level, and a `ConvergenceError` is thrown if they stay in doubt by more than 1e-10
 * and the spacing of the doubles explains no more. A weight that is negative or NaN, lacks the moments up to twice the
 * degree, or underflows where they need it, is a RangeError. A peak that leaves no trace in any sample cannot be seen.
 *
 * @example
 * ```ts
 * // ∫ −log(x) cos x dx over [0, 1], from eight values of the cosine
 * const family = familyFromWeight((x) => -Math.log(x), 0, 1, 8);
 * applyRule(gaussRule(family, 8), Math.cos); // 0.94608307036718…
 * ```
 */
export function familyFromWeight(weight: (x: number) => number, a: number, b: number, degree: number): Family {
  requireFunction(CALLER, "weight", weight);
  requireNumber(CALLER, "a", a);
  requireNumber(CALLER, "b", b);
  if (!(a < Infinity)) throw outOfRange(CALLER, "a", "finite or -Infinity", a);
  if (!(b > a)) throw outOfRange(CALLER, "b", `greater than ${a}`, b);
  requireInteger(CALLER, "degree", degree, 1, MAX_DEGREE);
  const coefficients = discretize(new Weight(weight), a, b, degree);
  const recurrence = recurrenceOf(coefficients);
  const mass = coefficients.beta[0] ** 2;
  if (!(mass > 0 && mass < Infinity && recurrence.c1 > 0 && recurrence.c1 < Infinity)) {
    throw new RangeError(`${CALLER}: the first moments of weight are beyond the range of doubles. Scale it or x`);
  }
  return upTo(degree, defineFamily({ ...recurrence, mass, weight, domain: [a, b] }));
}
