import { requireNumber, scaleByPowerOfTwo } from "@lemniscate/core";
import { extremePoints } from "./extrema";
import { antiderivativeOf, derivativeOf, splitRadius, type Refit, type ScaledSeries } from "./scaled-series";
import { integrate, valueAt } from "./series";
import { findZeros } from "./zeros";

/** A Chebyshev series on an interval [a, b], from `approximate` or `fit`. Only `roots` may call the function again. */
export interface Approximation {
  /** The cₖ in Σ cₖ Tₖ(t), where t = (2x − a − b) / (b − a) and c₀ is not halved. Changing them affects nothing. */
  readonly coefficients: Float64Array;

  /**
   * The series at x. More than a few ulps outside [a, b] it says nothing about the function, and gives NaN.
   *
   * @example
   * ```ts
   * approximate(Math.exp, 0, 2).evaluate(1); // 2.71828182845904…
   * ```
   */
  evaluate(x: number): number;

  /**
   * The derivative of the series. With n terms, its error relative to the function's size over (b − a) / 2 is about
   * n times that of the series, and up to n² times at the ends.
   *
   * @example
   * ```ts
   * approximate(Math.sin, 0, 2).derivative().evaluate(1); // 0.5403023058681…
   * ```
   */
  derivative(): Approximation;

  /**
   * The integral from a to x, as accurate as the series.
   *
   * @example
   * ```ts
   * approximate((x) => 1 / x, 1, 3).antiderivative().evaluate(2); // 0.69314718055994…
   * ```
   */
  antiderivative(): Approximation;

  /**
   * The integral from a to b, as accurate as the series.
   *
   * @example
   * ```ts
   * approximate((x) => 4 / (1 + x * x), 0, 1).integral(); // 3.14159265358979…
   * ```
   */
  integral(): number;

  /**
   * The roots in [a, b], ascending, ends included and a multiple root once. The time is nearly proportional to the number
   * of terms.
   *
   * Where f is too small beside its largest value for the series to show its roots, f is fitted again on that stretch
   * alone, within a new budget of `maxEvaluations`; if that is not enough, it throws a `ConvergenceError`. An f that has
   * changed since the first fit, or now throws, is not used. A place where even the closest fit comes within its error of
   * 0 counts as a root, unless it stays there for over a sixteenth of the interval without changing sign, as a tail that
   * underflows does.
   *
   * @example
   * ```ts
   * approximate(Math.cos, 0, 2).roots()[0]; // 1.57079632679489…
   * ```
   */
  roots(): Float64Array;

  /**
   * From `approximate`, an estimate from above of the largest absolute error on [a, b], rounding included. From `fit`, the
   * weighted rms residual. A derivative multiplies it by 2n² / (b − a) for degree n, which is the worst case at the ends,
   * and an antiderivative by b − a.
   *
   * @example
   * ```ts
   * approximate(Math.exp, 0, 1, { tolerance: 1e-6 }).error < 3e-6; // true
   * ```
   */
  readonly error: number;

  /**
   * The least value of the series on [a, b], ends included, and an x where it is taken; a for a constant. The value is as
   * accurate as the series, and x as a root of its derivative. The time is nearly proportional to the number of terms.
   *
   * @example
   * ```ts
   * approximate(Math.cos, 0, 5).minimum().x; // 3.141592653589…
   * ```
   */
  minimum(): { x: number; value: number };

  /**
   * The greatest value of the series on [a, b] and an x where it is taken, found as `minimum` is.
   *
   * @example
   * ```ts
   * approximate((x) => x * Math.exp(-x), 0, 9).maximum().value; // 0.36787944117144…
   * ```
   */
  maximum(): { x: number; value: number };
}

/** The error that a series reports, on the scale of its coefficients, and the degree of the terms that make up that error. */
export interface Accuracy {
  error: number;
  degree: number;
}

/** `newRefit` starts a budget for fitting parts of the interval again. `evaluate` gives NaN beyond `reach`. */
export function approximation(
  series: ScaledSeries,
  { error, degree }: Accuracy,
  newRefit: () => Refit,
  reach = series.interval,
): Approximation {
  const { interval, c, exponent } = series;
  /** The approximation to a derivative or an integral. Only a part that starts at a has the same integral from its start. */
  const derived = (operation: (series: ScaledSeries) => ScaledSeries, accuracy: Accuracy): Approximation => {
    const newDerivedRefit = (): Refit => {
      const refit = newRefit();
      return (part, wanted) => {
        const closer = operation === derivativeOf || part.a === interval.a ? refit(part, wanted) : undefined;
        return closer && operation(closer);
      };
    };
    return approximation(operation(series), accuracy, newDerivedRefit, reach);
  };
  const { radius, shift } = splitRadius(interval);
  // A point such as a + i · step can miss an end by a rounding or two.
  const slack = 4 * reach.resolution;
  const evaluate = (x: number): number => {
    requireNumber("approximation.evaluate", "x", x);
    if (!(reach.a - x <= slack && x - reach.b <= slack)) return NaN;
    return scaleByPowerOfTwo(valueAt(c, interval.toUnit(x)), exponent);
  };
  let extremes: [number, number] | undefined;
  const extremum = (which: number): { x: number; value: number } => {
    const x = interval.fromUnit((extremes ??= extremePoints(c))[which]);
    return { x, value: evaluate(x) };
  };
  return Object.freeze({
    coefficients: c.map((value) => scaleByPowerOfTwo(value, exponent)),
    error: scaleByPowerOfTwo(error, exponent),
    evaluate,
    // By Markov's inequality, the slope of a polynomial on [−1, 1] is at most degree² times its size.
    derivative: (): Approximation => derived(derivativeOf, { error: radius && (error * degree ** 2) / radius, degree }),
    antiderivative: (): Approximation => derived(antiderivativeOf, { error: 2 * error * radius, degree: degree + 1 }),
    integral: (): number => scaleByPowerOfTwo(integrate(c) * radius, exponent + shift),
    roots: (): Float64Array => Float64Array.from(new Set(findZeros(series, newRefit()))),
    minimum: () => extremum(0),
    maximum: () => extremum(1),
  });
}
