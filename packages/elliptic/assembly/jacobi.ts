// See src/jacobi/tuned.ts.
import { COLUMN, emit, get, INPUT_0, OUTPUT_1, OUTPUT_2, OUTPUT_3, put, STEP } from "./block";
import { arctangentExcess, HalfPiHigh, HalfPiLow, HalfPiMiddle, weierstrassSeries } from "./coefficients";
import { isOrdinary, M, MC } from "./parameter";
import { upperHalf } from "./rounding";
import { period, prepareQuarterPeriods, swings } from "./period";
import { PERIOD_HIGH, PERIOD_LOW } from "./table";
import { abs, add, addMul, any, atMost, both, choose, declineUnless, div, floor, hasBit } from "./vector";
import { less, max, mul, not, splat, sqrt, squared, sub, subMul, times, timesSignOf, when } from "./vector";

const QUARTERS: usize = memory.data(COLUMN);
const V: usize = memory.data(COLUMN);
/** 4⁻ⁿ, for n doublings. */
const SHRINK: usize = memory.data(COLUMN);
const H: usize = memory.data(COLUMN);

// The amplitude is BASE · π/2 + DIRECTION · arctan TANGENT, with the sign of SIGN.
const SIGN: usize = memory.data(COLUMN);
const BASE: usize = memory.data(COLUMN);
const DIRECTION: usize = memory.data(COLUMN);
const TANGENT: usize = memory.data(COLUMN);

function alpha(i: usize): v128 {
  return choose(swings(i), get(M, i), splat(1));
}

function beta(i: usize): v128 {
  return abs(get(MC, i));
}

/** Takes the nearest multiple of the quarter period off u, and finds how often to halve what is left. */
function reduce(i: usize): void {
  const size = abs(get(INPUT_0, i));
  const quarter = period(i);
  const tuned = both(both(atMost(splat(1e-100), size), atMost(size, times(2.0 ** 25, quarter))), isOrdinary(beta(i)));
  const quarters = floor(add(div(declineUnless(tuned, size), quarter), splat(0.5)));
  const high = upperHalf(quarter);
  const v = subMul(subMul(size, quarters, high), quarters, add(sub(get(PERIOD_HIGH, i), high), get(PERIOD_LOW, i)));
  const reach = mul(max(alpha(i), beta(i)), squared(v));
  let shrink = splat(1);
  let far = less(splat(0.86), reach);
  do {
    shrink = choose(far, times(0.25, shrink), shrink);
    far = less(splat(0.86), mul(reach, shrink));
  } while (any(far));
  put(QUARTERS, i, quarters);
  put(V, i, v);
  put(SHRINK, i, shrink);
}

/** v² w(v) at the halved v. */
function sumSeries(i: usize): void {
  const x = squared(get(V, i));
  const a = mul(mul(alpha(i), x), get(SHRINK, i));
  const b = mul(mul(beta(i), x), get(SHRINK, i));
  const sum = add(a, b);
  const invariant2 = times(1.0 / 15, addMul(squared(sub(a, b)), a, b));
  const invariant3 = times(1.0 / 189, mul(mul(sum, sub(b, times(2, a))), sub(a, times(2, b))));
  put(H, i, add(splat(1), sub(weierstrassSeries(invariant2, invariant3), times(1.0 / 3, sum))));
}

/** v² w(v). One masked doubling is always run, since a branch on it would be as good as random. */
function doubleBack(i: usize): void {
  const x = squared(get(V, i));
  let h = get(H, i);
  let shrink = get(SHRINK, i);
  do {
    const a = mul(mul(alpha(i), x), shrink);
    const b = mul(mul(beta(i), x), shrink);
    h = choose(less(shrink, splat(1)), div(squared(subMul(squared(h), a, b)), mul(mul(h, add(h, a)), add(h, b))), h);
    shrink = times(4, shrink);
  } while (any(less(shrink, splat(1))));
  put(H, i, h);
}

function putAngle(i: usize, quarters: v128, direction: v128, opposite: v128, adjacent: v128): void {
  const steep = less(adjacent, opposite);
  const square = div(choose(steep, adjacent, opposite), choose(steep, opposite, adjacent));
  const middling = less(splat(3 - 2 * Math.SQRT2), square);
  const turned = timesSignOf(steep, direction);
  const t = sqrt(square);
  put(BASE, i, add(add(quarters, when(steep, direction)), when(middling, times(0.5, turned))));
  put(DIRECTION, i, turned);
  put(TANGENT, i, choose(middling, div(sub(t, splat(1)), add(t, splat(1))), t));
}

function emitFunctions(i: usize): void {
  const x = squared(get(V, i));
  const odd = hasBit(get(QUARTERS, i), 1);
  const above = choose(odd, get(H, i), x);
  const below = choose(odd, mul(mul(alpha(i), beta(i)), x), get(H, i));
  const total = addMul(below, alpha(i), above);
  const rest = addMul(below, beta(i), above);

  const quadrant = sub(get(QUARTERS, i), when(less(get(V, i), splat(0)), splat(1)));
  const sineSign = timesSignOf(hasBit(quadrant, 2), get(INPUT_0, i));
  const crossing = timesSignOf(hasBit(add(quadrant, splat(1)), 2), sqrt(div(below, total)));
  const positive = sqrt(div(rest, total));
  emit(i, timesSignOf(sineSign, sqrt(div(above, total))));
  put(OUTPUT_1, i, choose(swings(i), positive, crossing));
  put(OUTPUT_2, i, choose(swings(i), crossing, positive));

  const falling = both(not(swings(i)), hasBit(quadrant, 1));
  const base = when(not(swings(i)), add(quadrant, when(falling, splat(1))));
  put(SIGN, i, choose(swings(i), sineSign, get(INPUT_0, i)));
  putAngle(i, base, timesSignOf(falling, splat(1)), above, choose(swings(i), rest, below));
}

function emitAmplitude(i: usize): void {
  const t = mul(get(DIRECTION, i), get(TANGENT, i));
  const low = addMul(times(HalfPiMiddle + HalfPiLow, get(BASE, i)), t, arctangentExcess(squared(t)));
  put(OUTPUT_3, i, timesSignOf(get(SIGN, i), add(times(HalfPiHigh, get(BASE, i)), add(t, low))));
}

export function jacobiElliptic(end: usize): void {
  prepareQuarterPeriods(end);
  for (let i: usize = 0; i < end; i += STEP) reduce(i);
  for (let i: usize = 0; i < end; i += STEP) sumSeries(i);
  for (let i: usize = 0; i < end; i += STEP) doubleBack(i);
  for (let i: usize = 0; i < end; i += STEP) emitFunctions(i);
  for (let i: usize = 0; i < end; i += STEP) emitAmplitude(i);
}
