import {
  type Estimate,
  norm,
  outOfRange,
  requireFinite,
  requireFunction,
  requireInteger,
  sumError,
  wrongType,
} from "@lemniscate/core";
import { converge } from "./converge";
import type { Block } from "./path";
import { Powers } from "./powers";
import { type LimitOptions, type LimitSettings, resolveLimitOptions, type Sequence } from "./sequence";

/** What `sumSeries` and `powerSeries` accept. */
export interface SeriesOptions extends LimitOptions {
  /** The index of the first term; 0 by default. */
  start?: number;
  /**
   * A rigorous bound on the size of the sum of all terms after index j, given term j (in `powerSeries`, with its power of
   * x). Return Infinity where you have none yet. The sum stops as soon as this bound meets the tolerance. With
   * acceleration "auto" it is extrapolated only if `maxEvaluations` runs out first.
   */
  tail?: (j: number, term: number) => number;
}

/** Indices stay exact for 2⁵² terms from a start of this size. */
const LARGEST_START = 2 ** 52;

/** The partial sums of a series, compensated. */
class PartialSums implements Sequence {
  readonly noun = "partial sums";
  readonly grain = 0;
  high = 0;
  low = 0;
  /** Σ|term|. */
  magnitude = 0;
  bound: number | undefined;
  failure: Sequence["failure"];
  protected index: number;
  private count = 0;

  constructor(
    private readonly caller: string,
    private readonly name: string,
    private readonly callback: (j: number) => number,
    start: number,
    private readonly tail: SeriesOptions["tail"],
  ) {
    this.index = start;
  }

  advance(): number {
    const { callback, tail, index: j } = this;
    const given = callback(j);
    if (typeof given !== "number") throw wrongType(this.caller, `${this.name}(${j})`, "a number", given);
    if (!Number.isFinite(given)) {
      const advice = this.count === 0 ? "check the option start" : "if a part of it overflows, carry a ratio instead";
      return this.fail(`${this.name}(${j}) is ${given}; ${advice}`, Number.isNaN(given));
    }
    const term = this.termFrom(given);
    if (this.failure) return NaN;
    const magnitude = this.magnitude + Math.abs(term);
    if (magnitude === Infinity) {
      return this.fail(`the sum overflows at index ${j}; the series diverges, or needs scaling down`);
    }
    const sum = this.high + term;
    this.low += sumError(this.high, term, sum);
    this.high = sum;
    this.magnitude = magnitude;
    this.index++;
    this.count++;
    if (tail) {
      const bound = tail(j, term);
      if (typeof bound !== "number") throw wrongType(this.caller, `tail(${j}, ${term})`, "a number", bound);
      if (!(bound >= 0)) throw outOfRange(this.caller, `tail(${j}, ${term})`, "a bound of 0 or more", bound);
      this.bound = bound;
    }
    return term;
  }

  /**
   * Each term is allowed two units of rounding. Terms that come from a running product also pass their errors on: each
   * scales the whole rest of the sum, and those add up like a random walk.
   */
  rounding(value: number, blocks: readonly Block[]): number {
    if (this.magnitude === 0) return 0;
    const rests = blocks.map(
      (block) => 2 * Number.EPSILON * Math.sqrt(block.length) * (Math.abs(value - block.value) + block.range / 2),
    );
    const travelled = blocks.reduce((sum, { range }) => sum + range, 0);
    return 2 * Number.EPSILON * travelled + norm(rests) + this.count * Number.MIN_VALUE;
  }

  protected termFrom(given: number): number {
    return given;
  }

  protected fail(reason: string, isNaN = false): number {
    this.failure = { reason, isNaN };
    return NaN;
  }
}

/** A coefficient this small may be followed by one that underflows: no common series falls by 10²⁸ in one step. */
const NEAR_UNDERFLOW = 1e-280;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** The partial sums of a power series. */
class PowerSums extends PartialSums {
  private readonly powers: Powers;
  private largest = 0;
  private previous = 0;
  private previousTerm = 0;

  constructor(coefficient: (j: number) => number, x: number, start: number, tail: SeriesOptions["tail"]) {
    super("powerSeries", "coefficient", coefficient, start, tail);
    this.powers = new Powers(x, start);
  }

  protected override termFrom(coefficient: number): number {
    const size = Math.abs(coefficient);
    const term = this.powers.times(coefficient);
    if (size < SMALLEST_NORMAL && this.lostToUnderflow(size) > Number.EPSILON * (this.magnitude + Math.abs(term))) {
      this.fail(
        `coefficient(${this.index}) underflows while its term still matters; use sumSeries and carry the ratio of the terms`,
      );
    }
    this.largest = Math.max(this.largest, size);
    this.previous = size;
    this.previousTerm = term;
    this.powers.advance();
    return term;
  }

  /** How much of this term may be missing: 1/j! is 0 from j = 171, which for a large x is no end of the series. */
  private lostToUnderflow(size: number): number {
    const { previous, powers } = this;
    // Coefficients that were tiny from the start are a matter of scale, and their zeros are meant.
    const fell = previous > 0 && previous < NEAR_UNDERFLOW && previous < Number.EPSILON * this.largest;
    if (size === 0 && !fell) return 0;
    const lost = Math.abs(powers.times(size === 0 ? SMALLEST_NORMAL : Number.MIN_VALUE));
    return (size === 0 ? Math.min(lost, Math.abs(this.previousTerm)) : lost) - Number.MIN_VALUE;
  }
}

function resolveSeriesOptions(
  caller: string,
  options: SeriesOptions | undefined,
  leastStart: number,
): { settings: LimitSettings; start: number; tail: SeriesOptions["tail"] } {
  const settings = resolveLimitOptions(caller, options, ["start", "tail"]);
  const { start = 0, tail } = options ?? {};
  requireInteger(caller, "start", start, leastStart, LARGEST_START);
  if (tail !== undefined) requireFunction(caller, "tail", tail);
  return { settings, start, tail };
}

/**
 * The infinite sum term(start) + term(start + 1) + …, with `start` 0 by default. Terms are asked for once each and in
 * order, so a closure can carry a ratio.
 *
 * Geometric, alternating, oscillating and algebraically decaying terms are accelerated. The sum is within `error` of
 * `value`, for terms that are right to a few units in the last place and go on as they began. A divergent series, or one
 * too slow for `maxEvaluations`, throws a `ConvergenceError`. Where cancellation puts the tolerance out of reach, the
 * result comes back with the larger error that rounding leaves.
 *
 * @example
 * ```ts
 * sumSeries((j) => 1 / j ** 2, { start: 1 }).value; // 1.64493406684…
 * ```
 */
export function sumSeries(term: (j: number) => number, options?: SeriesOptions): Estimate {
  requireFunction("sumSeries", "term", term);
  const { settings, start, tail } = resolveSeriesOptions("sumSeries", options, -LARGEST_START);
  return converge(new PartialSums("sumSeries", "term", term, start, tail), settings);
}

/**
 * The power series Σ coefficient(j) · xʲ over j ≥ `start`, for a finite x, summed as by `sumSeries`. Coefficients may be
 * zero. The powers are right to the last bit and do not overflow. The edge of the disc of convergence is in reach where
 * the series converges there; outside the disc it throws a `ConvergenceError`.
 *
 * @example
 * ```ts
 * const arctan = (j) => (j % 2 ? (-1) ** ((j - 1) / 2) / j : 0);
 * 4 * powerSeries(arctan, 1).value; // 3.14159265358…
 * ```
 */
export function powerSeries(coefficient: (j: number) => number, x: number, options?: SeriesOptions): Estimate {
  requireFunction("powerSeries", "coefficient", coefficient);
  requireFinite("powerSeries", "x", x);
  const { settings, start, tail } = resolveSeriesOptions("powerSeries", options, 0);
  // At 0 nothing follows the first term, which is itself a bound on the tail.
  return converge(new PowerSums(coefficient, x, start, x === 0 ? () => 0 : tail), settings);
}
