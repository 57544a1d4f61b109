import { evenRange } from "../condensation";
import { ratioTest } from "../extrapolation/ratio-test";
import type { Remedy } from "./remedy";

/** Fewer elements than this say nothing about divergence. */
const TOO_FEW = 50;

/** Movement to and fro by less than this fraction of the value may be rounding in its formula. */
const FAINT = 1e-6;

/** For a sequence that has used its whole budget, and fails the ratio test or moves as much as it did on half of it. */
export const divergence: Remedy =
  ({ sequence, history, settings }) =>
  (k) => {
    const { blocks } = history;
    const { end, value, range, variation } = blocks[k];
    if (end < Math.max(TOO_FEW, settings.maxEvaluations) || range === 0) return undefined;
    const verdict = history.complete ? ratioTest(history, end) : "unknown";
    // A shift of the index, or the sampling of an oscillation, can take a few parts in n off the range.
    const slack = Math.min(0.05, 20 / end);
    const [earlier, later] = [k - 2, k].map((i) => Math.log(evenRange(blocks[i]) / evenRange(blocks[i - 2])));
    // Ranges of a monotone sequence that grow ever more slowly may be about to shrink.
    const monotone = variation < 2 * range;
    const slows = later < -slack || (monotone && later < earlier - 10 * slack);
    // An oscillation that has had only a few swings does not yet show whether they shrink.
    const directions = [0, 1, 2, 3, 4].map((i) => Math.sign(blocks[k - i].value - blocks[k - i - 1].value));
    const turnsSlowly = variation < 4 * range && directions.includes(1) && directions.includes(-1);
    if (verdict === "unknown" ? slows || turnsSlowly : verdict === "converges") return undefined;
    const diverges = verdict === "diverges" || monotone || range > FAINT * Math.abs(value);
    const reason = diverges
      ? `appear to diverge after ${end} evaluations; if they do converge, raise maxEvaluations or look for cancellation in the formula`
      : `still scatter by ${range.toPrecision(2)} after ${end} evaluations; look for cancellation or a lasting oscillation in the formula`;
    return { value, error: Infinity, reason: `the ${sequence.kind} ${reason}`, diverges };
  };
