import { allowedError, outOfRange, sumError, wrongType } from "@lemniscate/core";
import type { History } from "./history";
import type { Powers } from "./powers";
import type { LimitSettings, Sequence } from "./sequence";

/** The compensated partial sums of Σ callback(j), or of a power series with those coefficients. */
export class PartialSums implements Sequence {
  readonly kind = "partial sums";
  readonly resolution = 0;
  /** Σ|term|. */
  magnitude = 0;
  rigorous: Sequence["rigorous"];
  failure: Sequence["failure"];

  constructor(
    private readonly settings: LimitSettings,
    private readonly callback: (j: number) => number,
    private readonly start: number,
    private readonly powers: Powers | undefined,
    private readonly tail: ((j: number, term: number) => number) | undefined,
  ) {
    if (tail) this.rigorous = { value: 0, error: Infinity, final: false };
  }

  read(history: History, end: number): void {
    const { callback, powers, tail, start } = this;
    const { elements, mask } = history;
    let n = history.count;
    let high = history.high(n);
    let low = history.low(n);
    let { magnitude } = this;
    for (; n < end; n++) {
      const given = callback(start + n);
      if (typeof given !== "number") throw wrongType(this.settings.caller, this.call(start + n), "a number", given);
      const term = powers ? powers.nextTerm(given, magnitude) : given;
      if (!(magnitude + Math.abs(term) < Infinity)) {
        this.fail(start + n, given, term);
        break;
      }
      const sum = high + term;
      low += sumError(high, term, sum);
      high = sum;
      magnitude += Math.abs(term);
      const at = 3 * ((n + 1) & mask);
      elements[at] = term;
      elements[at + 1] = high;
      elements[at + 2] = low;
    }
    history.count = n;
    this.magnitude = magnitude;
    if (tail && !this.failure) this.takeBound(history, tail);
  }

  /**
   * Each term is allowed two units of rounding. Terms that come from a running product also pass their errors on: each
   * scales the whole rest of the sum, and those add up like a random walk.
   */
  rounding({ blocks }: History, k: number, value: number): number {
    const unit = this.magnitude;
    if (unit === 0) return 0;
    let ranges = 0;
    let squaredRests = 0;
    for (let i = 0; i <= k; i++) {
      const block = blocks[i];
      const rest = Math.abs(value - block.value) / unit + block.range / unit / 2;
      ranges += block.range;
      squaredRests += block.length * rest * rest;
    }
    const underflow = unit < 1e-290 ? blocks[k].end * Number.MIN_VALUE : 0;
    return 2 * Number.EPSILON * ranges + 2 * Number.EPSILON * Math.sqrt(squaredRests) * unit + underflow;
  }

  private takeBound(history: History, tail: (j: number, term: number) => number): void {
    const { settings } = this;
    const j = this.start + history.count - 1;
    const term = history.step(history.count);
    const bound = tail(j, term);
    if (typeof bound !== "number") throw wrongType(settings.caller, `tail(${j}, ${term})`, "a number", bound);
    if (!(bound >= 0)) throw outOfRange(settings.caller, `tail(${j}, ${term})`, "a bound of 0 or more", bound);
    const { value } = history;
    const rounding = 4 * Number.EPSILON * this.magnitude;
    const allowed = allowedError(settings, value);
    const final = bound + rounding <= allowed || (rounding >= allowed && bound <= rounding);
    this.rigorous = { value, error: bound + rounding, final };
  }

  private call(j: number): string {
    return `${this.powers ? "coefficient" : "term"}(${j})`;
  }

  /** Says why the term at index j cannot be added. */
  private fail(j: number, given: number, term: number): void {
    const advice = j === this.start ? "check the option start" : "if a part of it overflows, carry a ratio instead";
    const reason = !Number.isFinite(given)
      ? `${this.call(j)} is ${given}; ${advice}`
      : Number.isNaN(term)
        ? `${this.call(j)} underflows while its term still matters; use sumSeries and carry the ratio of the terms`
        : `the sum overflows at index ${j}; the series diverges, or needs scaling down`;
    this.failure = { reason, isNaN: Number.isNaN(given) };
  }
}
