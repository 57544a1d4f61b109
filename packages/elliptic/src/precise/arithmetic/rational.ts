import { abs, exactSqrt } from "./integer";

/**
 * An exact fraction, not reduced, with a denominator that is not negative. It holds the arguments, so that every test
 * of the domain is exact. As in IEEE arithmetic, ±1/0 is ±Infinity and 0/0 is NaN.
 */
export class Rational {
  constructor(
    readonly numerator: bigint,
    readonly denominator = 1n,
  ) {}

  /** From a whole number, an infinity or NaN. */
  static of(value: number): Rational {
    return Number.isFinite(value) ? new Rational(BigInt(value)) : new Rational(BigInt(Math.sign(value) || 0), 0n);
  }

  isFinite(): boolean {
    return this.denominator !== 0n;
  }

  /** −1, 0, 1, or NaN for NaN. */
  sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : this.isFinite() ? 0 : NaN;
  }

  abs(): Rational {
    return new Rational(abs(this.numerator), this.denominator);
  }

  /** 1 − this. */
  complement(): Rational {
    return new Rational(this.denominator - this.numerator, this.denominator);
  }

  times(factor: Rational): Rational {
    return new Rational(this.numerator * factor.numerator, this.denominator * factor.denominator);
  }

  /** 1 / this, for a positive number. */
  reciprocal(): Rational {
    return new Rational(this.denominator, this.numerator);
  }

  /** The sign of this − other, for finite numbers. */
  compare(other: Rational): number {
    return new Rational(this.numerator * other.denominator - other.numerator * this.denominator).sign();
  }

  /** The square root, if it is rational. */
  exactSqrt(): Rational | undefined {
    const root = exactSqrt(this.numerator * this.denominator);
    return root === undefined ? undefined : new Rational(root, this.denominator);
  }
}
