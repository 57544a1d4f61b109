import { exponentOf, productError, scaleByPowerOfTwo } from "@lemniscate/core";

/** The running power is kept within this factor of 1, so that its products neither overflow nor underflow. */
const RANGE = 1e140;

/** A coefficient this small may be followed by one that underflows: no common series falls by 10²⁸ in one step. */
const NEAR_UNDERFLOW = 1e-280;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

/**
 * The terms c · xʲ of a power series, for a finite x. Each power is held as (high + low) · 2^exponent: the low part keeps the
 * millionth power right to the last bit, and the exponent lets c · xʲ be formed when xʲ alone would overflow.
 */
export class Powers {
  private high = 1;
  private low = 0;
  private exponent = 0;
  private readonly base: number = 0;
  private readonly baseExponent: number = 0;
  /** The size of the largest coefficient, and that of the last term if its coefficient had fallen to near underflow. */
  private largest = 0;
  private previousTerm = 0;

  constructor(x: number, first: number) {
    this.baseExponent = needsScaling(x) ? exponentOf(x) : 0;
    this.base = this.baseExponent ? scaleByPowerOfTwo(x, -this.baseExponent) : x;
    this.raise(first);
  }

  /**
   * c times the current power, after which the next power is current. It is NaN if c has underflowed and the loss would
   * show in a sum of this magnitude.
   */
  nextTerm(c: number, magnitude: number): number {
    const { high, low, base } = this;
    const size = Math.abs(c);
    if (size > this.largest) this.largest = size;
    const ordinary = this.exponent === 0 && (size > NEAR_UNDERFLOW || size + this.previousTerm === 0);
    const term = ordinary ? c * (high + low) : this.extremeTerm(c, magnitude);
    this.high = high * base;
    this.low = low * base + productError(high, base, high * base);
    if (this.baseExponent !== 0 || needsScaling(high * base)) this.multiply(1, 0, this.baseExponent);
    return term;
  }

  /** 1/j! is 0 from j = 171, which for a large x is no end of the series. */
  private extremeTerm(c: number, magnitude: number): number {
    const times = (factor: number): number => {
      const shift = exponentOf(factor);
      return scaleByPowerOfTwo(scaleByPowerOfTwo(factor, -shift) * (this.high + this.low), this.exponent + shift);
    };
    const [size, term] = [Math.abs(c), times(c)];
    let lost = size < SMALLEST_NORMAL ? Math.abs(times(size === 0 ? SMALLEST_NORMAL : Number.MIN_VALUE)) : 0;
    if (size === 0) lost = Math.min(lost, this.previousTerm);
    // Coefficients that were tiny from the start are a matter of scale, and their zeros are meant.
    this.previousTerm = size < NEAR_UNDERFLOW && size < Number.EPSILON * this.largest ? Math.abs(term) : 0;
    return lost - Number.MIN_VALUE > Number.EPSILON * (magnitude + Math.abs(term)) ? NaN : term;
  }

  /** Goes from x⁰ to xⁿ by repeated squaring. */
  private raise(n: number): void {
    if (n === 0) return;
    this.raise(Math.floor(n / 2));
    this.multiply(this.high, this.low, this.exponent);
    if (n % 2) this.multiply(this.base, 0, this.baseExponent);
  }

  private multiply(high: number, low: number, exponent: number): void {
    const product = this.high * high;
    const shift = needsScaling(product) ? exponentOf(product) : 0;
    const rest = this.low * (high + low) + (productError(this.high, high, product) + this.high * low);
    this.high = scaleByPowerOfTwo(product, -shift);
    this.low = scaleByPowerOfTwo(rest, -shift);
    this.exponent += exponent + shift;
  }
}

function needsScaling(x: number): boolean {
  const size = Math.abs(x);
  return size > RANGE || (size < 1 / RANGE && size > 0);
}
