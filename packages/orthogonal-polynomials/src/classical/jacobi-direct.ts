// One value of a Jacobi polynomial of low degree, with no table. `jacobi(a, b).evaluate(n, x)` with new parameters at
// each call would otherwise spend most of its time setting one up.
import { sumError } from "@lemniscate/core";
import { spikeAt, Variance } from "./error-model";
import { isOrdinary } from "./ordinary";
import { looseTolerance } from "./reduction";
import { jacobiC, jacobiE, Plain } from "./row-formulas";

/**
 * Replaces the x in `point` by Pₙ^(α, β)(x) and returns true, or declines. The operations are those of differences.ts on
 * plain rows, and the test is a stricter form of its test, so that a value from here is the one that a table would give.
 */
export function overwriteByJacobi(
  { alpha, beta }: { alpha: number; beta: number },
  n: number,
  point: Float64Array,
): boolean {
  const x = point[0];
  const a = alpha + 1;
  const b = beta + 1;
  const s = a + b;
  if (n === 0 || n > Plain.Rows || s >= Plain.Sum || alpha === beta || !isOrdinary(x)) return false;
  const t = 0.5 - 0.5 * x;
  let d = -(s / a) * t;
  let p = 1 + d;
  let scale = a;
  for (let j = 1; j < n; j++) {
    p += d = jacobiC(j, a, b, s) * d - jacobiE(j, a, s) * t * p;
    scale *= (j + 1 + alpha) / (j + 1);
  }
  const w = 1 - t;
  const u = 2 * n - 2 + s;
  const size = u * p;
  const slope = (n - 1 + b) * d - t * size;
  const value = scale * p + slope * ((n * sumError(0.5, -0.5 * x, t)) / (u * t * w)) * scale;
  const tolerance = looseTolerance(a, b);
  const allowed = tolerance * tolerance - 1;
  const level = (Variance.Step * n - allowed) * w * w + (Variance.Root * (n - 1 + s) * w + spikeAt(b) * t) * t;
  const excess = 4 * t * t * (level * size * size + Variance.Root * slope * (n * slope + (a - s * t) * size));
  const sensitivity = n * slope * x;
  // Far outside, or within rounding of an end, the two tests could disagree.
  if (!(excess < allowed * sensitivity * sensitivity && Math.abs(size) < 1e100 && Math.abs(w) > 1e-9)) return false;
  point[0] = value;
  return true;
}
