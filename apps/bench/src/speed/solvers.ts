// The problems of the solvers' rows, as functions of their parameters. gsl.cpp has GSL's side.
import { findRoot, newton } from "@lemniscate/fixed-point";
import { integrate } from "@lemniscate/gauss-quadrature";
import { powerSeries, sumSeries } from "@lemniscate/series";
import type { Scalar } from "../peers/javascript";

export const SOLVER_CALLS: Record<string, Scalar> = {
  "integrate.smooth": (a) => integrate((x) => Math.exp(a * x), 0, 1).value,
  "integrate.peak": (a) => integrate((x) => 1 / (a + x * x), -1, 1).value,
  "integrate.singular": (a) => integrate((x) => Math.exp(a * x) / Math.sqrt(x), 0, 1).value,
  "integrate.infinite": (a) => integrate((x) => Math.exp(-a * x * x), -Infinity, Infinity).value,
  "findRoot.kepler": (e, mean) => findRoot((x) => x - e * Math.sin(x) - mean, 0, Math.PI).value,
  "newton.kepler": (e, mean) =>
    newton(
      (x) => x - e * Math.sin(x) - mean,
      (x) => 1 - e * Math.cos(x),
      Math.PI,
    ).value,
  "sumSeries.geometric": (x) => sumSeries((j) => x ** j).value,
  "powerSeries.logarithm": (x) => powerSeries((j) => 1 / (j + 1), x).value,
  "powerSeries.carried": (x) => powerSeries((j) => 1 / (j + 1), x).value,
  "sumSeries.basel": (a) => sumSeries((j) => a / (j * j), { start: 1 }).value,
};

/** The same sums as one would write them by hand, with no estimate of the error. */
export const PLAIN_LOOPS: Record<string, Scalar> = {
  "sumSeries.geometric": (x) => {
    let sum = 0;
    for (let j = 0, term = 1; term > Number.EPSILON * sum; j++) sum += term = x ** j;
    return sum;
  },
  "powerSeries.logarithm": (x) => {
    let sum = 0;
    for (let j = 0, term = 1; term > Number.EPSILON * sum; j++) sum += term = x ** j / (j + 1);
    return sum;
  },
  "powerSeries.carried": (x) => {
    let sum = 0;
    for (let j = 0, term = 1, power = 1; term > Number.EPSILON * sum; j++, power *= x) sum += term = power / (j + 1);
    return sum;
  },
  // No loop can finish this sum. These terms give six digits.
  "sumSeries.basel": (a) => {
    let sum = 0;
    for (let j = 1; j <= 1e6; j++) sum += a / (j * j);
    return sum;
  },
};
