// The sum of a series of integrals, by Wynn's epsilon algorithm, which is exact for sums of terms kᵐ rᵏ and so for
// singularities xᵅ logᵐ x. An entry of the table is believed only as far as the deeper entries bear it out. That takes
// the whole table, and its sensitivity to each kind of error.
import { RunningSum } from "@lemniscate/core";
import { wynnEpsilon } from "@lemniscate/series";

export interface Term {
  value: number;
  error: number;
  /** How much the term would change if the singularity were a few doubles from where it is taken to be. */
  drift: number;
}

export interface Limit {
  value: number;
  error: number;
  /** The terms do not shrink. */
  diverges: boolean;
  /** The error is not small beside the last term, so no pattern in the terms was really found. */
  vague?: boolean;
}

/** Higher orders than this amplify rounding by more than they gain. */
const MAX_ORDER = 7;

/** A column has converged fast if each step is at most this part of the one before. */
const CONTRACTION = 0.4;

/** The factor on evidence that only bounds an error from below: slow steps, or a pattern that starts to break. */
const DISTRUST = 1000;

/** A limit accounts for the last term only if its error is under this part of that term. */
const EXPLAINED = 0.05;

/** Terms that are not accounted for, and shrink by less than this, may not converge at all. */
const SLOW_RATIO = 0.9;

/** table[j][m] is the limit of order j from the sums up to term m, less the sum of all terms. It may be NaN. */
type Table = number[][];

function epsilonTable(terms: number[]): Table {
  // Sums measured from the last keep the digits of small terms.
  const sums = terms.map(() => 0);
  for (let m = terms.length - 2; m >= 0; m--) sums[m] = sums[m + 1] - terms[m + 1];
  const table = Array.from({ length: Math.min(MAX_ORDER, (terms.length - 1) >> 1) + 1 }, () => sums.map(() => NaN));
  if (!sums.every(Number.isFinite)) return table;
  for (let from = 0; from < sums.length; from++) {
    const limits = wynnEpsilon(sums.slice(from, from + 2 * MAX_ORDER + 1));
    for (let k = 0; k < limits.length; k += 2) table[k / 2][from + k] = limits[k];
  }
  return table;
}

/** How far each entry moves when the terms move by `sizes`, in the worst of three patterns of signs. */
function sensitivity(terms: number[], table: Table, sizes: number[]): Table {
  const moves = table.map((column) => column.map(() => 0));
  for (const period of [1, 2, Infinity]) {
    const shifts = sizes.map((size, m) => (Math.floor(m / period) % 2 ? -size : size));
    const moved = epsilonTable(terms.map((term, m) => term + shifts[m]));
    let later = 0;
    for (let m = terms.length - 1; m >= 0; later += shifts[m--]) {
      moves.forEach((column, j) => (column[m] = Math.max(column[m], Math.abs(moved[j][m] + later - table[j][m]))));
    }
  }
  return moves;
}

/** The error of entry m, from the steps that led to it. */
function stepError(column: number[], m: number, noise: number): number {
  const [d1, d2, d3] = [0, 1, 2].map((back) => Math.abs(column[m - back] - column[m - back - 1]));
  if (d1 <= CONTRACTION * d2 && d2 <= CONTRACTION * d3) return d2 === 0 ? 0 : 3 * Math.max(d1, d2 * (d2 / d3));
  const spread = d1 + d2;
  return spread * (spread <= noise ? 2 : DISTRUST);
}

/** By how much the deeper entries contradict entry [j][m], beyond its error and what they are allowed. */
function contradiction(table: Table, allowed: Table, j: number, m: number, error: number): number {
  const gap = (order: number, k: number): number => Math.abs(table[order][k] - table[j][m]);
  let worst = 0;
  for (let order = 0; order <= j; order++) {
    for (let k = m - 1; k < table[0].length; k++) {
      // Its own column must stay put, and lower ones must keep closing in: a high order also sums what diverges.
      const before = order === j ? 0 : Math.max(gap(order, k - 1), gap(order, k - 2), gap(order, k - 3));
      const excess = gap(order, k) - before - allowed[order][k] - error;
      if (excess > worst && (order < j || k > m)) worst = excess;
    }
  }
  return worst;
}

/** The sum of the infinite series that begins with these terms. */
export function extrapolate(terms: Term[]): Limit {
  const sum = new RunningSum();
  for (const { value } of terms) sum.add(value);
  const sizes = terms.map(({ value }) => Math.abs(value));
  const last = terms.at(-1);
  if (!last || terms.length < 4) return { value: sum.value, error: Infinity, diverges: false };
  const shrinks = Math.abs(last.value) + last.error + last.drift < Math.max(...sizes.slice(-4, -1));
  const significant = Math.abs(last.value) > 4 * (last.error + last.drift);
  const best: Limit = { value: sum.value, error: Infinity, diverges: significant && !shrinks };
  if (best.diverges) return best;

  const scale = Math.max(...sizes) || 1;
  const values = terms.map(({ value }) => value / scale);
  const table = epsilonTable(values);
  const errors = terms.map(({ error }) => error / scale);
  const leeway = terms.map(({ error, drift }) => (error + drift) / scale);
  const noise = sensitivity(values, table, errors);
  const allowed = last.drift === 0 ? noise : sensitivity(values, table, leeway);
  table.forEach((column, j) => {
    let inherited = 0;
    column.forEach((entry, m) => {
      inherited += errors[m];
      const own = stepError(column, m, noise[j][m]) + noise[j][m] + inherited;
      if (!(own * scale < best.error)) return;
      const error = (own + DISTRUST * contradiction(table, allowed, j, m, own)) * scale;
      if (error < best.error) Object.assign(best, { value: sum.value + entry * scale, error });
    });
  });
  if (significant && best.error > EXPLAINED * Math.abs(last.value)) {
    best.vague = true;
    // A slow series could be hiding under the fast one that the table has seen.
    const ratio = Math.abs(last.value) / sizes[sizes.length - 2];
    best.error += ratio < SLOW_RATIO ? (4 * Math.abs(last.value)) / (1 - SLOW_RATIO) : Infinity;
  }
  return best;
}
