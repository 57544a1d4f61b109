// A formula such as (1 + 2⁻ⁿ)^(2ⁿ) closes in on its limit until a part of it rounds away or overflows. It then jumps to
// a constant, here 1, which is the limit of the computed values but not the one that was asked for.
import { HIDDEN_TAIL } from "./condensation";
import type { Refusal } from "./sequence";

/** A sequence is settling once this many steps in a row have each been smaller than the last. */
const SHRINKING_STEPS = 4;

/** Remembers where a sequence moved least, so that the constant at which it stops can be compared with the value there. */
export class CollapseDetector {
  private lastMove = 0;
  private lastStep = 0;
  /** The latest steps of the present run of shrinking ones. */
  private readonly run = new Float64Array(SHRINKING_STEPS);
  private runLength = 0;
  private settledIndex = 0;
  private settledValue = 0;
  /** How far from `settledValue` the limit can plausibly be. */
  private errorBound = Infinity;

  /** Takes note of a step of size `step`, other than 0, that led to the n-th value. */
  record(n: number, value: number, step: number): void {
    this.runLength = step < this.lastStep && n === this.lastMove + 1 ? this.runLength + 1 : 0;
    this.lastMove = n;
    this.lastStep = step;
    // The oldest step of the run is the largest, so a turning point does not pass for convergence. Steps that fall like
    // n^−(1 + p) leave n/p times the last to come, and half the digits are left to the noise of the formula.
    const slot = n % SHRINKING_STEPS;
    const errorBound = HIDDEN_TAIL * n * this.run[slot] + Math.sqrt(Number.EPSILON) * Math.abs(value);
    this.run[slot] = step;
    if (this.runLength < SHRINKING_STEPS || errorBound >= this.errorBound) return;
    this.settledIndex = n;
    this.settledValue = value;
    this.errorBound = errorBound;
  }

  /** The collapse, if the n-th value stands still after a jump, and far from where the sequence was heading. */
  finding(n: number, value: number): Refusal | undefined {
    const { lastMove, settledIndex, settledValue } = this;
    if (n < 2 * lastMove || Math.min(this.lastStep, Math.abs(value - settledValue)) <= this.errorBound)
      return undefined;
    const reason =
      `the values were settling near ${settledValue} at n = ${settledIndex}, but jump to a constant ${value} at n = ${lastMove}; ` +
      "look for overflow or cancellation in the formula, or start the sequence after the jump if it is meant";
    return { reason, value: settledValue, error: Infinity };
  }
}
