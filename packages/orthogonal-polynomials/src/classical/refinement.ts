// The methods for the points at which the plain recurrence of differences.ts is not accurate enough.
import { productError, squareError, sumError } from "@lemniscate/core";
import type { DifferenceTable } from "./difference-table";
import { Degree } from "./error-model";
import { isOrdinary } from "./ordinary";
import { Variable, variableAt, type Reduction } from "./reduction";
import { Row } from "./row-formulas";

/**
 * pₘ(t) from its hypergeometric series, for λ|t| < a + 1. From the second term on, term j + 1 is then under 2 / (j + 1)
 * of term j, so 25 terms reach rounding level at any degree.
 */
function series({ kappa, a, b }: Reduction, m: number, t: number): number {
  const s = a.hi + b.hi;
  let term = 1;
  let sum = 0;
  for (let j = 0; j < m && Math.abs(term) > 1e-17 * Math.abs(sum); j++) {
    term *= ((j - m) * (kappa ? m + j - 1 + s : 1) * t) / ((j + 1) * (j + a.hi));
    sum += term;
  }
  return 1 + sum;
}

/** The same recurrence with its rounding errors carried along, which gives the result of twice the precision. */
function compensated(table: DifferenceTable, m: number, x: number): number {
  const rows = table.refinedUpTo(m);
  const { variable, rate } = table.reduction;
  const t = variableAt(table.reduction, x);
  let tLow = 0;
  if (variable === Variable.Square) tLow = rate * squareError(x, x * x);
  if (variable === Variable.FromOne) tLow = sumError(0.5, -0.5 * x, t);
  let p = 1;
  let pLow = 0;
  let d = 0;
  let dLow = 0;
  const last = Row.Length * m;
  for (let at = Row.Length; at <= last; at += Row.Length) {
    const e = rows[at + Row.E];
    const c = rows[at + Row.C];
    const factor = e * t;
    const factorLow = productError(e, t, factor) + (rows[at + Row.ELow] * t + e * tLow);
    const kept = c * d;
    const taken = factor * p;
    const lost = productError(c, d, kept) - productError(factor, p, taken) + (rows[at + Row.CLow] * d - factorLow * p);
    d = kept - taken;
    dLow = c * dLow + (lost + sumError(kept, -taken, d)) - factor * pLow;
    const next = p + d;
    pLow = pLow + sumError(p, d, next) + dLow;
    p = next;
  }
  // Errors this large have lost digits themselves. That happens with huge parameters, and at a root, where the value may
  // be exactly 0.
  if (!(Math.abs(pLow) < 1e-10 * Math.abs(p))) return NaN;
  return +scaledOnce(table, m, x, p, pLow);
}

/** The family's polynomial from p + pLow, with a single rounding. */
function scaledOnce({ rows, odd }: DifferenceTable, m: number, x: number, p: number, pLow: number): number {
  const scale = rows[Row.Length * m + Row.Scale];
  const even = scale * p;
  const evenLow = productError(scale, p, even) + (scale * pLow + rows[Row.Length * m + Row.ScaleLow] * p);
  if (!odd) return even + evenLow;
  // An odd polynomial keeps the sign of a zero.
  return x === 0 ? x : even * x + (productError(even, x, even * x) + evenLow * x);
}

/** The polynomial of reduced degree m at any x. */
export function refinedValue(table: DifferenceTable, m: number, x: number): number {
  const { reduction } = table;
  const t = variableAt(reduction, x);
  const lambda = m * (reduction.kappa ? m - 1 + reduction.a.hi + reduction.b.hi : 1);
  let value = NaN;
  if (m > Degree.Few && lambda * Math.abs(t) < reduction.a.hi + 1 && isOrdinary(x)) {
    value = table.upTo(m)[Row.Length * m + Row.Scale] * series(reduction, m, t) * (table.odd ? x : 1);
  } else if (Number.isFinite(x)) {
    value = compensated(table, m, x);
  }
  if (Number.isFinite(value)) return value;
  // The range of doubles was too small, for x, for the result or on the way to it.
  return table.engine.carefulValue(reduction.variable === Variable.Square ? 2 * m + table.odd : m, x);
}
