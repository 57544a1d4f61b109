import type { Samples } from "../samples";

/** The first distance, as a share of the guess. It is small, yet the curvature of f shows above rounding. */
const FIRST_SHARE = 2 ** -20;
/** So many rounds only double the distance, before the strides lengthen to cross the range of doubles. */
const DOUBLINGS = 12;
/** Within this factor, a parabola cannot grow from below rounding to the size of f. */
const LONGEST_FLAT_STRIDE = 2 ** 24;

/** Samples f at a distance on both sides of the first sample, and at 0 on passing it. Gives the two values. */
function sampleBothSides(samples: Samples, distance: number, previous: number): number[] {
  const guess = samples.x[0];
  // Poles, edges and features on a far smaller scale than the guess are most often at 0.
  if (previous < Math.abs(guess) && Math.abs(guess) < distance) samples.add(0);
  return [guess - distance, guess + distance].map(
    (x) => samples.y[samples.add(Math.max(samples.low, Math.min(samples.high, x)))],
  );
}

/**
 * Samples further out from the first sample each time that it is resumed. While f has changed little, the parabola
 * through the last two samples and the first says how far off a root must be. After that the distances follow a schedule.
 */
export function* sampleOutwards(samples: Samples): Generator<void, void> {
  const [guess, centre] = [samples.x[0], samples.y[0]];
  const scale = Math.abs(guess) || 1;
  let distance = Math.max(scale * (Number.isFinite(centre) ? FIRST_SHARE : 1 / 16), Number.MIN_VALUE);
  for (let previous = 0, flatRounds = 0, rounds = 0; previous < Infinity;) {
    const changes = sampleBothSides(samples, distance, previous).map((y) => y / centre - 1);
    yield;
    // Beside an edge of the domain, the one change that is known may be either slope or curvature.
    const [left, right] = changes.some(Number.isNaN) ? [0, 2 * (changes[0] || changes[1])] : changes;
    const slope = Math.abs(right - left) / 2;
    const curvature = Math.abs(right + left) / 2;
    // The aim is a quarter beyond the root of the model, so as to bracket it.
    const clear = Math.min(1.25 / Math.max(slope, Math.sqrt(curvature)), LONGEST_FLAT_STRIDE) || 0;
    let stride: number;
    if (distance < scale / 8 && clear > 2) stride = Math.max(2, Math.min(clear, scale / distance / 8));
    else if (clear > 2) stride = 16 * curvature < slope || ++flatRounds > DOUBLINGS ? clear : 2;
    else stride = ++rounds <= DOUBLINGS ? 2 : 2 ** Math.min(32, Math.max(2, rounds - 2 * DOUBLINGS));
    previous = distance;
    distance *= stride;
  }
}
