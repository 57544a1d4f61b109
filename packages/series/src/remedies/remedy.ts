import type { Extrapolation } from "../extrapolation/table";
import type { Bound, Run } from "../sequence";
import { ROUGH } from "../stopping";

/** What a remedy makes of a sequence at a checkpoint. The error includes rounding, and is Infinity if none is known. */
export interface Finding extends Bound {
  /** The trace of a slow or divergent part, as in `Extrapolation`. */
  drift?: number;
  /** Whether the error falls so fast that reading on is cheaper than trying the later remedies. */
  improving?: () => boolean;
  /** Set when the estimate may serve as the best of the run in the end, but is too early to stop at. */
  provisional?: boolean;
  /** Set when reading on cannot help: why not, and what to try. */
  reason?: string;
  /** Set on evidence that there is no limit, which voids all earlier estimates. */
  diverges?: boolean;
}

/**
 * A method for one kind of hard sequence. Given a run, it answers for any checkpoint k that the run has passed, and gives
 * nothing where its evidence is absent. Its estimates do not depend on the tolerance.
 */
export type Remedy = (run: Run) => (k: number) => Finding | undefined;

/** A rough extrapolation has its error multiplied by this, because among many models one stands still by chance. */
export const CAUTION = 8;

/** Whether there is anything to extrapolate at checkpoint k: the elements are at hand, finite, and moving. */
export function canExtrapolate({ sequence, history, settings }: Run, k: number): boolean {
  const { range, end } = history.blocks[k];
  // Terms that stop just before the budget does are too late to show in any fit.
  const last = end === settings.maxEvaluations && sequence.kind === "partial sums";
  if (last && end - history.lastMove > 2 * history.longestPause) return false;
  return history.complete && range > 0 && range < Infinity;
}

/** Adds caution and the rounding of the inputs to the error of an extrapolation. */
export function toFinding({ sequence, history }: Run, k: number, { value, error, drift }: Extrapolation): Finding {
  if (Number.isNaN(value)) return { value: history.blocks[k].value, error: Infinity, drift };
  const caution = error > ROUGH * sequence.magnitude ? CAUTION : 1;
  return { value, error: caution * error + sequence.rounding(history, k, value), drift };
}
