// See src/carlson/rc.ts.
import { COLUMN, emit, get, INPUT_0, INPUT_1, put, STEP } from "./block";
import { arctangentExcess } from "./coefficients";
import { logarithmOfRoot, low, overRoot } from "./elementary";
import { sumError, upperHalf } from "./rounding";
import { abs, add, addMul, all, any, atMost, both, choose, declineUnless, div, either, equal, less } from "./vector";
import { mul, neg, splat, sqrt, squared, sub, subMul, times, when } from "./vector";

/** The second argument after three duplications. */
const SECOND: usize = memory.data(COLUMN);

function byLogarithm(x: v128, y: v128): v128 {
  const gap = sub(x, y);
  const logarithm = logarithmOfRoot(div(add(add(x, gap), times(2, sqrt(mul(x, gap)))), abs(y)), 0);
  const hi = overRoot(logarithm, low(), gap, sumError(x, neg(y), gap));
  return add(hi, low());
}

function duplicated(second: v128, first: v128): v128 {
  return times(2, add(second, sqrt(mul(second, first))));
}

function bySeries(x: v128, y: v128, second: v128): v128 {
  const principal = less(y, splat(0));
  const gap = choose(principal, x, sub(x, y));
  const inverse = div(splat(1), add(second, gap));
  const guess = upperHalf(mul(sqrt(add(second, gap)), inverse));
  let miss = subMul(subMul(splat(1), squared(guess), second), squared(guess), gap);
  let factor = splat(8);
  if (any(principal)) {
    const share = upperHalf(sqrt(div(abs(x), sub(x, y))));
    const shareMiss = when(less(splat(0), x), div(addMul(subMul(x, squared(share), x), squared(share), y), x));
    miss = choose(principal, add(miss, subMul(shareMiss, miss, shareMiss)), miss);
    factor = choose(principal, times(8, share), factor);
  }
  const series = arctangentExcess(mul(neg(gap), inverse));
  const repair = mul(mul(add(splat(1), series), miss), add(splat(0.5), times(0.375, miss)));
  return addMul(mul(factor, guess), mul(factor, guess), add(series, repair));
}

export function carlsonRC(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    const x = get(INPUT_0, i);
    const y = get(INPUT_1, i);
    const principal = less(y, splat(0));
    const gap = choose(principal, x, sub(x, y));
    const once = duplicated(abs(y), choose(principal, sub(x, y), x));
    const twice = duplicated(once, add(once, gap));
    put(SECOND, i, duplicated(twice, add(twice, gap)));
  }
  for (let i: usize = 0; i < end; i += STEP) {
    const x = get(INPUT_0, i);
    const y = get(INPUT_1, i);
    const logarithmic = less(times(90, abs(y)), sub(x, y));
    let value = all(logarithmic) ? x : bySeries(x, y, get(SECOND, i));
    if (any(logarithmic)) value = choose(logarithmic, byLogarithm(x, y), value);
    const least = both(either(equal(x, splat(0)), atMost(splat(1e-140), x)), atMost(splat(1e-140), abs(y)));
    emit(i, declineUnless(both(least, atMost(add(x, abs(y)), splat(1e140))), value));
  }
}
