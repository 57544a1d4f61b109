// See src/carlson/rc.ts.
import { COLUMN, emit, get, INPUT_0, INPUT_1, put, STEP } from "./block";
import { arctangentExcess } from "./coefficients";
import { logarithmOfRoot, low, overRoot, parts } from "./elementary";
import { sumError, upperHalf } from "./rounding";
import { abs, add, addMul, all, any, atMost, both, choose, declineUnless, div, either, equal, less } from "./vector";
import { mul, neg, splat, sqrt, squared, sub, subMul, times, when } from "./vector";

/** The second argument after three duplications, and what the last two sums lost to rounding. */
const SECOND: usize = memory.data(COLUMN);
const LOST: usize = memory.data(COLUMN);

function byLogarithm(x: v128, y: v128): v128 {
  const gap = sub(x, y);
  const logarithm = logarithmOfRoot(div(add(add(x, gap), times(2, sqrt(mul(x, gap)))), abs(y)), 0);
  return overRoot(logarithm, low(), gap, sumError(x, neg(y), gap));
}

/** Gives the next second argument, and leaves what its sum lost in `low`. */
function duplicated(second: v128, first: v128): v128 {
  const root = sqrt(mul(second, first));
  const sum = add(second, root);
  return parts(times(2, sum), sub(second, sub(sum, root)));
}

function bySeries(x: v128, y: v128, second: v128, lost: v128): v128 {
  const principal = less(y, splat(0));
  const gap = choose(principal, x, sub(x, y));
  const inverse = div(splat(1), add(second, gap));
  const guess = upperHalf(mul(sqrt(add(second, gap)), inverse));
  let miss = subMul(subMul(splat(1), squared(guess), second), squared(guess), add(gap, lost));
  let factor = splat(8);
  if (any(principal)) {
    const share = upperHalf(sqrt(div(abs(x), sub(x, y))));
    const shareMiss = when(less(splat(0), x), div(addMul(subMul(x, squared(share), x), squared(share), y), x));
    miss = choose(principal, add(miss, subMul(shareMiss, miss, shareMiss)), miss);
    factor = choose(principal, times(8, share), factor);
  }
  const series = arctangentExcess(mul(neg(gap), inverse));
  const repair = mul(mul(add(splat(1), series), miss), add(splat(0.5), times(0.375, miss)));
  return parts(mul(factor, guess), mul(mul(factor, guess), add(series, repair)));
}

/** Gives the second argument after three duplications, and leaves what their sums lost in `low`. */
function duplicatedThrice(x: v128, y: v128): v128 {
  const principal = less(y, splat(0));
  const gap = choose(principal, x, sub(x, y));
  const once = duplicated(abs(y), choose(principal, sub(x, y), x));
  const twice = duplicated(once, add(once, gap));
  const lost = times(8, low());
  const second = duplicated(twice, add(twice, gap));
  return parts(second, add(lost, times(2, low())));
}

/** R_C in two parts, from what `duplicatedThrice` gave. It declines the lanes that are out of range. */
function finish(x: v128, y: v128, second: v128, lost: v128): v128 {
  const logarithmic = less(times(90, abs(y)), sub(x, y));
  let hi = all(logarithmic) ? x : bySeries(x, y, second, lost);
  if (any(logarithmic)) {
    const lo = low();
    hi = parts(choose(logarithmic, byLogarithm(x, y), hi), choose(logarithmic, low(), lo));
  }
  const least = both(either(equal(x, splat(0)), atMost(splat(1e-140), x)), atMost(splat(1e-140), abs(y)));
  return declineUnless(both(least, atMost(add(x, abs(y)), splat(1e140))), hi);
}

function duplicateColumns(x: usize, y: usize, end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    put(SECOND, i, duplicatedThrice(get(x, i), get(y, i)));
    put(LOST, i, low());
  }
}

/** Replaces two columns of arguments by the two parts of R_C. */
export function rcOfColumns(x: usize, y: usize, end: usize): void {
  duplicateColumns(x, y, end);
  for (let i: usize = 0; i < end; i += STEP) {
    put(x, i, finish(get(x, i), get(y, i), get(SECOND, i), get(LOST, i)));
    put(y, i, low());
  }
}

export function carlsonRC(end: usize): void {
  duplicateColumns(INPUT_0, INPUT_1, end);
  for (let i: usize = 0; i < end; i += STEP) {
    emit(i, add(finish(get(INPUT_0, i), get(INPUT_1, i), get(SECOND, i), get(LOST, i)), low()));
  }
}
