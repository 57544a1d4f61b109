// Ball arithmetic (van der Hoeven 2009; Johansson, IEEE Trans. Comput. 66, 2017): each operation gives a midpoint and a
// radius that enclose its result for every point of its operands. Radii need few digits but a vast range, so they are
// kept as binary logarithms.
import type { Real } from "../../formulas/real";
import { log2, log2Within, nearSqrt } from "./integer";
import type { Rational } from "./rational";

/** Thrown where a ball is too wide to go on with. The computation then starts again at a higher precision. */
export class TooWide extends Error {}

/** Added to every logarithm of a radius. It covers the rounding of logarithms up to 2³⁰, far beyond any that arise. */
const UPWARDS = 2 ** -16;

/** A divisor or radicand must have this many certain bits, so that its least value is within `SHRINKAGE` bits of it. */
const CERTAIN_BITS = 8;
const SHRINKAGE = 0.006;

/** An upper bound on log₂(2^a + 2^b). */
function logSum(a: number, b: number): number {
  const gap = Math.abs(a - b);
  // The gap is NaN if both are −∞. Past 20 bits, UPWARDS covers the smaller term.
  return Math.max(a, b) + UPWARDS + (gap < 20 ? Math.log2(1 + Math.exp(-gap * Math.LN2)) : 0);
}

/** The numbers within 2^error of mantissa · 2^exponent. */
export class Ball implements Real<Ball> {
  private constructor(
    readonly mantissa: bigint,
    readonly exponent: number,
    /** log₂ of the midpoint's absolute value. */
    readonly size: number,
    /** log₂ of the radius, which is −∞ for an exact number. */
    readonly error: number,
    /** How many bits of mantissa results keep: at least 64. */
    readonly precision: number,
  ) {}

  /** Cuts a mantissa to the precision. A bound on its `bits` saves measuring it. */
  static rounded(mantissa: bigint, exponent: number, error: number, precision: number, bits?: number): Ball {
    const length = bits === undefined ? log2(mantissa) : log2Within(mantissa, Math.ceil(bits));
    const excess = Math.floor(length) - precision;
    // A few bits too many cost less than a shift does.
    if (excess <= 4) return new Ball(mantissa, exponent, length + exponent, error, precision);
    const unit = exponent + excess;
    return new Ball(mantissa >> BigInt(excess), unit, length + exponent, logSum(error, unit), precision);
  }

  static integer(value: bigint | number, precision: number): Ball {
    return Ball.rounded(BigInt(value), 0, -Infinity, precision);
  }

  /** From a finite fraction. */
  static of({ numerator, denominator }: Pick<Rational, "numerator" | "denominator">, precision: number): Ball {
    const whole = Ball.integer(numerator, precision);
    return denominator === 1n ? whole : whole.over(Ball.integer(denominator, precision));
  }

  /** An upper bound on log₂ of the absolute value. */
  get reach(): number {
    return logSum(this.size, this.error);
  }

  /** The length of the mantissa, as log₂. */
  private get length(): number {
    return this.size - this.exponent;
  }

  private ball(value: Ball | number): Ball {
    if (typeof value !== "number") return value;
    return value === 0.5 ? new Ball(1n, -1, -1, -Infinity, this.precision) : Ball.integer(value, this.precision);
  }

  private requireCertain(): void {
    if (!(this.size - this.error >= CERTAIN_BITS)) throw new TooWide();
  }

  /** Whether this is exactly 0. */
  isZero(): boolean {
    return this.size === -Infinity && this.error === -Infinity;
  }

  sign(): number {
    if (this.isZero()) return 0;
    this.requireCertain();
    return this.mantissa < 0n ? -1 : 1;
  }

  /** Compares the midpoints. */
  exceeds(other: Ball): boolean {
    return this.minus(other).mantissa > 0n;
  }

  /** The midpoint in units of 2^unit, rounded down. */
  inUnits(unit: number): bigint {
    return unit === this.exponent ? this.mantissa : this.mantissa << BigInt(this.exponent - unit);
  }

  /** The integer nearest to the midpoint. */
  nearestInteger(): bigint {
    return (this.inUnits(-1) + 1n) >> 1n;
  }

  withPrecision(precision: number): Ball {
    return Ball.rounded(this.mantissa, this.exponent, this.error, precision, this.length + 1);
  }

  /** This with 2^error added to its radius. */
  widened(error: number): Ball {
    return new Ball(this.mantissa, this.exponent, this.size, logSum(this.error, error), this.precision);
  }

  /** This times 2^power. */
  scaled(power: number): Ball {
    return new Ball(this.mantissa, this.exponent + power, this.size + power, this.error + power, this.precision);
  }

  negated(): Ball {
    return new Ball(-this.mantissa, this.exponent, this.size, this.error, this.precision);
  }

  plus(term: Ball | number): Ball {
    const other = this.ball(term);
    if (other.isZero()) return this;
    if (this.isZero()) return other;
    const size = Math.max(this.size, other.size);
    const finest = Math.min(this.exponent, other.exponent);
    const unit = Math.max(finest, Math.floor(size) - this.precision);
    const inherited = logSum(this.error, other.error);
    const error = unit > finest ? logSum(inherited, unit + 1) : inherited;
    return Ball.rounded(this.inUnits(unit) + other.inUnits(unit), unit, error, this.precision, size - unit + 2);
  }

  minus(term: Ball | number): Ball {
    return this.plus(this.ball(term).negated());
  }

  times(factor: Ball | number): Ball {
    const other = this.ball(factor);
    if (other.mantissa === 1n && other.error === -Infinity) return this.scaled(other.exponent);
    const error = logSum(this.error + other.reach, other.error + this.size);
    const bits = this.length + other.length + 1;
    return Ball.rounded(this.mantissa * other.mantissa, this.exponent + other.exponent, error, this.precision, bits);
  }

  squared(): Ball {
    return this.times(this);
  }

  over(divisor: Ball | number): Ball {
    const other = this.ball(divisor);
    other.requireCertain();
    const size = this.size - other.size;
    const inherited = logSum(this.error, size + other.error) - other.size + SHRINKAGE;
    if (size === -Infinity) return new Ball(0n, 0, size, inherited, this.precision);
    const unit = Math.min(Math.floor(size) - this.precision, this.exponent - other.exponent);
    const quotient = this.inUnits(unit + other.exponent) / other.mantissa;
    return Ball.rounded(quotient, unit, logSum(inherited, unit), this.precision, size - unit + 1);
  }

  /** The root of a number that is known not to be negative. */
  sqrt(): Ball {
    if (this.isZero() || (this.mantissa === 1n && this.exponent === 0 && this.error === -Infinity)) return this;
    this.requireCertain();
    const size = this.size / 2;
    const unit = Math.floor(size) - this.precision;
    const root = nearSqrt(this.inUnits(2 * unit), Math.ceil(this.size) - 2 * unit);
    // The slope is 1 / (2√x), and the integer root is within 2.
    const error = logSum(this.error - size - 1 + SHRINKAGE, unit + 1);
    return Ball.rounded(root, unit, error, this.precision, size - unit + 1);
  }
}
