import { norm } from "@lemniscate/core";
import { LinearSystem } from "../linear-system";
import type { Acceleration } from "../sequence";
import type { Fit } from "./table";

/** The value high + low of a sequence at n = `size`, uncertain by about `noise`. */
export interface Sample {
  size: number;
  high: number;
  low: number;
  noise: number;
}

/**
 * A form for the remainder of samples Tₖ, taken at nₖ, with differences Δₖ = Tₖ − Tₖ₋₁:
 *
 *     Tₖ − limit = P₀(1/nₖ) Δₖ + … + Pₘ₋₁(1/nₖ) Δₖ₋ₘ₊₁
 *
 * with m = `modes` unknown polynomials of the given `degree`. This is the d-transformation of Levin and Sidi (1981). One
 * mode is Levin's own; degree 0 is Shanks's, which Wynn's epsilon algorithm computes. With no modes the remainder is a
 * polynomial in 1/n, which is Richardson's.
 */
export interface Model {
  modes: number;
  degree: number;
  /** The model reads every `stride`-th sample. A wider one amplifies less noise but reaches further back. */
  stride: number;
}

/**
 * The greatest degree for 0, 1, 2, … modes. Each unrelated power of n takes one mode, and each damped wave two.
 * Larger systems lose more to rounding than they gain.
 */
const GREATEST_DEGREE = [8, 7, 4, 2, 1, 0, 0];

/** The models that a choice of acceleration allows. The samples themselves (no modes, degree 0) are always one. */
export function modelsFor(acceleration: Acceleration, strides: readonly number[]): Model[] {
  return GREATEST_DEGREE.flatMap((greatest, modes) =>
    Array.from({ length: greatest + 1 }, (_, degree) => {
      const family = modes === 0 ? "richardson" : degree === 0 ? "wynn" : "levin";
      // Aitken's process is the first member of both Levin's family and Wynn's.
      const shared = modes + degree === 0 || (modes === 1 && acceleration === "levin");
      const allowed = shared || acceleration === "auto" || acceleration === family;
      return allowed ? strides.map((stride) => ({ modes, degree, stride })) : [];
    }).flat(),
  );
}

/**
 * Fits the model through the last of the samples; nothing if they are too few or leave it undetermined. Its remainder
 * decays if each mode shrinks by a factor below `radius` from one sample to the next.
 */
export function fitModel({ modes, degree, stride }: Model, all: readonly Sample[], radius: number): Fit | undefined {
  const unknowns = (modes === 0 ? degree : modes * (degree + 1)) + 1;
  const needed = unknowns + modes;
  if ((needed - 1) * stride >= all.length) return undefined;
  const samples: Sample[] = []; // newest first
  for (let k = 0; k < needed; k++) samples.push(all[all.length - 1 - k * stride]);
  const [newest] = samples;
  const between = (a: Sample, b: Sample): number => a.high - b.high + (a.low - b.low);
  const unit = modes === 0 ? 1 : Math.abs(between(newest, samples[1]));

  const rows: number[][] = [];
  const offsets: number[] = [];
  for (let k = 0; k < unknowns; k++) {
    const t = newest.size / samples[k].size;
    const row: number[] = [];
    if (modes === 0) for (let p = 0, entry = t; p < degree; p++, entry *= t) row.push(entry);
    for (let i = 0; i < modes; i++) {
      const difference = between(samples[k + i], samples[k + i + 1]) / unit;
      for (let p = 0, entry = difference; p <= degree; p++, entry *= t) row.push(entry);
    }
    row.push(1);
    rows.push(row);
    offsets.push(between(samples[k], newest) / unit);
  }
  const system = new LinearSystem(rows);
  const solution = system.solve(offsets);
  const value = newest.high + (newest.low + unit * solution[unknowns - 1]);

  // Sample k enters its own equation directly, and its neighbours' through the differences.
  const influence = samples.map(() => 0);
  system.lastWeights().forEach((weight, k) => {
    const t = newest.size / samples[k].size;
    influence[k] += weight;
    for (let i = 0; i < modes; i++) {
      let factor = 0;
      for (let p = degree; p >= 0; p--) factor = factor * t + solution[i * (degree + 1) + p];
      influence[k + i] -= weight * factor;
      influence[k + i + 1] += weight * factor;
    }
  });
  const noise = norm(influence.map((weight, k) => weight * samples[k].noise));
  if (!Number.isFinite(value + noise)) return undefined;

  // As n → ∞ the remainder obeys Rₖ = Σ Pᵢ(0) (Rₖ₋ᵢ − Rₖ₋ᵢ₋₁), a recurrence with constant coefficients.
  const characteristic = [1];
  for (let i = 0; i < modes; i++) {
    characteristic[i] -= solution[i * (degree + 1)];
    characteristic.push(solution[i * (degree + 1)]);
  }
  const scaled = characteristic.map((c, i) => c / radius ** i);
  return { value, noise, decays: rootsInsideUnitCircle(scaled) };
}

/** The Schur-Cohn test, for coefficients in descending order. */
function rootsInsideUnitCircle(coefficients: readonly number[]): boolean {
  const degree = coefficients.length - 1;
  if (degree === 0) return true;
  const reflection = coefficients[degree] / coefficients[0];
  if (!(Math.abs(reflection) < 1)) return false;
  return rootsInsideUnitCircle(coefficients.slice(0, -1).map((c, i) => c - reflection * coefficients[degree - i]));
}
