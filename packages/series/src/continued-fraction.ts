import { type Estimate, requireFunction, type Wide, wide, wrongType } from "@lemniscate/core";
import { converge } from "./converge";
import type { History } from "./history";
import { type LimitOptions, resolveLimitOptions, type Sequence } from "./sequence";

/** A convergent costs several times as much as a term, so the default budget is an eighth of a sum's. */
const MAX_EVALUATIONS = 125_000;

/** A sum that cancels to this fraction of its parts is the double-double rounding of an exact 0. */
const CANCELLED = 1e-24;

/** b · x + a · y. */
function combine(b: number, x: Wide, a: number, y: Wide): Wide {
  const part = x.times(b);
  const sum = part.plus(y.times(a));
  return Math.abs(sum.over(part).toNumber()) < CANCELLED ? wide(0) : sum;
}

/**
 * The convergents Aⱼ/Bⱼ, from Xⱼ = bⱼ Xⱼ₋₁ + aⱼ Xⱼ₋₂ (DLMF 1.12.5) in double-double. Numerators and denominators soon
 * leave the range of doubles, each at its own pace, so each has an exponent of its own.
 */
class Convergents implements Sequence {
  readonly kind = "convergents";
  readonly resolution = CANCELLED;
  rigorous: Sequence["rigorous"];
  failure: Sequence["failure"];
  private readonly partialNumerators: number[] = [];
  private readonly partialDenominators: number[] = [];
  // With a₀ = 1, these starting values make j = 0 an ordinary step.
  private numerators = [wide(0), wide(1)];
  private denominators = [wide(1), wide(0)];
  private infinite = false;
  private high = 0;
  private low = 0;

  constructor(
    private readonly a: (j: number) => number,
    private readonly b: (j: number) => number,
  ) {}

  get magnitude(): number {
    return Math.abs(this.partialDenominators[0]) + Math.abs(this.high);
  }

  read(history: History, end: number): void {
    for (let j = history.count; j < end; j++) {
      const a = j === 0 ? 1 : this.call("a", this.a, j);
      if (a === 0) return this.terminate(history);
      const b = this.failure ? NaN : this.call("b", this.b, j);
      if (this.failure) return;
      this.partialNumerators.push(a);
      this.partialDenominators.push(b);

      const next = ([older, newer]: Wide[]): Wide[] => [newer, combine(b, newer, a, older)];
      const [, top] = (this.numerators = next(this.numerators));
      const [, bottom] = (this.denominators = next(this.denominators));
      const { hi, lo } = top.over(bottom).toDoubleDouble();
      const step = hi - this.high + (lo - this.low);
      // An infinite convergent does no harm to later ones. The value stays, and the step rules out convergence here.
      this.infinite = !Number.isFinite(step);
      if (!this.infinite) [this.high, this.low] = [hi, lo];
      history.push(this.infinite ? Infinity : step, this.high, this.low);
    }
  }

  /** Ends the fraction at an a(j) of 0, which counts as an evaluation. */
  private terminate(history: History): void {
    const { count, value } = history;
    if (this.infinite) {
      const reason = `the fraction ends at a(${count}) = 0 with an infinite value; check for a pole`;
      this.failure = { reason, isNaN: false };
    } else {
      history.push(0, this.high, this.low);
      this.rigorous = { value, error: this.rounding(history, Infinity, value), final: true };
    }
  }

  /** The effect, to first order, of two units of rounding in every aⱼ and bⱼ, carried up from the innermost. */
  rounding(history: History, k: number, value: number): number {
    const { partialNumerators: a, partialDenominators: b } = this;
    const unit = 2 * Number.EPSILON;
    let tail = 0;
    let error = 0;
    for (let j = (history.blocks[k]?.end ?? a.length) - 1; j > 0; j--) {
      const denominator = b[j] + tail;
      const denominatorError = unit * Math.abs(b[j]) + error;
      tail = a[j] / denominator;
      error = Math.abs(tail) * (unit + denominatorError / Math.abs(denominator));
      if (!Number.isFinite(error) && j > 1) {
        // This tail is infinite, so the next one up is aⱼ₋₁ · denominator / aⱼ.
        const factor = a[j - 1] / a[j];
        [tail, error] = [factor * denominator, Math.abs(factor) * denominatorError];
        j--;
      }
    }
    return unit * Math.abs(b[0]) + error + Number.EPSILON * Math.abs(value);
  }

  private call(name: string, callback: (j: number) => number, j: number): number {
    const value = callback(j);
    if (typeof value !== "number") throw wrongType("continuedFraction", `${name}(${j})`, "a number", value);
    if (!Number.isFinite(value)) {
      this.failure = { reason: `${name}(${j}) is ${value}; check its formula there`, isNaN: Number.isNaN(value) };
    }
    return value;
  }
}

/**
 * The continued fraction b(0) + a(1)/(b(1) + a(2)/(b(2) + …)). It asks for b(0), a(1), b(1), a(2), … once each, and ends
 * at an a(j) that is 0. Denominators may be zero along the way. The error allows for two units of rounding in every a(j)
 * and b(j); acceleration and the `ConvergenceError` are those of `sumSeries`.
 *
 * @example
 * ```ts
 * continuedFraction(() => 1, (j) => (j === 0 ? 1 : 2)).value; // 1.41421356237309…
 * ```
 */
export function continuedFraction(
  a: (j: number) => number,
  b: (j: number) => number,
  options?: LimitOptions,
): Estimate {
  requireFunction("continuedFraction", "a", a);
  requireFunction("continuedFraction", "b", b);
  return converge(new Convergents(a, b), resolveLimitOptions("continuedFraction", options, undefined, MAX_EVALUATIONS));
}
