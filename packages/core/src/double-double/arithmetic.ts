// Numbers of about 32 digits, held as an unevaluated sum of two doubles (Dekker 1971). They are for set-up and rare
// paths: operands must be finite and below 2⁹⁹⁶, and a hot loop should use the functions in rounding.ts directly.
import { scaleByPowerOfTwo } from "../binary";
import { productError, squareError, sumError } from "../rounding";

/** The value hi + lo, where hi is that value rounded to a double. */
export interface DoubleDouble {
  readonly hi: number;
  readonly lo: number;
}

/** hi + lo, for |hi| ≥ |lo|. */
export function dd(hi: number, lo = 0): DoubleDouble {
  const sum = hi + lo;
  return { hi: sum, lo: lo - (sum - hi) };
}

/** The exact sum of two doubles. */
export function ddSum(a: number, b: number): DoubleDouble {
  const hi = a + b;
  return { hi, lo: sumError(a, b, hi) };
}

/** The exact product of two doubles. */
export function ddProduct(a: number, b: number): DoubleDouble {
  const hi = a * b;
  return { hi, lo: productError(a, b, hi) };
}

export function ddNeg(a: DoubleDouble): DoubleDouble {
  return { hi: -a.hi, lo: -a.lo };
}

export function ddAdd(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const high = a.hi + b.hi;
  const low = a.lo + b.lo;
  const carry = sumError(a.hi, b.hi, high) + low;
  const sum = high + carry;
  return dd(sum, carry - (sum - high) + sumError(a.lo, b.lo, low));
}

export function ddSub(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return ddAdd(a, ddNeg(b));
}

export function ddMul(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const product = a.hi * b.hi;
  return dd(product, productError(a.hi, b.hi, product) + (a.hi * b.lo + a.lo * b.hi));
}

export function ddDiv(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const quotient = a.hi / b.hi;
  const back = quotient * b.hi;
  const remainder = a.hi - back - productError(quotient, b.hi, back) + (a.lo - quotient * b.lo);
  return dd(quotient, remainder / b.hi);
}

export function ddSqrt(a: DoubleDouble): DoubleDouble {
  const root = Math.sqrt(a.hi);
  const square = root * root;
  return dd(root, root === 0 ? root : (a.hi - square - squareError(root, square) + a.lo) / (2 * root));
}

/** a · 2ⁿ. */
export function ddScale(a: DoubleDouble, n: number): DoubleDouble {
  return { hi: scaleByPowerOfTwo(a.hi, n), lo: scaleByPowerOfTwo(a.lo, n) };
}
