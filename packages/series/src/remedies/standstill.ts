import { MARGIN, standsStill } from "../condensation";
import { LOOK_AHEAD } from "../stopping";
import type { Remedy } from "./remedy";

/** A sequence that stops dead must stand still for this many elements, and 16 times its longest pause, to have ended. */
const STANDSTILL = 2000;

/** A sequence that has never left 0 is watched for this long. */
const LEADING_ZEROS = 15000;

/** For a sequence that stops dead, as the partial sums of a polynomial do: it has ended once it has stood long enough. */
export const standstill: Remedy = (run) => (k) => {
  if (!standsStill(run, k)) return undefined;
  const { sequence, history, settings } = run;
  const { lastMove, longestPause } = history;
  const { end, value, range } = history.blocks[k];
  const wait = lastMove === 0 ? LEADING_ZEROS : end === settings.maxEvaluations ? 0 : STANDSTILL;
  // A formula that turns into NaN after its last term, as 0 · ∞ does, cannot be watched any longer.
  const needed = sequence.failure?.isNaN
    ? Math.max(3 * lastMove, LOOK_AHEAD - lastMove)
    : Math.max(wait, lastMove, 16 * longestPause);
  if (end - lastMove >= needed) return { value, error: MARGIN * range + sequence.rounding(history, k, value) };
  if (end < settings.maxEvaluations) return undefined;
  const reason = `the ${sequence.kind} stand still for the last ${end - lastMove} of ${end} evaluations, which may be only a pause; raise maxEvaluations, or give a sum a tail bound`;
  return { value, error: Infinity, reason };
};
