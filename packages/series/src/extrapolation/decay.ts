// Every transformation also gives a value to many divergent series: 1 − 1 + 1 − … settles on ½ as firmly as any
// convergent sum. These tests, with the ratio test, supply the separate evidence that there is a limit at all.
import type { History } from "../history";
import { fitModel, modelsFor } from "./d-transformation";
import { bestColumn, DEPTH, memoized } from "./table";

/** An extrapolated mean square that is 0 to within this fraction of its last value counts as 0. */
const VANISHED = 1e-7;

/**
 * Whether positive amplitudes, one for each checkpoint, tend to 0 or are already below `floor`. A mere trend towards 0 is
 * believed from element `trendFrom` on.
 */
export function tendsToZero(
  { blocks }: History,
  amplitudes: readonly number[],
  floor: number,
  trendFrom: number,
): boolean {
  const k = amplitudes.length - 1;
  if (amplitudes[k] <= floor) return true;
  if (k < DEPTH) return false;
  const rates = amplitudes.slice(-DEPTH).map((amplitude, i) => Math.log(amplitudes[k - DEPTH + i] / amplitude));
  if (!rates.every((rate) => rate > 0)) return false;

  // Mean squares add, so a part that does not decay shows as their limit.
  const samples = amplitudes.map((amplitude, i) => {
    const high = (amplitude / amplitudes[k]) ** 2;
    return { size: blocks[i].size, high, low: 0, noise: high * (16 * Number.EPSILON + floor / amplitude) };
  });
  const models = modelsFor("auto", [1]);
  const table = memoized((i) => models.map((model) => fitModel(model, samples.slice(0, i + 1), 1)));
  const { value, error } = bestColumn(table, k);
  return Math.abs(value) <= error && (error < VANISHED || (blocks[k].size >= trendFrom && rateLasts(rates)));
}

/**
 * Whether a rate of decay is heading for a positive limit. With a part that does not decay it falls to 0 along a
 * logistic curve, first faster and faster, and then with a projected limit of 0 or less. For 1/log n the projected
 * limit is half the rate.
 */
function rateLasts(rates: readonly number[]): boolean {
  const [a, b, c] = rates.slice(-3);
  const [earlier, later] = [a - b, b - c];
  if (later <= 1e-9 * c) return true;
  return later < earlier && (later * later) / (earlier - later) < 0.7 * c;
}

/**
 * Whether the newest steps, to which the smoothing window gives almost no weight, depart from those before them by more
 * than their `noise`. A large burst shows in the steps themselves. A small one shows in their fourth differences, which
 * remove a smooth trend.
 */
export function hasLateBurst(history: History, count: number, noise: number): boolean {
  const step = (n: number): number => history.step(n);
  const fourthDifference = (n: number): number =>
    (step(n) + step(n - 4) - 4 * (step(n - 1) + step(n - 3)) + 6 * step(n - 2)) / 16;
  const largest = (measure: (n: number) => number, from: number, to: number): number => {
    let size = 0;
    for (let n = Math.max(5, Math.ceil(from * count)); n <= to * count; n++)
      size = Math.max(size, Math.abs(measure(n)));
    return size;
  };
  const floor = noise + 4 * Number.EPSILON * largest(step, 0.75, 1);
  return [step, fourthDifference].some(
    (measure) => largest(measure, 0.75, 1) > 4 * largest(measure, 0.4, 0.75) + floor,
  );
}
