import { sumError, upperHalf, type DoubleDouble } from "@lemniscate/core";

/** For a factor that is a plain number. */
export const NONE: DoubleDouble = { hi: 0, lo: 0 };

/**
 * A product of quotients, to some 28 digits: value · (1 + correction). It changes in place, and so is several times
 * faster than double-double arithmetic, which allocates every result.
 */
export class RunningProduct {
  value = NaN;
  correction = NaN;

  reset(value: number): this {
    this.value = value;
    this.correction = 0;
    return this;
  }

  resetTo({ hi, lo }: DoubleDouble): void {
    this.value = hi;
    this.correction = lo / hi;
  }

  /** The nearest double. */
  rounded(): number {
    return this.value + this.value * this.correction;
  }

  /** Multiplies by (i + p) / (j + q). A sum may cancel only if its second term has no low part. */
  times(i: number, p: DoubleDouble, j: number, q: DoubleDouble): this {
    const above = i + p.hi;
    const below = j + q.hi;
    const quotient = above / below;
    const { value } = this;
    // Two of Dekker's exact products, written out because they share the halves of the quotient.
    const high = upperHalf(quotient);
    const low = quotient - high;
    const belowHigh = upperHalf(below);
    const belowLow = below - belowHigh;
    const valueHigh = upperHalf(value);
    const valueLow = value - valueHigh;
    const product = value * quotient;
    const remainder = above - high * belowHigh - high * belowLow - low * belowHigh - low * belowLow;
    const productLoss = valueHigh * high - product + valueHigh * low + valueLow * high + valueLow * low;
    const sumsLoss = sumError(i, p.hi, above) + p.lo - quotient * (sumError(j, q.hi, below) + q.lo);
    this.correction += (remainder + sumsLoss) / above + productLoss / product;
    this.value = product;
    return this;
  }
}
