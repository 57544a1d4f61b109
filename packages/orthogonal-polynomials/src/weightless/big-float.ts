// Binary floating point of any precision, for sums that cancel to more digits than a double-double has.
import { ddSum, exponentOf, scaleByPowerOfTwo, scaled, wide, type Wide } from "@lemniscate/core";

/** An inexact result gets pseudo-random values in this many of its last bits. */
const NOISE_BITS = 24;

const FIRST_PRECISION = 128;

/** Two results that differ by less than 2 to this power round to the same double, or to neighbours. */
const UNDERFLOW_EXPONENT = -1100;

/** The next of a sequence of pseudo-random 32-bit integers (Marsaglia's xorshift, J. Stat. Softw. 8, 2003). */
export function nextNoise(state: number): number {
  state ^= state << 13;
  state ^= state >>> 17;
  return state ^ (state << 5);
}

/** Any state of `nextNoise` whose bits are well mixed. */
export const FIRST_NOISE = 0x2545f491;

/** The number of bits in |m|, or up to three more. */
function bitLength(m: bigint): number {
  const rough = Number(m);
  return Number.isFinite(rough) ? exponentOf(rough || 1) + 1 : 4 * (m < 0n ? -m : m).toString(16).length;
}

/**
 * A working precision. Rounding adds noise to every inexact result. Without it, two precisions could drop the same tiny
 * term, and agree on a wrong answer.
 */
export class Precision {
  #noise: number;

  constructor(readonly bits: number) {
    // Each precision has noise of its own, or a quotient of two numbers that are all noise would be the same in both.
    this.#noise = Math.imul(FIRST_NOISE, bits + 1);
  }

  /** A finite double, exactly. */
  of(x: BigFloat | number): BigFloat {
    if (typeof x !== "number") return x;
    const exponent = Number.isSafeInteger(x) ? 0 : exponentOf(x) - 52;
    return this.round(BigInt(scaleByPowerOfTwo(x, -exponent)), exponent);
  }

  /** mantissa · 2^exponent. `isCut` says that the caller has already dropped some lower bits. */
  round(mantissa: bigint, exponent: number, isCut = false): BigFloat {
    const length = bitLength(mantissa);
    if (length <= this.bits && !isCut) return new BigFloat(this, mantissa, exponent, exponent + length);
    const excess = length - this.bits;
    let kept = mantissa >> BigInt(excess);
    if (isCut || BigInt.asUintN(excess, mantissa) !== 0n) {
      this.#noise = nextNoise(this.#noise);
      kept += BigInt(this.#noise >> (32 - NOISE_BITS));
    }
    return new BigFloat(this, kept, exponent + excess, exponent + length);
  }
}

/** mantissa · 2^exponent, which is below 2^top in size. Its methods are named as those of `Wide`. */
export class BigFloat {
  constructor(
    readonly precision: Precision,
    readonly mantissa: bigint,
    readonly exponent: number,
    readonly top: number,
  ) {}

  plus(term: BigFloat | number): BigFloat {
    const { precision } = this;
    const other = precision.of(term);
    if (other.mantissa === 0n) return this;
    if (this.mantissa === 0n) return other;
    if (other.top > this.top) return other.plus(this);
    if (this.top - other.top > precision.bits) return precision.round(this.mantissa, this.exponent, true);
    const gap = this.exponent - other.exponent;
    return gap > 0
      ? precision.round((this.mantissa << BigInt(gap)) + other.mantissa, other.exponent)
      : precision.round(this.mantissa + (other.mantissa << BigInt(-gap)), this.exponent);
  }

  minus(term: BigFloat | number): BigFloat {
    const { precision, mantissa, exponent, top } = this.precision.of(term);
    return this.plus(new BigFloat(precision, -mantissa, exponent, top));
  }

  times(factor: BigFloat | number): BigFloat {
    const other = this.precision.of(factor);
    return this.precision.round(this.mantissa * other.mantissa, this.exponent + other.exponent);
  }

  /** The divisor must not be 0. */
  over(divisor: BigFloat | number): BigFloat {
    const { precision } = this;
    const other = precision.of(divisor);
    const shift = precision.bits + (other.top - other.exponent) - (this.top - this.exponent);
    const dividend = this.mantissa << BigInt(shift);
    const quotient = dividend / other.mantissa;
    return precision.round(quotient, this.exponent - shift - other.exponent, quotient * other.mantissa !== dividend);
  }

  isZero(): boolean {
    return this.mantissa === 0n;
  }

  toWide(): Wide {
    if (this.isZero()) return wide(0);
    const excess = this.top - this.exponent - FIRST_PRECISION;
    const leading = this.mantissa >> BigInt(excess);
    const hi = Number(leading);
    return scaled(ddSum(hi, Number(leading - BigInt(hi))), this.exponent + excess);
  }
}

/**
 * The results of `compute` at the first precision where they agree to 12 digits with those at half of it, so that their
 * own error is far below an ulp. A result that shrinks with the noise until it underflows is 0.
 */
export function settle(compute: (precision: Precision) => Wide[]): Wide[] {
  const negligible = scaled(wide(1), UNDERFLOW_EXPONENT);
  let rough = compute(new Precision(FIRST_PRECISION));
  for (let bits = 2 * FIRST_PRECISION; ; bits *= 2) {
    const fine = compute(new Precision(bits));
    const isSettled = fine.every((value, i) => {
      const change = value.minus(rough[i]).abs();
      if (!change.exceeds(value.abs().times(1e-12))) return true;
      if (change.exceeds(negligible)) return false;
      fine[i] = wide(0);
      return true;
    });
    if (isSettled) return fine;
    rough = fine;
  }
}
