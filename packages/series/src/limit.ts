import { allowedError, type Estimate, norm, requireFunction, wrongType } from "@lemniscate/core";
import { CollapseWatch } from "./collapse";
import { converge } from "./converge";
import { HIDDEN_TAIL } from "./remainder";
import { type LimitOptions, type LimitSettings, resolveLimitOptions, type Sequence } from "./sequence";

/** Noise is measured on this many values. */
const RECENT = 32;

/** Eighth differences multiply the variance of noise by the binomial coefficient C(16, 8). */
const NOISE_GAIN = 12870;

/** A sequence as the user gives it: each value is rounded on its own. */
class Values implements Sequence {
  readonly noun = "values";
  readonly low = 0;
  readonly bound = undefined;
  high = 0;
  /** The largest value so far. */
  magnitude = 0;
  failure: Sequence["failure"];
  private count = 0;

  private readonly recent = new Array<number>(RECENT).fill(0);
  private readonly watch = new CollapseWatch();

  constructor(
    private readonly sequence: (n: number) => number,
    private readonly settings: LimitSettings,
  ) {}

  /**
   * A formula that cancels is noisier than its last bit. High differences remove the trend and leave that noise, which
   * is believed only well inside the tolerance: anything larger may be a true oscillation.
   */
  get grain(): number {
    const least = 2 * Number.EPSILON * Math.abs(this.high);
    if (this.count < RECENT) return least;
    let differences = this.recent.map((_, i) => this.recent[(this.count + 1 + i) % RECENT]);
    for (let order = 0; order < 8; order++) differences = differences.slice(1).map((next, i) => next - differences[i]);
    const noise = norm(differences) / Math.sqrt(differences.length * NOISE_GAIN);
    return HIDDEN_TAIL * noise < allowedError(this.settings, this.high) ? Math.max(least, noise) : least;
  }

  get collapse(): Sequence["collapse"] {
    return this.watch.finding(this.count, this.high);
  }

  advance(): number {
    const { sequence } = this;
    const n = ++this.count;
    const value = sequence(n);
    if (typeof value !== "number") throw wrongType("limit", `sequence(${n})`, "a number", value);
    const step = value - this.high;
    if (!Number.isFinite(step)) {
      const reason = `sequence(${n}) is ${value}; the sequence diverges, or its formula breaks down there`;
      this.failure = { reason, isNaN: Number.isNaN(value) };
      return NaN;
    }
    this.high = this.recent[n % RECENT] = value;
    this.magnitude = Math.max(this.magnitude, Math.abs(value));
    if (n > 1 && step !== 0) this.watch.record(n, value, Math.abs(step));
    return step;
  }

  /** A value that comes from a running sum or product has gathered rounding errors like a random walk. */
  rounding(value: number): number {
    const size = Math.max(Math.abs(value), Math.abs(this.high));
    return (2 + Math.sqrt(this.count)) * Number.EPSILON * size + this.grain;
  }
}

/**
 * The limit of sequence(n) as n → ∞. Values are asked for once each, for n = 1, 2, 3, …, so a closure can carry a
 * recurrence. Acceleration, accuracy and errors are those of `sumSeries`. A limit of 0 is found to within the rounding
 * error of the largest value.
 *
 * @example
 * ```ts
 * limit((n) => n * Math.sin(Math.PI / n)).value; // 3.14159265358…
 * ```
 */
export function limit(sequence: (n: number) => number, options?: LimitOptions): Estimate {
  requireFunction("limit", "sequence", sequence);
  const settings = resolveLimitOptions("limit", options);
  return converge(new Values(sequence, settings), settings);
}
