// See src/incomplete/reduction.ts and amplitude.ts.
import { COLUMN, emit, get, put, STEP } from "./block";
import { cotangentExcess, HalfPiHigh, HalfPiLow, HalfPiMiddle } from "./coefficients";
import { fromLongSine } from "./delta";
import { isOrdinary, MC, MC_LOW } from "./parameter";
import { PERIOD_HIGH, PERIOD_LOW } from "./table";
import { abs, add, addMul, any, atMost, both, choose, declineUnless, either, equal, floor, hasBit } from "./vector";
import { div, less, mul, splat, squared, sub, times, timesSignOf, when } from "./vector";

const QUARTERS: usize = memory.data(COLUMN);
export const TURNS: usize = memory.data(COLUMN);
export const S: usize = memory.data(COLUMN);
export const C: usize = memory.data(COLUMN);
export const Y: usize = memory.data(COLUMN);

/** c² + (weight + weightLow) s² at this column of φ. Only short of a quarter turn may the weight be 0 or negative. */
export function deltaSquared(column: usize, i: usize, weight: v128, weightLow: v128): v128 {
  const x = squared(get(C, i));
  const square = squared(get(S, i));
  const admitted = isOrdinary(choose(equal(get(TURNS, i), splat(0)), add(splat(1), abs(weight)), weight));
  const term = declineUnless(admitted, mul(weight, square));
  const cancels = less(term, times(-0.25, x));
  if (!any(cancels)) return add(x, term);
  const exact = fromLongSine(abs(get(column, i)), get(QUARTERS, i), weight, weightLow);
  return choose(cancels, mul(exact, add(x, square)), add(x, term));
}

/** Fills TURNS, S, C and Y from a column of φ, and tells whether any value has whole turns. */
export function reduceAmplitudes(column: usize, end: usize): bool {
  let turning = splat(0);
  for (let i: usize = 0; i < end; i += STEP) {
    const size = abs(get(column, i));
    const phi = declineUnless(both(less(splat(0), size), atMost(size, splat(2e8))), size);
    const quarters = floor(add(times(2 / Math.PI, phi), splat(0.5)));
    const rough = sub(sub(phi, times(HalfPiHigh, quarters)), times(HalfPiMiddle, quarters));
    const r = sub(rough, times(HalfPiLow, quarters));
    const repair = when(equal(quarters, splat(1)), div(sub(sub(rough, r), splat(HalfPiLow)), r));
    const cotangent = add(splat(1), sub(cotangentExcess(squared(r)), repair));
    const odd = hasBit(quarters, 1);
    const past = less(splat(0), r);
    const turns = floor(times(0.5, add(quarters, when(past, splat(1)))));
    put(QUARTERS, i, quarters);
    put(TURNS, i, turns);
    put(S, i, choose(odd, timesSignOf(past, cotangent), r));
    put(C, i, choose(odd, abs(r), cotangent));
    turning = either(turning, less(splat(0), turns));
  }
  for (let i: usize = 0; i < end; i += STEP) put(Y, i, deltaSquared(column, i, get(MC, i), get(MC_LOW, i)));
  return any(turning);
}

/** Emits the integral up to θ plus its whole turns, with the sign of φ. */
export function emitWithTurns(i: usize, value: v128, phi: v128, turning: bool): void {
  if (turning) {
    const quarters = times(2, get(TURNS, i));
    const total = addMul(addMul(value, quarters, get(PERIOD_LOW, i)), quarters, get(PERIOD_HIGH, i));
    value = choose(less(splat(0), quarters), total, value);
  }
  emit(i, timesSignOf(phi, value));
}
