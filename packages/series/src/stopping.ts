// These rules decide when a sequence may stop, and when it goes to the remedies.
import { finishesWithin, geometricRemainder, plainEstimate } from "./condensation";
import { allowedError } from "@lemniscate/core";
import type { Bound, Run } from "./sequence";

/** No answer rests on fewer elements than this, so that a second peak or a slower part has time to show. */
export const LOOK_AHEAD = 56;

/** An error above this fraction of the sequence's magnitude is rough: the sequence has shown no clear law. */
export const ROUGH = 1e-9;

/** However loose the tolerance, a rough answer waits for this many elements, because much can hide under it. */
export const EARLY = 3000;

/**
 * Extrapolation cannot see a cut-off ahead. So terms of one sign are added up plainly if that will finish within the
 * first of these counts, and in any case up to the second. Other terms are added up while that is the quicker way.
 */
const ONE_SIGN_HORIZON = 100_000;
const ONE_SIGN_LOOK_AHEAD = 1300;
const MIXED_SIGN_HORIZON = 5000;

/** Whether checkpoint k is the end of the budget. */
export const isLast = ({ history, settings }: Run, k: number): boolean =>
  history.blocks[k].end === settings.maxEvaluations;

/**
 * Whether an estimate at checkpoint k meets the tolerance, or else is within `slack` times a rounding error that the
 * tolerance is below. Before `EARLY` elements more is asked, unless the run is `late` and so about to end: the estimate
 * must not be rough, and the slack is at most 4.
 */
export function acceptable(
  run: Run,
  k: number,
  { value, error }: Bound,
  slack: number,
  late = isLast(run, k),
): boolean {
  const { sequence, history, settings } = run;
  if (error === Infinity) return false;
  const [allowed, magnitude] = [allowedError(settings, value), sequence.magnitude];
  const early = !late && history.blocks[k].end < EARLY;
  if (error <= allowed && !(early && settings.acceleration !== "none" && error > ROUGH * magnitude)) return true;
  // A limit of 0 has no size of its own, so it is judged against the numbers that it came from.
  const floor = Math.max(
    sequence.rounding(history, k, value),
    Math.abs(value) <= error ? Number.EPSILON * magnitude : 0,
  );
  return (allowed <= 2 * floor || error <= allowed) && error <= (early ? Math.min(slack, 4) : slack) * floor;
}

/** The sequence's own element at checkpoint k, if that has settled. */
export function settled(run: Run, k: number): Bound | undefined {
  const plain = run.sequence.rigorous ? undefined : plainEstimate(run, k);
  return plain && acceptable(run, k, plain, 2) ? plain : undefined;
}

/** Whether the terms still matter, but fall so fast that the sum will soon finish. It then skips the costlier tests. */
export function fallsSteeply({ sequence, history, settings }: Run): boolean {
  const { count } = history;
  if (sequence.kind !== "partial sums" || settings.acceleration !== "auto") return false;
  const term = Math.abs(history.step(count));
  const steep = term > 1e-14 * sequence.magnitude && 20 * term < Math.abs(history.step(count >> 1));
  return steep && count < Math.min(ONE_SIGN_LOOK_AHEAD, settings.maxEvaluations);
}

/** The answer of an ordinary sequence at a checkpoint: one whose steps have fallen geometrically to near rounding. */
export function ordinaryAnswer(run: Run): Bound | undefined {
  const { sequence, history, settings } = run;
  const { count, value } = history;
  const remainder = count < LOOK_AHEAD || sequence.rigorous ? Infinity : geometricRemainder(history);
  if (!(remainder < 1e-12 * sequence.magnitude)) return undefined;
  // A crude bound on the rounding of a sum needs no blocks, and is enough unless the terms cancel.
  const crude = remainder + 2 * Number.EPSILON * (1 + Math.sqrt(count)) * sequence.magnitude;
  if (sequence.kind === "partial sums" && crude <= allowedError(settings, value)) return { value, error: crude };
  const k = history.summarize();
  const estimate = { value, error: remainder + sequence.rounding(history, k, value) };
  return acceptable(run, k, estimate, 2) ? estimate : undefined;
}

/** Whether it is better to read on than to turn to the remedies. */
export function waitsForTerms(run: Run): boolean {
  const { sequence, history, settings } = run;
  const k = history.summarize();
  const { end, range, variation } = history.blocks[k];
  if (isLast(run, k)) return false;
  if (sequence.rigorous) return settings.acceleration === "auto" || settings.acceleration === "none";
  if (sequence.kind !== "partial sums" || range === 0) return false;
  const oneSign = range > 0.999 * variation;
  const waits =
    (oneSign && end < ONE_SIGN_LOOK_AHEAD) || finishesWithin(run, k, oneSign ? ONE_SIGN_HORIZON : MIXED_SIGN_HORIZON);
  return waits && !settled(run, k);
}
