// The recurrence of a reduced polynomial in plain doubles, written for the differences dₖ = pₖ − pₖ₋₁:
//
//   dₖ = cₖ dₖ₋₁ − eₖ t pₖ₋₁,   pₖ = pₖ₋₁ + dₖ.
//
// This is Reinsch's form. It never adds t to a constant, so its roundings move each root by a small part of itself. The
// result is good except near an extremum, where the unit of error is at its smallest. error-model.ts finds those points.
import { sumError } from "@lemniscate/core";
import type { DifferenceTable } from "./difference-table";
import { Degree, Variance } from "./error-model";
import { isOrdinary } from "./ordinary";
import { Variable, variableAt } from "./reduction";
import { refinedValue } from "./refinement";
import { Row } from "./row-formulas";

/** A batch goes through in blocks of this many points, which stay in the processor's nearest cache. */
const BLOCK = 128;

/** t, p and d for each point of a block. No code of the caller's runs while it is in use. */
const block = /* @__PURE__ */ new Float64Array(3 * BLOCK);

/** Takes the first `count` points of the block through the four rows from index `at`. */
function fourSteps(rows: Float64Array, at: number, state: Float64Array, count: number): void {
  const c1 = rows[at + Row.C];
  const e1 = rows[at + Row.E];
  const c2 = rows[at + Row.Length + Row.C];
  const e2 = rows[at + Row.Length + Row.E];
  const c3 = rows[at + 2 * Row.Length + Row.C];
  const e3 = rows[at + 2 * Row.Length + Row.E];
  const c4 = rows[at + 3 * Row.Length + Row.C];
  const e4 = rows[at + 3 * Row.Length + Row.E];
  for (let i = 0; i < 3 * count; i += 3) {
    const t = state[i];
    let p = state[i + 1];
    let d = state[i + 2];
    p += d = c1 * d - e1 * t * p;
    p += d = c2 * d - e2 * t * p;
    p += d = c3 * d - e3 * t * p;
    p += d = c4 * d - e4 * t * p;
    state[i + 1] = p;
    state[i + 2] = d;
  }
}

/**
 * Replaces each x from index `first` up to `end` by the polynomial of reduced degree m. If `done` is not 0, the block
 * holds these points after that many steps. Single points and batches both end here, which is why they agree to the bit.
 */
export function finish(
  table: DifferenceTable,
  m: number,
  done: number,
  xs: Float64Array,
  first: number,
  end: number,
): void {
  const rows = table.upTo(m);
  const state = block;
  const { reduction, odd } = table;
  const { variable, kappa } = reduction;
  const last = Row.Length * m;
  const scale = rows[last + Row.Scale];
  const isTested = m >= reduction.testedFrom;
  const a = reduction.a.hi;
  const b = reduction.b.hi;
  const s = kappa ? a + b : 1;
  const lambda = kappa ? m - 1 + s : 1; // λ / m
  // The derivative follows from the last step, as t w p′ = m (v d / u − κt p).
  const u = kappa ? 2 * m - 2 + s : 1;
  const v = kappa ? m - 1 + b : 1;
  const allowed = reduction.tolerance * reduction.tolerance;
  // Below this λ|t| the model fails. The first roots shift by as much as p itself errs, which shows while λt is under a
  // tenth of m, or a fortieth if t is a square. And while λt is far below a, every step adds nearly the same d and so
  // rounds alike. Neither matters where t = 0 is x = 1, since x f′ is large there.
  const margin = variable === Variable.FromOne ? 0 : (variable === Variable.Square ? 0.025 : 0.1) + 1e-4 * a;
  const least = (m - Degree.Few) * margin;
  for (let i = first; i < end; i++) {
    const x = xs[i];
    const t = variableAt(reduction, x);
    let p = done ? state[3 * (i - first) + 1] : 1;
    let d = done ? state[3 * (i - first) + 2] : 0;
    for (let at = Row.Length * (done + 1); at <= last; at += Row.Length) {
      p += d = rows[at + Row.C] * d - rows[at + Row.E] * t * p;
    }
    let value = odd ? scale * p * x : scale * p;
    let passes = true;
    if (isTested) {
      // The test is multiplied out, since a division would hold up the next point. `size` and `slope` are p and
      // t w p′ / m, times a common factor.
      const w = kappa ? 1 - t : 1;
      let size = u * p;
      let slope = kappa ? v * d - t * size : d;
      // Near x = 0, t = (1 − x) / 2 has lost more than an ulp of x. The derivative makes up for it.
      if (variable === Variable.FromOne) value += slope * ((m * sumError(0.5, -0.5 * x, t)) / (u * t * w)) * scale;
      if (!(Math.abs(size) < 1e100 && Math.abs(size) > 1e-100)) {
        slope /= size;
        size = 1;
      }
      // This is min(t, 4m), without a branch that could not be predicted.
      const root = kappa ? Variance.Root : Variance.Root + Variance.Turning * 0.5 * (t + 4 * m - Math.abs(t - 4 * m));
      const level = (Variance.Step * m - allowed) * w * w + (root * lambda * w + reduction.spike * t) * t;
      let excess = level * size * size + root * slope * (m * slope + (a - s * t) * size);
      let sensitivity = m * slope; // x w f′, in the scale of `size`
      if (variable === Variable.Square) sensitivity = odd ? w * size + 2 * sensitivity : 2 * sensitivity;
      if (variable === Variable.FromOne) {
        sensitivity *= x;
        excess *= 4 * t * t;
      }
      // At t = 1 both sides vanish, but no extremum lies as near it as w = (b + 1) / λ, one Newton step for p′.
      passes =
        (excess < allowed * sensitivity * sensitivity && m * lambda * Math.abs(t) >= least) ||
        (kappa === 1 && t > 0.75 && w * m * lambda < b + 1);
    }
    if (passes && Number.isFinite(value) && isOrdinary(x)) xs[i] = value;
    else xs[i] = refinedValue(table, m, xs[i]);
  }
}

/**
 * Replaces each x from index `start` up to `end` by the polynomial of reduced degree m. Each step waits for the last, so a block of points takes four
 * steps at a time, which lets the processor overlap the points.
 */
export function overwriteByDifferences(
  table: DifferenceTable,
  m: number,
  xs: Float64Array,
  start: number,
  end: number,
): void {
  if (m < 4 || end - start < 4) return finish(table, m, 0, xs, start, end);
  const rows = table.upTo(m);
  const state = block;
  const uneven = Row.Length * (m % 4);
  for (let first = start; first < end; first += BLOCK) {
    const count = Math.min(BLOCK, end - first);
    for (let i = 0; i < count; i++) {
      const t = variableAt(table.reduction, xs[first + i]);
      let p = 1;
      let d = 0;
      for (let at = Row.Length; at <= uneven; at += Row.Length)
        p += d = rows[at + Row.C] * d - rows[at + Row.E] * t * p;
      state[3 * i] = t;
      state[3 * i + 1] = p;
      state[3 * i + 2] = d;
    }
    for (let k = (m % 4) + 1; k <= m; k += 4) fourSteps(rows, Row.Length * k, state, count);
    finish(table, m, m, xs, first, first + count);
  }
}
