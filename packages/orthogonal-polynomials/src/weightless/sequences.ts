// The methods that need every degree up to n, or every power of x. They always work in as many bits as they need.
import { wide, type Wide } from "@lemniscate/core";
import { settle, type BigFloat, type Precision } from "./big-float";
import type { Formulas } from "./formulas";
import { derivativeAt, leadingSign, limitAt, preciseValue, toDouble, valueOf } from "./value";

/** Y₀(x), …, Yₙ(x) by the recurrence in the degree. The one or two steps that divide by 0 are evaluated directly. */
function* ascending(formulas: Formulas, precision: Precision, n: number, x: number): Generator<BigFloat> {
  const lift = (value: number): BigFloat => precision.of(value);
  let [current, previous] = [lift(1), lift(0)];
  const advance = (k: number): BigFloat => {
    if (formulas.degree(k) < 0) return lift(0);
    const [A, B, C, D] = formulas.step(lift, k);
    if (D.isZero()) return preciseValue(formulas, precision, k, x, 0);
    return A.times(x).plus(B).times(current).minus(C.times(previous)).over(D);
  };
  yield current;
  for (let k = 1; k <= n; k++) {
    [previous, current] = [current, advance(k)];
    yield current;
  }
}

export function sequenceOf(formulas: Formulas, n: number, x: number): Float64Array {
  if (!Number.isFinite(x)) return new Float64Array(n + 1).map((_, k) => valueOf(formulas, k, x, 0));
  const values = settle((precision) => Array.from(ascending(formulas, precision, n, x), (y) => y.toWide()));
  const isOddAtZero = (k: number): boolean => x === 0 && formulas.isSymmetric && k % 2 === 1 && formulas.degree(k) > 0;
  return Float64Array.from(values, (value, k) => (isOddAtZero(k) ? x : toDouble(value)));
}

/** The limit of a sum at x = ±Infinity. Several terms can share the highest degree, and can cancel there. */
function limitOfSum(formulas: Formulas, coefficients: ArrayLike<number>, x: number): number {
  const used = Array.from(coefficients, (_, k) => k).filter((k) => coefficients[k] !== 0);
  for (let degree = used.reduce((most, k) => Math.max(most, formulas.degree(k)), 0); degree > 0; degree--) {
    const reaching = used.filter((k) => formulas.degree(k) >= degree);
    const [first] = reaching;
    if (reaching.length === 1) return limitAt(x, degree, Math.sign(coefficients[first]) * leadingSign(formulas, first));
    const terms = reaching.map((k) => derivativeAt(formulas, k, 0, degree).times(coefficients[k]));
    const total = terms.reduce((sum, term) => sum.plus(term));
    // The terms have some 20 digits, so a smaller total is their rounding.
    if (terms.every((term) => total.abs().times(1e20).exceeds(term.abs()))) return limitAt(x, degree, total.sign());
  }
  return sumOf(formulas, coefficients, 0);
}

/** Σ cₖ Yₖ(x), for at least one coefficient, all of them finite, and any x but NaN. */
export function sumOf(formulas: Formulas, coefficients: ArrayLike<number>, x: number): number {
  if (!Number.isFinite(x)) return limitOfSum(formulas, coefficients, x);
  const [sum] = settle((precision) => {
    let total = precision.of(0);
    let k = 0;
    for (const y of ascending(formulas, precision, coefficients.length - 1, x)) {
      total = total.plus(y.times(coefficients[k++]));
    }
    return [total.toWide()];
  });
  return toDouble(sum);
}

/** The Taylor coefficients at 0. The differential equation gives each derivative there from the two above it. */
export function coefficientsOf(formulas: Formulas, n: number): Float64Array {
  const coefficients = new Float64Array(n + 1);
  const degree = formulas.degree(n);
  if (degree < 0) return coefficients;
  const scales = [derivativeAt(formulas, n, 0, degree)];
  for (let j = 1; j <= degree; j++) scales.push(scales[j - 1].over(j));
  const values = settle((precision) => {
    const lift = (value: number): BigFloat => precision.of(value);
    const ratios: Wide[] = [wide(1)];
    let [current, above] = [lift(1), lift(0)];
    for (let j = degree - 1; j >= 0; j--) {
      const [U, V, W] = formulas.equation(lift, n, j);
      const total = above.times(U).plus(V.times(current));
      // Below the degree W is 0 only for a power that a symmetric polynomial lacks.
      [above, current] = [current, W.isZero() ? W : total.over(W.times(j - n))];
      ratios.push(current.toWide());
    }
    return ratios.reverse().map((ratio, j) => ratio.times(scales[j]));
  });
  coefficients.set(values.map(toDouble));
  return coefficients;
}
