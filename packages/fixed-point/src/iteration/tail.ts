/** What the lengths of the steps so far say about those to come. */
export interface Tail {
  /** The length of the path still ahead; Infinity unless the steps are shrinking fast enough to have a sum. */
  length: number;
  /** 1/(1 − rate), the number of steps in which a disturbance dies away. It is NaN where rounding hides it. */
  timeConstant: number;
}

function sum(steps: readonly number[], from: number, count: number): number {
  let total = 0;
  for (let i = from; i < from + count; i++) total += steps[i];
  return total;
}

/** The tail that the last three windows of `width` steps predict, if they shrink by more than rounding explains. */
function extrapolate(steps: readonly number[], width: number, noise: number): Tail | undefined {
  const [first, second, third] = [3, 2, 1].map((back) => sum(steps, steps.length - back * width, width));
  if (!(Math.min(first - second, second - third) > width * noise)) return undefined;
  // The time constant, counted in windows, stays the same under linear convergence. Under sublinear convergence, with
  // steps like n^(−q), it grows by 1/q a window, and the tail is 1/(1 − 1/q) times the geometric one (Raabe's test).
  const before = first / (first - second);
  const now = second / (second - third);
  const growth = Math.max(0, now - before);
  if (growth >= 1) return { length: Infinity, timeConstant: NaN };
  const windows = Math.max(before, now) / (1 - growth);
  return { length: third * (windows - 1), timeConstant: 1 / (1 - (1 - 1 / windows) ** (1 / width)) };
}

/**
 * Extrapolates the step lengths, each uncertain by `noise`. Wide windows average over oscillation and rounding, so the
 * widest must shrink. Narrow ones are the first to see a slow mode come out from under a fast one, so any of them that
 * shrinks steadily may lengthen the tail.
 */
export function estimateTail(steps: readonly number[], noise: number): Tail {
  // Three windows of a sixth each leave out the first half of the path, which may be a transient.
  const widest = Math.max(1, Math.floor(steps.length / 6));
  const tail = steps.length >= 3 ? extrapolate(steps, widest, noise) : undefined;
  if (!tail) return { length: Infinity, timeConstant: NaN };
  for (let width = widest >> 1; width >= 1; width >>= 1) {
    // The factor keeps rounding from passing for a change of rate.
    const narrow = extrapolate(steps, width, 16 * noise);
    if (!narrow) continue;
    tail.length = Math.max(tail.length, narrow.length);
    if (narrow.timeConstant > tail.timeConstant) tail.timeConstant = narrow.timeConstant;
  }
  return tail;
}
