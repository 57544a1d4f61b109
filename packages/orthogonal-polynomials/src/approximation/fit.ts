import { outOfRange, requireInteger, requireOptions, RunningSum } from "@lemniscate/core";
import { approximation, type Approximation } from "./approximation";
import { CALLER, Data } from "./data";
import { LeastSquares } from "./least-squares";
import { valueAt } from "./series";

/** The triangle of this degree takes 32 MB. */
const MOST_DEGREE = 2000;

/** The most that points · (degree + 1)² may be, which is a few minutes of work. */
const MOST_WORK = 1e11;

/** A run of this many points per unknown is long enough that merging its triangle adds little to the work. */
const RUN_PER_UNKNOWN = 32;

/**
 * The equations Σ cₖ Tₖ(t) = y − mean for the points from `start` up to `end`. Halves are factored apart and merged, as in
 * pairwise summation, so that rounding errors do not grow with the number of points.
 */
function factor(data: Data, unknowns: number, start: number, end: number): LeastSquares {
  if (end - start > 2 * RUN_PER_UNKNOWN * unknowns) {
    const middle = Math.floor((start + end) / 2);
    return factor(data, unknowns, start, middle).absorb(factor(data, unknowns, middle, end));
  }
  const problem = new LeastSquares(unknowns);
  const equation = new Float64Array(unknowns + 1);
  for (let i = start; i < end; i++) {
    const weight = data.weight(i);
    if (weight === 0) continue;
    const t = data.interval.toUnit(data.xs[i]);
    equation[0] = 1;
    equation[1] = t;
    for (let k = 2; k < unknowns; k++) equation[k] = 2 * t * equation[k - 1] - equation[k - 2];
    equation[unknowns] = data.y(i) - data.mean;
    problem.add(equation, weight);
  }
  return problem;
}

/** The weighted root mean square of the residuals that this very series leaves. */
function rmsResidual(data: Data, c: Float64Array): number {
  const squares = new RunningSum();
  const weights = new RunningSum();
  for (let i = 0; i < data.xs.length; i++) {
    const weight = data.weight(i);
    if (weight === 0) continue;
    const residual = data.y(i) - valueAt(c, data.interval.toUnit(data.xs[i]));
    squares.add(weight * residual * residual);
    weights.add(weight);
  }
  return Math.sqrt(squares.value / weights.value);
}

/**
 * The polynomial p of this degree that minimizes Σ wᵢ (yᵢ − p(xᵢ))², as a Chebyshev series on the range of the xs. Its
 * `error` is the rms residual √(Σ wᵢ (yᵢ − p(xᵢ))² / Σ wᵢ). The weights are 1 by default; for standard deviations σ, give
 * 1 / σ². A point of weight 0 is left out of the fit and its interval, but `evaluate` still reaches it.
 *
 * The data must be finite, and may be in any order and at any offset or scale. The degree must be below the number of
 * different xs with weight, and at most 2,000. The time is proportional to points · (degree + 1)², which may be at most
 * 10¹¹, and the data are not copied.
 *
 * The method is a QR factorization, so the result is the exact fit to data that differ from these by rounding. Where
 * doubles cannot hold the exact fit, as for degree 99 through 100 evenly spaced noisy points, the result is a smoother
 * polynomial, and `error` says by how much it misses.
 *
 * @example
 * ```ts
 * const trend = fit([2020, 2021, 2022, 2023], [1, 3, 2, 6], 1);
 * trend.evaluate(2022.3); // 4.1…
 * trend.error; // 1.02469507659…
 * ```
 */
export function fit(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  degree: number,
  options?: { weights?: ArrayLike<number> },
): Approximation {
  requireInteger(CALLER, "degree", degree, 0, MOST_DEGREE);
  requireOptions(CALLER, options, ["weights"]);
  const data = new Data(xs, ys, options?.weights);
  const unknowns = degree + 1;
  const distinct = data.countDistinct(unknowns);
  if (distinct < unknowns) {
    throw outOfRange(CALLER, "degree", `less than ${distinct}, the number of different xs with weight`, degree);
  }
  const affordable = Math.floor(Math.sqrt(MOST_WORK / xs.length)) - 1;
  if (degree > affordable) throw outOfRange(CALLER, "degree", `at most ${affordable} for ${xs.length} points`, degree);

  // Rounding adds about ε |c| a term to each residual when the series is evaluated. Counting that in changes a well-posed fit by
  // less than its own rounding, and keeps an ill-posed one from huge coefficients that would cancel to noise.
  const damping = (unknowns * Number.EPSILON) ** 2 * data.leastWeight * data.totalWeight;
  const c = factor(data, unknowns, 0, xs.length).damp(damping).solve();
  c[0] += data.mean;

  // For its roots the polynomial is exact but for rounding, and there is no function to sample again.
  const rounding = 4 * Number.EPSILON * c.reduce((sum, term) => sum + Math.abs(term), 0);
  const series = { interval: data.interval, c, exponent: data.exponent, error: rounding, order: 0 };
  return approximation(series, { error: rmsResidual(data, c), degree }, () => () => undefined, data.reach);
}
