// Named operations on two doubles at once. A comparison gives a mask: all bits set in the lanes where it holds.

export function splat(x: f64): v128 {
  return f64x2.splat(x);
}

/** Entry `index` of an array of doubles, in both lanes. */
export function constant(array: usize, index: usize): v128 {
  return v128.load64_splat(array + 8 * index);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** The lesser of a and b; a if either is NaN. */
export function min(a: v128, b: v128): v128 {
  return f64x2.pmin(a, b);
}

/** The greater of a and b; a if either is NaN. */
export function max(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}

export function less(a: v128, b: v128): v128 {
  return f64x2.lt(a, b);
}

export function atMost(a: v128, b: v128): v128 {
  return f64x2.le(a, b);
}

export function equal(a: v128, b: v128): v128 {
  return f64x2.eq(a, b);
}

export function sqrt(a: v128): v128 {
  return f64x2.sqrt(a);
}

export function abs(a: v128): v128 {
  return f64x2.abs(a);
}

export function neg(a: v128): v128 {
  return f64x2.neg(a);
}

export function floor(a: v128): v128 {
  return f64x2.floor(a);
}

/** a + b · c, rounded twice as in the scalar code. */
export function addMul(a: v128, b: v128, c: v128): v128 {
  return add(a, mul(b, c));
}

/** a − b · c. */
export function subMul(a: v128, b: v128, c: v128): v128 {
  return sub(a, mul(b, c));
}

export function times(factor: f64, a: v128): v128 {
  return mul(splat(factor), a);
}

export function squared(a: v128): v128 {
  return mul(a, a);
}

/** a, negated in the lanes where `source` is negative. */
export function timesSignOf(source: v128, a: v128): v128 {
  return v128.xor(a, v128.and(source, splat(-0.0)));
}

export function between(least: f64, a: v128, most: f64): v128 {
  return both(atMost(splat(least), a), atMost(a, splat(most)));
}

export function both(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

export function either(a: v128, b: v128): v128 {
  return v128.or(a, b);
}

export function not(mask: v128): v128 {
  return v128.not(mask);
}

export function any(mask: v128): bool {
  return i64x2.bitmask(mask) !== 0;
}

export function all(mask: v128): bool {
  return i64x2.bitmask(mask) === 3;
}

export function choose(mask: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, mask);
}

/** a where the mask holds, and 0 elsewhere. */
export function when(mask: v128, a: v128): v128 {
  return v128.and(mask, a);
}

/** a where the mask holds. Other lanes become NaN, which ends every loop and hands them to the scalar code. */
export function declineUnless(mask: v128, a: v128): v128 {
  return v128.or(a, not(mask));
}

/** Where a whole number from 0 to 2⁵¹ has this bit set. Adding 2⁵² moves it to the end of the mantissa. */
export function hasBit(whole: v128, bit: i32): v128 {
  const only = i64x2.splat(bit);
  return i64x2.eq(v128.and(add(whole, splat(4503599627370496.0)), only), only);
}
