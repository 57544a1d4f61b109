import { type Estimate, requireFunction, wrongType } from "@lemniscate/core";
import { CollapseDetector } from "./collapse";
import { converge } from "./converge";
import type { History } from "./history";
import { type LimitOptions, type Refusal, resolveLimitOptions, type Sequence } from "./sequence";

/** A sequence as the user gives it: each value is rounded on its own. */
class Values implements Sequence {
  readonly kind = "values";
  readonly resolution = 2 * Number.EPSILON;
  private readonly collapse = new CollapseDetector();
  failure: Sequence["failure"];
  /** The largest value so far. */
  magnitude = 0;

  constructor(private readonly sequence: (n: number) => number) {}

  read(history: History, end: number): void {
    const { sequence } = this;
    for (let n = history.count + 1; n <= end; n++) {
      const value = sequence(n);
      if (typeof value !== "number") throw wrongType("limit", `sequence(${n})`, "a number", value);
      const step = value - history.value;
      if (!Number.isFinite(step)) {
        const cause = Number.isNaN(value) ? "its formula breaks down there" : "it diverges, or its formula overflows";
        this.failure = { reason: `sequence(${n}) is ${value}; ${cause}`, isNaN: Number.isNaN(value) };
        return;
      }
      history.push(step, value, 0);
      this.magnitude = Math.max(this.magnitude, Math.abs(value));
      if (n > 1 && step !== 0) this.collapse.record(n, value, Math.abs(step));
    }
  }

  /** A value that comes from a running sum or product has gathered rounding errors like a random walk. */
  rounding(history: History, k: number, value: number): number {
    const { end, value: element } = history.blocks[k];
    return (4 + Math.sqrt(end)) * Number.EPSILON * Math.max(Math.abs(value), Math.abs(element));
  }

  objection(history: History): Refusal | undefined {
    return this.collapse.finding(history.count, history.value);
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
  return converge(new Values(sequence), resolveLimitOptions("limit", options));
}
