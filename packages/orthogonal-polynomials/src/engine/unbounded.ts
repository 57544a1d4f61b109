// The recurrence in numbers of unbounded range: right for every argument and coefficient, and slow.
import { wide, type Wide } from "@lemniscate/core";
import { COLUMN_A, COLUMN_B, COLUMN_C, type Table } from "./table";

const factor = (table: Table, k: number, x: number): Wide =>
  table.entry(k, COLUMN_A).times(x).plus(table.entry(k, COLUMN_B));

const minusC = (table: Table, k: number): Wide => table.entry(k, COLUMN_C).negated();

/**
 * The Taylor coefficients Yₙ⁽ʲ⁾(x) / j!, at index j for lowest ≤ j ≤ highest. Replacing x by x + h in a step adds
 * A h Yₖ₋₁ to it, which ties each order to the one below. `values` receives Y₁(x) to Yₙ(x) when `lowest` is 0.
 */
export function taylor(
  table: Table,
  n: number,
  x: number,
  lowest: number,
  highest: number,
  values?: Float64Array,
): Wide[] {
  let current = [table.start];
  let previous: Wide[] = [];
  for (let k = 1; k <= n; k++) {
    const t = factor(table, k, x);
    const a = table.entry(k, COLUMN_A);
    const c = minusC(table, k);
    // An order rises by at most one a step, so those under lowest − (n − k) cannot reach the result.
    for (let j = Math.max(0, lowest - n + k); j <= Math.min(k, highest); j++) {
      const same = t.times(current[j] ?? 0).plus(c.times(previous[j] ?? 0));
      previous[j] = j ? same.plus(a.times(current[j - 1])) : same;
    }
    [previous, current] = [current, previous];
    if (values) values[k] = current[0].toNumber();
  }
  return current;
}

/** Σ cₖ Yₖ(x) by Clenshaw's recurrence, for finite coefficients. */
export function unboundedSum(table: Table, coefficients: ArrayLike<number>, x: number): Wide {
  const n = coefficients.length - 1;
  let current = wide(coefficients[n]);
  let carried = wide(0);
  for (let k = n; k > 0; k--) {
    const next = factor(table, k, x)
      .times(current)
      .plus(carried)
      .plus(coefficients[k - 1]);
    carried = minusC(table, k).times(current);
    current = next;
  }
  return current.times(table.start);
}
