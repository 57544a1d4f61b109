import { allowedError } from "@lemniscate/core";
import { plainEstimate, standsStill } from "../condensation";
import { ratioTest } from "../extrapolation/ratio-test";
import { DEPTH } from "../extrapolation/table";
import type { Bound, Failure, Refusal, Run } from "../sequence";
import { acceptable, isLast, LOOK_AHEAD, ROUGH, settled } from "../stopping";
import { algebraicTail } from "./algebraic-tail";
import { divergence } from "./divergence";
import { generalTail } from "./general-tail";
import { noise } from "./noise";
import { CAUTION, type Finding, type Remedy } from "./remedy";
import { standstill } from "./standstill";

/** The remedies, cheapest first. */
const REMEDIES: readonly Remedy[] = [standstill, algebraicTail, generalTail, noise, divergence];

/**
 * No estimate can meet a tolerance that is below the rounding error. An extrapolation is then accepted if its error is
 * within this factor of the rounding error, because every transformation amplifies that.
 */
const AMPLIFICATION = 64;

/** A block with this many times the range of the one before holds a jump, of which earlier estimates know nothing. */
const JUMP = 16;

const agree = (a: Bound, b: Bound): boolean => Math.abs(a.value - b.value) <= a.error + b.error;

/** Consults the remedies for one run, and weighs their findings. None is set up before it is needed. */
export class Remedies {
  private readonly started: ReturnType<Remedy>[] = [];
  private readonly found: (Finding | undefined)[][] = [];
  private firstConsulted = Infinity;

  constructor(private readonly run: Run) {}

  /** The answer or the refusal at the latest checkpoint, or nothing if the sequence should be read further. */
  consult(): Bound | Refusal | undefined {
    const { run } = this;
    const k = run.history.summarize();
    this.firstConsulted = Math.min(this.firstConsulted, k);
    const plain = settled(run, k);
    if (plain && standsStill(run, k)) return plain;
    let stop: Finding | undefined;
    for (const finding of this.findings(k)) {
      const answer = finding.provisional && !isLast(run, k) ? undefined : this.answer(k, finding);
      // Once the sequence itself has settled, the error also covers the chance that it ends here.
      if (answer) return { value: answer.value, error: Math.max(answer.error, plain?.error ?? 0) };
      if (finding.improving?.() && !isLast(run, k)) return undefined;
      if (finding.reason) stop ??= finding;
    }
    if (plain && !this.refutes(k, plain)) return plain;
    return stop || isLast(run, k) ? this.conclude(k, stop) : undefined;
  }

  /** Formulas with factorials overflow sooner or later. That does no harm if the elements before give the answer. */
  afterFailure({ reason, isNaN }: Failure): Bound | Refusal {
    const { sequence, history } = this.run;
    const k = history.summarize();
    const moved = history.open.most - history.open.least;
    if (k < 0 || moved > 2 * history.blocks[k].range) return { value: history.value, error: Infinity, reason };
    const plain = settled(this.run, k);
    if (plain && isNaN && moved <= plain.error) return plain;
    const best = this.best(0, k);
    const answer = best.confirmed && history.count >= LOOK_AHEAD && !sequence.rigorous && this.answer(k, best);
    return answer || { value: best.value, error: Infinity, reason };
  }

  /** For `onStep`: the latest extrapolation even before its error is known, or else the latest element. */
  progress(): Bound {
    const { sequence, history } = this.run;
    const k = history.summarize();
    const plain = sequence.rigorous ?? (k < 0 ? { value: 0, error: Infinity } : plainEstimate(this.run, k));
    const [finding] = k < 0 || !history.complete ? [] : [...this.findings(k)].sort((a, b) => a.error - b.error);
    if (!finding) return { value: history.value, error: plain.error };
    return {
      value: finding.value,
      error: Math.min(finding.error, Math.abs(finding.value - plain.value) + plain.error),
    };
  }

  /** Each remedy's finding at checkpoint k, computed once and only when it is asked for. */
  private *findings(k: number): Generator<Finding> {
    const row = (this.found[k] ??= []);
    for (let i = 0; i < REMEDIES.length; i++) {
      if (row.length === i) row.push((this.started[i] ??= REMEDIES[i](this.run))(k));
      const finding = row[i];
      if (finding) yield finding;
    }
  }

  /** A finding as the answer, if it is good enough. Its error is widened by up to `CAUTION`, as far as the tolerance allows. */
  private answer(k: number, finding: Bound, late?: boolean): Bound | undefined {
    const { sequence, history, settings } = this.run;
    const { value, error } = finding;
    if (!acceptable(this.run, k, finding, AMPLIFICATION, late)) return undefined;
    if (sequence.rigorous && !agree(finding, sequence.rigorous)) return undefined;
    const cautious = error + (CAUTION - 1) * (error - sequence.rounding(history, k, value));
    return { value, error: Math.max(error, Math.min(cautious, allowedError(settings, value))) };
  }

  /** Whether extrapolation sees a slow or growing part that does not yet show in the error of the plain estimate. */
  private refutes(k: number, { value, error }: Bound): boolean {
    const { sequence, history } = this.run;
    // A drift larger than the movement of the sequence itself is an artefact of the fit. So is one within the rounding
    // error, unless the estimate is rough enough for much to hide under it.
    const least = error > ROUGH * sequence.magnitude ? 0 : 2 * sequence.rounding(history, k, value);
    const most = Math.min(error, 2 * history.blocks[k].range);
    if ([...this.findings(k)].some(({ drift = Infinity }) => drift > least && drift < most)) return true;
    return history.complete && ratioTest(history, history.blocks[k].end) === "diverges";
  }

  /** The outcome of a run that ends at checkpoint k, for the reason that `stop` gives or for want of budget. */
  private conclude(k: number, stop: Finding | undefined): Bound | Refusal {
    const { sequence, history, settings } = this.run;
    const { rigorous, kind } = sequence;
    const best = this.best(stop?.diverges ? k : rigorous ? 0 : this.firstConsulted, k);
    // An earlier estimate may still be the answer, if it was held back for a rigorous bound that never became small
    // enough, or for later values that turned out to be noisier.
    const answer = (rigorous ? best.confirmed : stop && kind === "values") && this.answer(k, best, true);
    if (answer) return answer;
    const { value, error } = best;
    const after = `after ${history.count} evaluation${history.count === 1 ? "" : "s"}`;
    let advice = k - best.k >= DEPTH ? ", since more terms no longer help" : " or raise maxEvaluations";
    if (settings.acceleration === "none") advice += `, or use acceleration "auto"`;
    const reason =
      error < Infinity
        ? `the error is still ${error.toPrecision(2)} ${after}; loosen the tolerance${advice}`
        : `the ${kind} converge too slowly or irregularly, if at all, to estimate the error ${after}; raise maxEvaluations, or take the slowest part in closed form`;
    return { value, error, reason: stop?.reason ?? reason };
  }

  /**
   * The estimate with the least error among those from checkpoint `first` on that nothing later contradicts. It is
   * `confirmed` if every checkpoint since has had an estimate with a known error.
   */
  private best(first: number, last: number): Bound & { k: number; confirmed: boolean } {
    const { run } = this;
    const { sequence, history } = run;
    const later: Bound[] = sequence.rigorous ? [sequence.rigorous] : [];
    let best = { value: history.value, error: later[0]?.error ?? Infinity, k: last, confirmed: false };
    let confirmed = true;
    for (let k = last; k >= first; k--) {
      const estimates: Bound[] = [...this.findings(k)];
      // A plain estimate assumes that the ranges go on shrinking, so it is dropped if later checkpoints do not confirm
      // that. The values of a limit are exempt, since their ranges may have grown through noise alone.
      const plain = plainEstimate(run, k);
      if (!sequence.rigorous && (confirmed || sequence.kind === "values") && !this.refutes(k, plain))
        estimates.push(plain);
      for (const estimate of estimates) {
        const stands = estimate.error < best.error && later.every((other) => agree(estimate, other));
        if (stands) best = { value: estimate.value, error: estimate.error, k, confirmed };
      }
      later.push(...estimates);
      confirmed &&= estimates.some(({ error }) => error < Infinity);
      const { range } = history.blocks[k];
      if (k > 0 && (range === 0 || range > JUMP * history.blocks[k - 1].range)) break;
    }
    return best;
  }
}
