import { norm } from "@lemniscate/core";
import type { VectorMap } from "../iteration/origin";
import { divide, dot } from "../vector";
import { orthogonalize } from "./secant-history";

/** One call at the point, and twelve directions: enough to settle twelve unknowns, and to find outliers among more. */
export const STABILITY_EVALUATIONS = 13;
/** The relative step of the difference quotients, √ε, which balances rounding against curvature. */
const STEP = 2 ** -26;
/** What those quotients can resolve, with a margin. */
const RESOLUTION = 2 ** -20;

/** The spectral radius of a small matrix, as ‖Aⁿ‖^(1/n) for n = 2³² (Gelfand's formula). */
function spectralRadius(matrix: readonly (readonly number[])[]): number {
  let power = matrix;
  let logarithm = 0;
  for (let squarings = 0; squarings < 32; squarings++) {
    const size = norm(power.flat());
    if (size === 0) return 0;
    logarithm += Math.log(size) / 2 ** squarings;
    const rows = power.map((row) => row.map((entry) => entry / size));
    const columns = rows.map((_, j) => rows.map((row) => row[j]));
    power = rows.map((row) => columns.map((column) => dot(row, column)));
  }
  return Math.exp(logarithm);
}

/** How a fixed point treats its neighbours. One on a curve of fixed points is neutral along that curve. */
export type Stability = "attracting" | "neutral" | "doubtful";

/** Classifies a fixed point by its rate. Extrapolation reaches saddles as readily as sinks, but plain iteration passes them by. */
export function stabilityOf(rate: number): Stability {
  if (rate < 1 - 4 * STEP) return "attracting";
  return rate <= 1 + RESOLUTION ? "neutral" : "doubtful";
}

/**
 * The size of the largest eigenvalue of g's Jacobian that Arnoldi's method finds, or NaN. `from` is the plain iterate
 * that the point was found from, and sets the scale of each unknown.
 */
export function dominantRate(g: VectorMap, point: Float64Array, from: Float64Array): number {
  const steps = point.map((x, i) => STEP * Math.max(Math.abs(x), Math.abs(from[i])));
  const image = g(point);
  // Multiples of the golden ratio have no pattern that an eigenvector is likely to be orthogonal to.
  const first = point.map((_, i) => (steps[i] === 0 ? 0 : (((i + 1) * (Math.sqrt(5) - 1)) % 2) - 0.9));
  const basis = [divide(first, norm(first))];
  // Unit vectors have entries of about 1/√n, and it is the entries that should move by one step.
  const reach = Math.sqrt(point.length);
  const columns: number[][] = [];
  for (const direction of basis) {
    const moved = g(point.map((x, i) => x + reach * steps[i] * direction[i]));
    const product = moved.map((y, i) => (steps[i] === 0 ? 0 : (y - image[i]) / steps[i] / reach));
    const column = orthogonalize(product, basis);
    const height = norm(product);
    if (!Number.isFinite(height)) return NaN;
    columns.push([...column, height]);
    if (height > RESOLUTION && basis.length < STABILITY_EVALUATIONS - 1) basis.push(divide(product, height));
  }
  return spectralRadius(columns.map((column) => basis.map((_, i) => column[i] ?? 0)));
}
