import type { Samples } from "../samples";

/**
 * Looks on both sides of a sample for a sign change, from 1/16 of its size out to 2⁴⁰ times that. It goes further while
 * f has hardly changed: x² − 10³⁰ is flat to rounding for many decades around 1.
 */
export function findBracket(samples: Samples, start: number): [number, number] | undefined {
  const { x, y } = samples;
  const nearest = [start, start];
  const flat = [true, true];
  // The distance is built up by factors, since from a tiny start it can grow by more than the largest double.
  let distance = (Math.abs(x[start]) || 1) / 16 || Number.MIN_VALUE;
  for (let power = -4; distance < Infinity;) {
    for (const side of [0, 1]) {
      const next = x[start] + (side ? -distance : distance);
      if ((power > 40 && !flat[side]) || !Number.isFinite(next)) continue;
      const index = samples.add(next);
      if (samples.changesSign(nearest[side], index)) return [nearest[side], index];
      if (Math.abs(y[index]) > 0) nearest[side] = index;
      flat[side] = y[index] / y[start] > 0.5 && y[index] / y[start] <= 1;
    }
    const stride = power < 8 ? 1 : power < 40 ? 4 : 16;
    power += stride;
    distance *= 2 ** stride;
  }
  return undefined;
}
