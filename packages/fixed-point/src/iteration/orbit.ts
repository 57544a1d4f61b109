import { allowedError, type Settings } from "@lemniscate/core";
import type { Quantization } from "./quantization";
import { estimateTail } from "./tail";

/** How the states of an iteration are measured. */
export interface Metric<T> {
  distance(a: T, b: T): number;
  /** The size of a state, which sets both the tolerance and the level of rounding. */
  magnitude(x: T): number;
  quantization?: Quantization;
}

/** The default limit on the steps of a plain iteration: enough for twelve digits at a rate of 0.9995. */
export const PLAIN_BUDGET = 100_000;

/**
 * A slow mode whose steps are shorter than those of a fast one cannot be seen. Counting the last step this many times
 * covers any such mode with a rate up to 1 − 1/256, and still lets steps of a dozen ulps meet the default tolerance.
 */
export const HIDDEN_TIME_CONSTANT = 256;

/** Steps that go nowhere count as rounding noise up to this many ulps of the state. */
export const NOISE_ULPS = 4096;

/** The rounding error assumed of one update of a state of this size. */
export function roundingAt(magnitude: number, quantization: Quantization | undefined): number {
  return Math.max(Number.EPSILON * magnitude + Number.MIN_VALUE, quantization?.level ?? 0);
}

/** Follows x, g(x), g(g(x)), … and judges how far the latest state is from the limit. */
export class Orbit<T> {
  readonly steps: number[] = [];
  error = Infinity;
  /** "converged" means within the tolerance, or as near as rounding allows. */
  status: "running" | "converged" | "cycling" | "overflowed" | "undefined" = "running";
  /** Whether the last stretch of the path mostly doubled back on itself. */
  wandering = false;
  /** The latest trustworthy estimate of 1/(1 − rate), the number of steps in which a disturbance dies away. */
  timeConstant = 1;
  /** The size of the latest state, and the largest so far. */
  magnitude = 0;
  largestMagnitude = 0;

  /** The state with the least error so far or, while no error is known, the one after the shortest step. */
  private best: { value: T; error: number };
  /** The estimated length of the path still ahead. */
  private tail = Infinity;
  private nextTailUpdate = 0;
  private shortestStep = Infinity;
  private longestStep = 0;
  /** The most that the steps have ever grown. An iteration that magnifies them does the same to rounding errors. */
  private transientGrowth = 1;
  /** A past state, with the path since. Meeting it again shows a cycle (Brent's method). */
  private checkpoint: { state: T; count: number; path: number; longest: number };

  constructor(
    public state: T,
    private readonly metric: Metric<T>,
    private readonly settings: Pick<Settings, "tolerance" | "absoluteTolerance">,
  ) {
    this.checkpoint = { state, count: 0, path: 0, longest: 0 };
    this.best = { value: state, error: Infinity };
  }

  /** Whether the last step was not finite. The state is then the one before it. */
  get escaped(): boolean {
    return this.status === "overflowed" || this.status === "undefined";
  }

  private get noise(): number {
    return roundingAt(this.magnitude, this.metric.quantization);
  }

  /** Moves on to `next`, which is `step` away. Nobody may change `next` afterwards. */
  advance(next: T, step: number): void {
    if (!Number.isFinite(step)) {
      [this.status, this.error] = [step > 0 ? "overflowed" : "undefined", Infinity];
      return;
    }
    this.state = next;
    this.magnitude = this.metric.magnitude(next);
    this.largestMagnitude = Math.max(this.largestMagnitude, this.magnitude);
    if (step === 0) return this.converge(2 * this.timeConstant * Math.max(this.noise, this.coarseRounding()));

    this.steps.push(step);
    this.shortestStep = Math.min(this.shortestStep, step);
    this.longestStep = Math.max(this.longestStep, step);
    if (step > NOISE_ULPS * this.noise) this.transientGrowth = Math.max(this.transientGrowth, step / this.shortestStep);
    this.updateTail();
    // The factors of 2 allow for a rate that is still drifting, and for an update that rounds more than once.
    this.error = Math.max(2 * this.tail, HIDDEN_TIME_CONSTANT * step) + 2 * this.timeConstant * this.noise;
    if (this.tolerates(this.error)) this.converge(this.error);
    else this.checkProgress(step);
    const better = this.error < this.best.error || (this.best.error === Infinity && step === this.shortestStep);
    if (better) this.best = { value: next, error: this.error };
  }

  /** The best estimate of a run that has failed. An error no longer holds once the orbit has moved further than that. */
  bestEstimate(): { value: T; error: number } {
    const { best, state, error } = this;
    if (!this.escaped && this.metric.distance(best.value, state) <= best.error) return best;
    return error < Infinity ? { value: state, error } : { value: best.value, error: Infinity };
  }

  private tolerates(error: number): boolean {
    return error <= allowedError(this.settings, Math.max(0, this.magnitude - error));
  }

  /** Estimates the tail afresh. That reads half of all steps, so a long run does it only each time it grows by 1/64. */
  private updateTail(): void {
    const count = this.steps.length;
    if (count < this.nextTailUpdate) return;
    this.nextTailUpdate = count + Math.floor(count / 64);
    const { length, timeConstant } = estimateTail(this.steps, this.noise);
    this.tail = length;
    if (timeConstant >= 1) this.timeConstant = timeConstant;
  }

  /** Ends an orbit that has come back to where it was, or that only jitters in the last digits. */
  private checkProgress(step: number): void {
    const { checkpoint, steps, timeConstant, noise } = this;
    checkpoint.path += step;
    checkpoint.longest = Math.max(checkpoint.longest, step);
    const displacement = this.metric.distance(checkpoint.state, this.state);
    const closed = displacement === 0;
    // The checkpoint moves each time the orbit has grown by a quarter, so that ever longer cycles come to light.
    if (!closed && steps.length - checkpoint.count < Math.max(16, checkpoint.count / 4)) return;
    this.checkpoint = { state: this.state, count: steps.length, path: 0, longest: 0 };
    this.wandering = displacement <= checkpoint.path / 4;
    if (!closed && !(this.wandering && this.tail === Infinity)) return;

    const error =
      Math.min(checkpoint.path, HIDDEN_TIME_CONSTANT * checkpoint.longest) +
      2 * timeConstant * Math.max(noise, checkpoint.longest);
    // Rounding errors pile up for as long as the time constant, and can sustain a cycle that many ulps wide.
    const jitter = Math.max(NOISE_ULPS, closed ? 4 * timeConstant : 0) * noise;
    if (checkpoint.longest <= jitter || (closed && this.tolerates(error))) this.converge(error);
    else if (closed) [this.status, this.error] = ["cycling", error];
  }

  /**
   * Linear convergence that stops dead has met the rounding of the update itself, which may be far above an ulp; its
   * last step measures that. A stop after a large step, or after one far shorter than the one before, is exact.
   */
  private coarseRounding(): number {
    const [before, last] = this.steps.slice(-2);
    return last > before / 64 && last < 2 ** -20 * this.largestMagnitude ? last : 0;
  }

  /** Ends the orbit with this error, or with the rounding that the iteration has magnified if that is more. */
  private converge(error: number): void {
    const { timeConstant } = this;
    // The iterations whose steps grow for a while before they shrink have a Jacobian that is far from normal, and
    // magnify rounding by more than their rate suggests. Leaving a repelling point looks the same and does no harm, so
    // the allowance stops at the tolerance unless the path has been far longer than the limit itself.
    const magnified = 32 * (this.transientGrowth - 1) * timeConstant * this.noise;
    const cap = Math.max(
      allowedError(this.settings, this.magnitude),
      8 * timeConstant ** 2 * Number.EPSILON * this.longestStep,
    );
    this.error = Math.max(error, Math.min(magnified, cap));
    this.status = "converged";
  }

  /** Why the orbit has not converged, and what to try. `damped` says that damping has been tried already. */
  diagnosis(damped = false): string {
    const { steps, status } = this;
    const restart = "Try another start, or rewrite the map so that it contracts";
    if (status === "undefined") return `a step is NaN, so the iterates have left the domain. ${restart}`;
    if (status === "overflowed") {
      const growing = steps[steps.length - 1] > steps[0];
      return `${growing ? "the iterates have diverged and overflow" : "the iterates overflow in one step"}. ${restart}`;
    }
    if (status === "cycling") {
      const advice = damped
        ? "Damping finds no fixed point either. Try another start"
        : "Average each state with its update";
      return `the iterates repeat in a cycle. ${advice}, or loosen the tolerance if the cycle is noise`;
    }
    if (this.tail < Infinity) {
      const advice = this.magnitude <= this.error ? "Set absoluteTolerance if the limit is 0" : "Loosen the tolerance";
      return `the error is still ${this.error.toPrecision(2)}. ${advice}, or raise maxEvaluations`;
    }
    return steps.length < 3
      ? "there are too few steps to judge the error. Raise maxEvaluations"
      : "the steps are not shrinking steadily. If there is an attracting fixed point, start nearer or raise maxEvaluations";
  }
}
