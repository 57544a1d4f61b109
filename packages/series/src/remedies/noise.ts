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
 * The standard deviation of the noise in the values up to the n-th, or 0 if none shows (Moré and Wild 2011). Differences
 * of order m remove a smooth trend and multiply the variance of noise by C(2m, m), so two high orders agree on noise.
 */
function noiseLevel(history: History, n: number): number {
  if (n <= WINDOW) return 0;
  let differences = Array.from({ length: WINDOW }, (_, i) => history.high(n - i));
  const levels = [0];
  for (let order = 1, gain = 2; order <= 8; order++, gain *= 4 - 2 / order) {
    differences = differences.slice(1).map((next, i) => next - differences[i]);
    levels.push(norm(differences) / Math.sqrt(differences.length * gain));
  }
  return levels[8] > levels[7] / 2 ? levels[8] : 0;
}

/**
 * For a limit whose formula cancels, so that its values are noisier than their last bit. They are extrapolated with that
 * noise allowed for. Once the noise is past the tolerance and keeps growing, later values can only be worse.
 */
export const noise: Remedy = (run) => {
  const { sequence, history, settings } = run;
  const rounding = (k: number): number => sequence.resolution * Math.abs(history.blocks[k].value);
  const levelAt = memoized((k) => Math.max(rounding(k), noiseLevel(history, history.blocks[k].end)));
  // The best values come early, so a trend is believed from the start.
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
    }
    const hopeless = isLast(run, k)
      ? history.blocks.some((_, i) => grows(i))
      : end >= EARLY && level > 8 * allowedError(settings, value) && grows(k);
    if (!hopeless) return finding;
    const reason = `the values grow noisier with n, and more than ${end} of them will not help; loosen the tolerance, or remove the cancellation from the formula`;
    return { value, error: Infinity, ...finding, reason };
  };
};
