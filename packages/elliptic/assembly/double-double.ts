// See the core package's double-double/arithmetic.ts. Each gives the high part, and leaves the low one in `low`.
import { parts } from "./elementary";
import { productError, sumError } from "./rounding";
import { add, addMul, div, mul, sub, subMul } from "./vector";

function dd(hi: v128, lo: v128): v128 {
  const sum = add(hi, lo);
  return parts(sum, sub(lo, sub(sum, hi)));
}

export function ddSum(a: v128, b: v128): v128 {
  return parts(add(a, b), sumError(a, b, add(a, b)));
}

export function ddAdd(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
  const high = add(a, b);
  const carry = add(sumError(a, b, high), add(aLow, bLow));
  const sum = add(high, carry);
  return dd(sum, add(sub(carry, sub(sum, high)), sumError(aLow, bLow, add(aLow, bLow))));
}

export function ddMul(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
  return dd(mul(a, b), add(productError(a, b, mul(a, b)), addMul(mul(a, bLow), aLow, b)));
}

/** The quotient of a + aLow by b + bLow. */
export function ddDiv(a: v128, aLow: v128, b: v128, bLow: v128): v128 {
  const quotient = div(a, b);
  const back = mul(quotient, b);
  return dd(quotient, div(add(sub(sub(a, back), productError(quotient, b, back)), subMul(aLow, quotient, bLow)), b));
}
