import { exponentOf, productError, squareError } from "@lemniscate/core";
import { rescale, START, START_EXPONENT } from "./scaling";

/**
 * The distance r from the axis: sin θ on the sphere and ρ on the disc. A harmonic of order m has the factor rᵐ, which
 * magnifies an error in r by m and soon underflows. So r² is held in twice the precision, with an exponent of its own.
 */
export class Radius {
  /** r² = (square + squareLow) · 4^exponent, and square is 0 or from 1 to 4. */
  square = NaN;
  squareLow = NaN;
  exponent = 0;

  /** After `raise(m)`, rᵐ = power · 2^powerExponent. */
  power = NaN;
  powerExponent = 0;

  /** Sets r = |value| · 2^exponent. */
  set(value: number, exponent: number): void {
    const shift = exponentOf(value);
    const mantissa = rescale(value, -shift);
    this.square = mantissa * mantissa;
    this.squareLow = squareError(mantissa, this.square);
    this.exponent = exponent + shift;
  }

  /** Sets r² = hi + lo. */
  setSquare(hi: number, lo: number): void {
    this.exponent = exponentOf(hi) >> 1;
    const scale = rescale(1, -2 * this.exponent);
    this.square = hi === 0 ? 0 : hi * scale;
    this.squareLow = hi === 0 ? 0 : lo * scale;
  }

  /** Finds (r²)ᵐ by repeated squaring, one bit of m at a time, and takes its root. */
  raise(m: number): void {
    const { square, squareLow } = this;
    let hi = 1;
    let lo = 0;
    let exponent = 0;
    for (let bit = 31 - Math.clz32(m); bit >= 0; bit--) {
      const squared = hi * hi;
      lo = squareError(hi, squared) + (2 * hi + lo) * lo;
      hi = squared;
      exponent *= 2;
      if ((m >> bit) & 1) {
        const product = hi * square;
        lo = productError(hi, square, product) + (lo * square + (hi + lo) * squareLow);
        hi = product;
      }
      while (hi > START) {
        hi /= START;
        lo /= START;
        exponent += START_EXPONENT / 2;
      }
    }
    this.power = Math.sqrt(hi + lo);
    this.powerExponent = exponent + m * this.exponent;
  }
}
