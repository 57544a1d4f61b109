// Samples that are all 0 prove little: f may be a peak that underflows everywhere but in a small part of the range.
import type { Integrand } from "../integrand";

/** The fewest and the most samples that a search takes. In between it takes 4 per unit of the range's width. */
const MIN_SAMPLES = 2000;
const MAX_SAMPLES = 200_000;

/** The widest range in which a search that finds nothing is believed: its samples are then a few units apart. */
export const MAX_BELIEVED_WIDTH = MAX_SAMPLES;

/** Multiples of this, modulo 1, spread evenly however many are taken. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A distance from 2^−1000 to 2^1000 for a share in (0, 1). Half of them lie between 2⁶ and 2²². */
function anyDistance(share: number): number {
  return 2 ** (14 + 8 * Math.tan(Math.PI * (share - 0.5)));
}

/**
 * Break points that will show where f is not 0, if such a place can be found. `cuts` are the limits and break points
 * so far, ascending.
 */
export function searchForSupport(f: Integrand, cuts: number[]): number[] | undefined {
  const [lo, hi] = [cuts[0], cuts[cuts.length - 1]];
  const count = Math.min(MAX_SAMPLES, Math.max(MIN_SAMPLES, 4 * (hi - lo)));
  const landmarks = [...new Set([...cuts, 0])].filter((x) => Number.isFinite(x) && x >= lo && x <= hi);
  const forbidden = new Set(cuts);
  const isInside = (x: number): boolean => x > lo && x < hi && !forbidden.has(x);
  const deadline = f.evaluations + count;
  // Some points fall outside the range, and cost nothing. The loop is bounded for ranges in which nearly all do.
  for (let i = 1; i <= 4 * count && f.evaluations < deadline; i++) {
    const share = (i * GOLDEN) % 1;
    const landmark = landmarks[i % landmarks.length];
    const distance = anyDistance(share);
    // Evenly spread over a finite range; in an infinite one this is never inside.
    const even = lo * (1 - share) + hi * share;
    for (const x of [even, landmark + distance, landmark - distance]) {
      if (!isInside(x)) continue;
      const y = f.at(x);
      if (y === 0 || !Number.isFinite(y)) continue;
      // A very narrow peak at a landmark has another side.
      return x === even || distance >= 1 ? [x] : [landmark - distance, landmark + distance].filter(isInside);
    }
  }
  return undefined;
}
