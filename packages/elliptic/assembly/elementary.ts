// See src/elementary. A function that gives two parts returns the high one, and leaves the low one in `low`.
import { Ln2High, Ln2Low, logarithmExcess } from "./coefficients";
import { upperHalf } from "./rounding";
import { add, addMul, div, mul, splat, sqrt, squared, sub, subMul, times } from "./vector";

const LOW: usize = memory.data(16, 16);

/** The low part of the last result. */
export function low(): v128 {
  return v128.load(LOW);
}

export function parts(hi: v128, lo: v128): v128 {
  v128.store(LOW, lo);
  return hi;
}

export function logarithmOfRoot(x: v128, n: f64): v128 {
  const centred = times(Math.SQRT2, x);
  const power = v128.and(centred, splat(Infinity));
  // Among the last bits of 2⁵², the biased exponent reads as a whole number.
  const twoTo52 = 4503599627370496.0;
  const exponent = sub(v128.or(i64x2.shr_u(centred, 52), splat(twoTo52)), splat(twoTo52 + 1023));
  const z = div(sub(x, power), add(x, power));
  const doublings = add(splat(n), times(0.5, exponent));
  return parts(times(Ln2High, doublings), add(z, addMul(times(Ln2Low, doublings), z, logarithmExcess(squared(z)))));
}

function rootShortfall(guess: v128, square: v128, squareLow: v128, inverse: v128): v128 {
  const miss = mul(add(subMul(square, guess, guess), squareLow), inverse);
  return mul(mul(guess, miss), add(splat(0.5), times(0.375, miss)));
}

export function timesRoot(hi: v128, lo: v128, square: v128, squareLow: v128): v128 {
  const guess = upperHalf(sqrt(square));
  const high = upperHalf(add(hi, lo));
  const shortfall = rootShortfall(guess, square, squareLow, div(splat(1), square));
  return parts(mul(high, guess), addMul(mul(add(sub(hi, high), lo), guess), add(hi, lo), shortfall));
}

export function overRoot(hi: v128, lo: v128, square: v128, squareLow: v128): v128 {
  const root = sqrt(square);
  const inverse = div(splat(1), square);
  const guess = upperHalf(root);
  const quotient = upperHalf(mul(add(hi, lo), mul(root, inverse)));
  const shortfall = rootShortfall(guess, square, squareLow, inverse);
  return parts(quotient, mul(subMul(add(subMul(hi, quotient, guess), lo), quotient, shortfall), mul(root, inverse)));
}
