// The recurrence of a discrete measure, by Stieltjes's procedure in the normalized form that is Lanczos's method
// (Gautschi, Orthogonal Polynomials: Computation and Approximation, 2004, §2.2). Vectors hold pₖ(x) √mass, which is at
// most 1, and the procedure is stable while the points far outnumber the degree.
import { RunningSum } from "@lemniscate/core";
import type { Atom } from "./piece";

/** βₖ₊₁ pₖ₊₁ = (x − αₖ) pₖ − βₖ pₖ₋₁, with p₀ = 1/β₀. So β₀² is the mass. */
export interface Coefficients {
  alpha: number[];
  beta: number[];
}

/** Divides a vector by its length, and returns that. The sum is compensated, as every later degree inherits its error. */
function normalize(vector: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < vector.length; i++) largest = Math.max(largest, Math.abs(vector[i]));
  const sum = new RunningSum();
  for (let i = 0; i < vector.length; i++) sum.add((vector[i] / largest) ** 2);
  const length = largest * Math.sqrt(sum.value);
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}

/** The coefficients of p₀ to p of the given degree. */
export function stieltjes(atoms: Atom[], degree: number): Coefficients {
  const xs = Float64Array.from(atoms.map(({ x }) => x));
  let current = Float64Array.from(atoms.map(({ root }) => root));
  let before = new Float64Array(atoms.length);
  const [alpha, beta] = [[] as number[], [normalize(current)]];
  for (let k = 0; k < degree; k++) {
    // Measuring from the last α keeps the digits of a weight that lies far from 0.
    const origin = k > 0 ? alpha[k - 1] : xs[current.findIndex((q) => q * q * xs.length >= 0.5)];
    const sum = new RunningSum();
    for (let i = 0; i < xs.length; i++) sum.add((xs[i] - origin) * current[i] * current[i]);
    const [shift, coupling] = [sum.value, beta[k]];
    for (let i = 0; i < xs.length; i++) before[i] = (xs[i] - origin - shift) * current[i] - coupling * before[i];
    [before, current] = [current, before];
    alpha.push(origin + shift);
    beta.push(normalize(current));
  }
  return { alpha, beta };
}

/** What some atoms give to ∫ pₖ² w, at 2k, and to ∫ pₖ₋₁ pₖ w, at 2k + 1. */
export function contributions(atoms: Atom[], { alpha, beta }: Coefficients): Float64Array {
  const sums = new Float64Array(2 * beta.length);
  for (const { x, root } of atoms) {
    if (root === 0) continue;
    for (let k = 0, before = 0, current = root / beta[0]; ; k++) {
      sums[2 * k] += current * current;
      sums[2 * k + 1] += current * before;
      if (k === alpha.length) break;
      const next = ((x - alpha[k]) * current - beta[k] * before) / beta[k + 1];
      before = current;
      current = next;
    }
  }
  return sums;
}

/** The largest size among them, or Infinity after an overflow. */
export function largestOf(sums: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < sums.length; i++) largest = Math.max(largest, Math.abs(sums[i]));
  return largest >= 0 ? largest : Infinity;
}
