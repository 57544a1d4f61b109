import { RunningSum } from "@lemniscate/core";
import type { History } from "../history";

/**
 * The window is exp(β (√(1 − t²) − 1)) on −1 < t < 1. It is e^−β at its ends, and passes about that fraction of any
 * oscillation that turns through more than 2β radians within it. e^−36 is the rounding unit.
 */
const BETA = 36;

/** The window leaves out this share of the values: the first ones can be large enough to show even at e^−β. */
const SKIPPED = 0.1;

/** Averages of s₁ … sₙ under the window. */
export interface Smoothed {
  /** The mean is high + low. */
  high: number;
  low: number;
  /** The root mean square distance of the values from their mean. */
  scatter: number;
  /** The root mean square step from one value to the next. */
  step: number;
}

/**
 * Averages the first `size` values under a smooth window. That removes every oscillation in them, whatever its period
 * (alternating signs, Fourier series, patterns of zeros), without amplifying rounding errors. What is left keeps its
 * form: a remainder n^−p becomes a multiple of size^−p, and size need not be whole.
 */
export function smooth(history: History, size: number): Smoothed {
  const last = Math.ceil(size) - 1;
  const centre = ((1 + SKIPPED) / 2) * size;
  const radius = size - centre;
  const first = Math.max(2, Math.floor(SKIPPED * size) + 1);
  const middle = Math.ceil(centre);
  // Everything is divided by the largest distance from the middle value, which keeps the squares in range.
  let scale = Number.MIN_VALUE;
  for (let n = first - 1; n <= last; n++) scale = Math.max(scale, Math.abs(history.difference(n, middle)));

  const weights = new RunningSum();
  const offsets = new RunningSum();
  let squaredOffsets = 0;
  let squaredSteps = 0;
  for (let n = first; n <= last; n++) {
    const t = (n - centre) / radius;
    const weight = Math.exp((-BETA * t * t) / (1 + Math.sqrt(Math.max(0, 1 - t * t))));
    const offset = history.difference(n, middle) / scale;
    const step = history.step(n) / scale;
    weights.add(weight);
    offsets.add(weight * offset);
    squaredOffsets += weight * offset * offset;
    squaredSteps += weight * step * step;
  }
  const mean = offsets.value / weights.value;
  return {
    high: history.high(middle),
    low: history.low(middle) + mean * scale,
    scatter: Math.sqrt(Math.max(0, squaredOffsets / weights.value - mean * mean)) * scale,
    step: Math.sqrt(squaredSteps / weights.value) * scale,
  };
}
