import { ConvergenceError, type Estimate } from "@lemniscate/core";
import { History } from "./history";
import { Remedies } from "./remedies/remedies";
import type { Bound, LimitSettings, Refusal, Run, Sequence } from "./sequence";
import { fallsSteeply, LOOK_AHEAD, ordinaryAnswer, waitsForTerms } from "./stopping";

/** The limit of a sequence, or a `ConvergenceError`. */
export function converge(sequence: Sequence, settings: LimitSettings): Estimate {
  const history = new History(settings.maxEvaluations, settings.acceleration !== "none");
  const found = follow({ sequence, history, settings });
  const outcome = sequence.objection?.(history) ?? found;
  const estimate = {
    value: outcome.value,
    error: outcome.error,
    evaluations: history.count + (sequence.failure ? 1 : 0),
  };
  history.release();
  if ("reason" in outcome) throw new ConvergenceError(`${settings.caller}: ${outcome.reason}`, estimate);
  settings.onStep?.({ ...estimate });
  return estimate;
}

/** The main loop: read up to the next checkpoint, and stop if the sequence has settled. Otherwise try the remedies. */
function follow(run: Run): Bound | Refusal {
  const { sequence, history, settings } = run;
  const { onStep, maxEvaluations } = settings;
  const remedies = new Remedies(run);
  for (;;) {
    const next = history.checkpointFrom(Math.max(history.count + 1, LOOK_AHEAD));
    const checkpoint = Math.min(Math.ceil(next), maxEvaluations);
    sequence.read(history, history.reserve(onStep || sequence.rigorous ? history.count + 1 : checkpoint));
    if (sequence.rigorous?.final) return sequence.rigorous;
    if (sequence.failure) return remedies.afterFailure(sequence.failure);
    if (history.count === checkpoint && !fallsSteeply(run)) {
      const outcome = ordinaryAnswer(run) ?? (waitsForTerms(run) ? undefined : remedies.consult());
      if (outcome) return outcome;
    }
    onStep?.({ ...remedies.progress(), evaluations: history.count });
  }
}
