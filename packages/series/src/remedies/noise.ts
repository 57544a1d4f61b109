import { allowedError, norm } from "@lemniscate/core";
import { HIDDEN_TAIL } from "../condensation";
import { smoothedLimit } from "../extrapolation/smoothed-limit";
import { memoized } from "../extrapolation/table";
import type { History } from "../history";
import { EARLY, isLast } from "../stopping";
import { canExtrapolate, type Finding, type Remedy, toFinding } from "./remedy";

/** Noise is measured on this many values. */
const WINDOW = 32;

/** Scatter above this fraction of the values is taken for a true oscillation. */
const CEILING = 1e-4;

/**
 * The standard deviation of the noise in every `stride`-th value up to the n-th, or 0 if none shows (Moré and Wild 2011).
 * Differences of order m remove a smooth trend and multiply the variance of noise by C(2m, m), so two high orders agree
 * on noise.
 */
function noiseLevel(history: History, n: number, stride = 1): number {
  if (n <= WINDOW * stride) return 0;
  let differences = Array.from({ length: WINDOW }, (_, i) => history.high(n - i * stride));
  const levels = [0];
  for (let order = 1, gain = 2; order <= 8; order++, gain *= 4 - 2 / order) {
    differences = differences.slice(1).map((next, i) => next - differences[i]);
    levels.push(norm(differences) / Math.sqrt(differences.length * gain));
  }
  return levels[8] > levels[7] / 2 ? levels[8] : 0;
}

/**
 * Whether the values up to checkpoint k have shown an oscillation of their own. At a stride near half its period it looks
 * like noise. But true noise has the same level at every stride, and that of cancellation grows while n doubles.
 */
function oscillates(history: History, k: number): boolean {
  for (let i = 2; i <= k; i++) {
    const ends = history.blocks.slice(i - 2, i + 1).map(({ end }) => end);
    for (let stride = 2; WINDOW * stride < ends[0]; stride *= 2) {
      const levels = ends.map((end) => noiseLevel(history, end, stride));
      const [least, most] = [Math.min(...levels), Math.max(...levels)];
      const floor = Math.max(noiseLevel(history, ends[2]), Number.EPSILON * Math.abs(history.blocks[i].value));
      if (most < 1.25 * least && least > 4 * floor) return true;
    }
  }
  return false;
}

/**
 * For a limit whose formula cancels, so that its values are noisier than their last bit. They are extrapolated with that
 * noise allowed for. Once the noise is past the tolerance and keeps growing, later values can only be worse.
 */
export const noise: Remedy = (run) => {
  const { sequence, history, settings } = run;
  const rounding = (k: number): number => sequence.resolution * Math.abs(history.blocks[k].value);
  const levelAt = memoized((k) => Math.max(rounding(k), noiseLevel(history, history.blocks[k].end)));
  // The least noisy values are the first, so a trend towards a limit counts as evidence from the start.
  const limitAt = smoothedLimit(run, levelAt, 0);
  // Cancellation sets in gradually and from a low level, unlike a jump or a burst in the sequence itself.
  const grows = (k: number): boolean =>
    k >= 8 &&
    levelAt(k - 8) < CEILING * Math.abs(history.blocks[k - 8].value) &&
    [0, 2, 4].every((i) => levelAt(k - i) > 2 * levelAt(k - i - 4));
  return (k) => {
    if (sequence.kind !== "values") return undefined;
    const { value, range, end } = history.blocks[k];
    const level = levelAt(k);
    let finding: Finding | undefined;
    if (level > rounding(k) && level < CEILING * sequence.magnitude) {
      finding = canExtrapolate(run, k)
        ? toFinding(run, k, limitAt(k))
        : { value, error: range <= 2 * level ? 0 : Infinity };
      // What looks like noise may be an oscillation, or hide a slow trend, so the error stays well above it.
      finding.error = Math.max(finding.error, HIDDEN_TAIL * level);
      // A faint oscillation shows only once the trend has fallen below it, so the run goes on.
      finding.provisional = end < EARLY;
    }
    const hopeless = isLast(run, k)
      ? history.blocks.some((_, i) => grows(i))
      : end >= EARLY && level > 8 * allowedError(settings, value) && grows(k);
    // A run that ends on noise falls back on an earlier estimate, which an oscillation under the noise would void.
    const endsOnNoise = hopeless || (isLast(run, k) && finding && finding.error > allowedError(settings, value));
    if (endsOnNoise && history.complete && oscillates(history, k)) {
      const reason = `the values keep oscillating above their noise; look for a lasting oscillation in the formula, and for cancellation`;
      return { value, error: Infinity, reason, diverges: true };
    }
    if (!hopeless) return finding;
    const reason = `the values grow noisier with n, and more than ${end} of them will not help; loosen the tolerance, or remove the cancellation from the formula`;
    return { value, error: Infinity, ...finding, reason };
  };
};
