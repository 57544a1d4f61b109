// Tails in which f drowns in its own cancellation, as (1 − cos x)/x² does. The octaves before that give the limit.
import { extrapolate, type Limit } from "./extrapolate";
import type { Tail, TailMethod } from "./tail";
import { hasGrownNoisy, integrateStretch, limitSegment, type Stretch } from "./terms";

/** If no noise has shown by this depth, there is none. */
const MAX_DEPTH = 64;

/** Noisy octaves are added until this many in a row have not improved the limit, or one is a thousandth noise. */
const PATIENCE = 4;

/**
 * Noise that stays just under the goal of each octave stops no refinement. It shows in an f that is rough once it has
 * faded, and cancels to 0 further out with nothing larger on the way.
 */
function hasSunk(tail: Tail, { magnitude, error, segments }: Stretch, earlier: Stretch[]): boolean {
  if (segments.some(({ smooth }) => smooth) || earlier.every((octave) => magnitude >= 1e-10 * octave.magnitude))
    return false;
  // The last sample before the zeros is one step of the rounding, which is a few times the error of an octave.
  if (tail.last.depth > MAX_DEPTH || tail.last.density > 16 * error) return false;
  return tail.deeperThan(earlier.length + 1).every(({ density }) => density <= 4 * magnitude);
}

export const sumBeforeNoise: TailMethod = (tail) => {
  const octaves: Stretch[] = [];
  let best: Limit | undefined;
  for (let k = 0, idle = 0; k + 1 <= Math.min(tail.last.depth, MAX_DEPTH) && idle < PATIENCE; k++) {
    const octave = integrateStretch(tail, k, k + 1, octaves, best ? 0 : 5000);
    const noisy = octave.state === "noisy" || hasSunk(tail, octave, octaves);
    if (octave.state === "unresolved" && !noisy && !best) return undefined;
    octaves.push(octave);
    if (!best && !(noisy && hasGrownNoisy(octave, octaves[0]))) continue;
    const limit = extrapolate(octaves);
    idle = best && best.error < Infinity && limit.error >= best.error ? idle + 1 : 0;
    if (!best || limit.error <= best.error) best = limit;
    if (octave.error > 1e-3 * octave.magnitude) break;
  }
  return best && limitSegment(tail, octaves, best);
};
