// Double-double numbers with an exponent of their own: about 32 digits, and neither overflow nor underflow. Every
// operation allocates, so they serve set-up and arguments that are too extreme for the fast loops.
import { exponentOf, scaleByPowerOfTwo } from "../binary";
import { ddAdd, ddDiv, ddMul, ddNeg, ddScale, ddSqrt, type DoubleDouble } from "./arithmetic";

/** While |hi| stays within this factor of 1, a product and its rounding error are normal doubles. */
const WINDOW = 1e100;

/** An exponent that outweighs any that finite arguments can produce. */
const INFINITE_EXPONENT = 1e18;

/** The finite number (hi + lo) · 2^exponent. A division by 0 and the root of a negative number give NaN. */
export class Wide implements DoubleDouble {
  declare readonly hi: number;
  declare readonly lo: number;
  declare readonly exponent: number;

  constructor(hi: number, lo: number, exponent: number) {
    const size = Math.abs(hi);
    const shift = size > WINDOW || (size < 1 / WINDOW && size > 0) ? exponentOf(hi) : 0;
    this.hi = shift === 0 ? hi : scaleByPowerOfTwo(hi, -shift);
    this.lo = shift === 0 ? lo : scaleByPowerOfTwo(lo, -shift);
    this.exponent = exponent + shift;
  }

  plus(term: Wide | number): Wide {
    const other = wide(term);
    const gap = other.exponent - this.exponent;
    if (gap === 0) return scaled(ddAdd(this, other), this.exponent);
    if (this.hi === 0) return other;
    if (other.hi === 0) return this;
    return gap > 0 ? other.plus(this) : scaled(ddAdd(this, ddScale(other, gap)), this.exponent);
  }

  minus(term: Wide | number): Wide {
    return this.plus(wide(term).negated());
  }

  times(factor: Wide | number): Wide {
    const other = wide(factor);
    return scaled(ddMul(this, other), this.exponent + other.exponent);
  }

  over(divisor: Wide | number): Wide {
    const other = wide(divisor);
    return scaled(ddDiv(this, other), this.exponent - other.exponent);
  }

  squared(): Wide {
    return this.times(this);
  }

  sqrt(): Wide {
    const half = Math.floor(this.exponent / 2);
    return scaled(ddSqrt(this.exponent === 2 * half ? this : ddScale(this, 1)), half);
  }

  negated(): Wide {
    return scaled(ddNeg(this), this.exponent);
  }

  abs(): Wide {
    return this.hi < 0 ? this.negated() : this;
  }

  /** −1, 0 or 1. */
  sign(): number {
    return Math.sign(this.hi);
  }

  exceeds(other: Wide | number): boolean {
    return this.minus(other).hi > 0;
  }

  /** The nearest double, which may be 0 or infinite. */
  toNumber(): number {
    return this.exponent === 0 ? this.hi : scaleByPowerOfTwo(this.hi, this.exponent);
  }

  /** The value without an exponent of its own, which may overflow or underflow. */
  toDoubleDouble(): DoubleDouble {
    return ddScale(this, this.exponent);
  }
}

/** x · 2^exponent. */
export function scaled(x: DoubleDouble, exponent = 0): Wide {
  return new Wide(x.hi, x.lo, exponent);
}

/** x exactly. ±Infinity becomes a finite number so large that a polynomial takes its limit there. */
export function wide(x: Wide | number): Wide {
  if (typeof x !== "number") return x;
  return Math.abs(x) === Infinity ? new Wide(Math.sign(x), 0, INFINITE_EXPONENT) : new Wide(x, 0, 0);
}
