import type { Line } from "./line";

/** Halving the step divides a smooth function's fourth difference by 16, and that at a kink by about 2. */
const SMOOTH_FALL = 10;

/** The place in [0, 1] of a kink, jump or singularity on a line, or undefined if it is smooth when seen closely. */
export function findBreak(line: Line): number | undefined {
  // Nine evenly spaced samples hold five fourth differences. Each step keeps the five samples of the largest.
  let [start, step] = [2 ** -40, (1 - 2 ** -39) / 8];
  let values = Array.from({ length: 9 }, (_, j) => line.at(start + j * step));
  for (let level = 0, falls = 0, previous = 0; step > Number.EPSILON; level++) {
    const hole = values.findIndex((value) => !Number.isFinite(value));
    if (hole >= 0) return start + hole * step;
    const y = values;
    const sizes = [0, 1, 2, 3, 4].map((j) => Math.abs(y[j] - 4 * y[j + 1] + 6 * y[j + 2] - 4 * y[j + 3] + y[j + 4]));
    const size = Math.max(...sizes);
    falls = size * SMOOTH_FALL < previous ? falls + 1 : 0;
    // A kink sinks into the rounding after some 40 halvings, and anything smooth within a dozen.
    if (falls === 3 || size <= 64 * Number.EPSILON * Math.max(...y.map(Math.abs))) {
      if (level < 16) return undefined;
      break;
    }
    previous = size;
    const first = sizes.indexOf(size);
    start += first * step;
    step /= 2;
    values = y.map((_, j) => (j % 2 === 0 ? y[first + j / 2] : line.at(start + j * step)));
  }
  return start + 4 * step;
}
