import { HIDDEN_TAIL, MARGIN, projectedTail } from "../condensation";
import type { Bound } from "../sequence";

/** One entry of an extrapolation table. */
export interface Fit {
  value: number;
  /** The samples' rounding errors as they show in the value. */
  noise: number;
  /** Whether the fitted remainder tends to 0. If not, the value is the antilimit of a divergent sequence. */
  decays: boolean;
}

/** An extrapolation table has a row for each checkpoint and a column for each model of the remainder. */
export type Table = (k: number) => (Fit | undefined)[];

export interface Extrapolation extends Bound {
  /**
   * The size of the last move of a column that keeps moving one way without slowing down, otherwise Infinity. It is the
   * trace of a slow or divergent part, which an estimate with a larger error may be missing.
   */
  drift: number;
}

/** A column is judged on this many successive checkpoints, over which the number of terms almost triples. */
export const DEPTH = 4;

/** A function of the checkpoint that computes each of its values once. */
export function memoized<T>(compute: (k: number) => T): (k: number) => T {
  const values: T[] = [];
  return (k) => (values[k] ??= compute(k));
}

/** The value at checkpoint k of the column with the least error. A drift below that error makes it unknown. */
export function bestColumn(table: Table, k: number): Extrapolation {
  const rows = Array.from({ length: DEPTH }, (_, i) => table(Math.max(0, k + 1 - DEPTH + i)));
  let best = { value: NaN, error: Infinity, move: Infinity };
  let leastDrift = Infinity;
  table(k).forEach((fit, i) => {
    const fits = rows.map((row) => row[i]);
    const before = fits[DEPTH - 2];
    if (!fit || !before) return;
    // While no error is known, the column that moved least gives the value.
    const move = fit.decays ? Math.abs(fit.value - before.value) : Infinity;
    const whole = k >= DEPTH - 1 && fits.every((entry) => entry !== undefined);
    const { error, drift } = whole ? assessColumn(fits) : { error: Infinity, drift: Infinity };
    if (error < best.error || (error === best.error && move < best.move)) best = { value: fit.value, error, move };
    leastDrift = Math.min(leastDrift, drift);
  });
  return { value: best.value, error: leastDrift < best.error ? Infinity : best.error, drift: leastDrift };
}

/** The value, error and drift of one column, from its entries at the last four checkpoints. */
function assessColumn(fits: readonly Fit[]): Extrapolation {
  const { value, decays } = fits[3];
  const first = fits[1].value - fits[0].value;
  const second = fits[2].value - fits[1].value;
  const third = value - fits[2].value;
  const noise = Math.max(fits[2].noise, fits[3].noise);
  // Moves below this are noise, or the rounding of the value itself.
  const floor = 2 * noise + Number.EPSILON * Math.abs(value);
  const [a, b, c] = [Math.abs(first), Math.abs(second), Math.abs(third)];
  const oneWay = second > 0 === third > 0 && Math.min(b, c) > floor;
  const tail = oneWay ? projectedTail(Math.max(a, floor), b, c) : 0;
  const spread = Math.max(Math.abs(fits[0].value - value), Math.abs(fits[1].value - value), c);
  const error = Math.max(MARGIN * spread, MARGIN * tail, HIDDEN_TAIL * (c - floor)) + 2 * noise;
  const drifts = oneWay && first > 0 === second > 0 && c > 0.98 * b && b > 0.98 * a;
  return { value, error: decays ? error : Infinity, drift: drifts ? c : Infinity };
}
