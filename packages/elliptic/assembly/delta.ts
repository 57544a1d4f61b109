// See src/incomplete/delta.ts.
import { HalfPiHigh, HalfPiLow, HalfPiMiddle, sineSquaredTail } from "./coefficients";
import { low, parts } from "./elementary";
import { productError, squareError, sumError } from "./rounding";
import { abs, add, addMul, choose, declineUnless, div, hasBit, less, mul, neg, splat, squared, sub } from "./vector";
import { times, timesSignOf, when } from "./vector";

const DENOMINATOR: f64 = 14175;

/** One step of Horner's rule, on a sum in two parts. */
function hornerStep(sum: v128, x: v128, xLow: v128, numerator: f64): v128 {
  const product = mul(sum, x);
  const productLow = addMul(productError(sum, x, product), sum, xLow);
  const next = add(splat(numerator), product);
  return parts(next, addMul(add(productLow, add(sub(splat(numerator), next), product)), low(), x));
}

/** cos²θ + (weight + weightLow) sin²θ for a negative weight, where θ is `size` less its whole turns. */
export function fromLongSine(size: v128, quarters: v128, weight: v128, weightLow: v128): v128 {
  const rough = sub(size, times(HalfPiHigh, quarters));
  const r = sub(rough, times(HalfPiMiddle, quarters));
  const rLow = sub(sumError(rough, times(-HalfPiMiddle, quarters), r), times(HalfPiLow, quarters));
  const x = squared(r);
  const xLow = addMul(squareError(r, x), add(add(r, r), rLow), rLow);

  const tail = mul(times(-2.0 / 33, x), add(splat(1), sineSquaredTail(x)));
  let sum = parts(add(splat(2), tail), add(sub(splat(2), add(splat(2), tail)), tail));
  sum = hornerStep(hornerStep(sum, x, xLow, -45), x, xLow, 630);
  sum = hornerStep(hornerStep(sum, x, xLow, -4725), x, xLow, 14175);

  const m = sub(splat(1), weight);
  const mLow = sub(sumError(splat(1), neg(weight), m), weightLow);
  const scale = mul(m, x);
  const scaleLow = add(productError(m, x, scale), addMul(mul(m, xLow), mLow, x));
  const term = mul(scale, sum);
  const termLow = add(productError(scale, sum, term), addMul(mul(scale, low()), scaleLow, sum));
  const odd = hasBit(quarters, 1);
  const base = choose(odd, neg(weight), splat(1));
  const scaled = times(DENOMINATOR, base);
  const baseLow = add(productError(base, splat(DENOMINATOR), scaled), times(DENOMINATOR, when(odd, neg(weightLow))));
  const difference = add(sub(scaled, term), sub(baseLow, termLow));
  const certain = less(times(2.0 ** -42, term), abs(difference));
  return declineUnless(certain, timesSignOf(odd, div(difference, splat(DENOMINATOR))));
}
