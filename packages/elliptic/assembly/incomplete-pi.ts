// See src/incomplete/pi.ts. Lanes past a pole are declined.
import { C, deltaSquared, reduceAmplitudes, S, TURNS, Y } from "./amplitude";
import { COLUMN, emit, get, INPUT_0, INPUT_1, put, STEP } from "./block";
import { preparePi, weightedIntegral } from "./complete-pi";
import { firstKind, thirdKind } from "./duplication";
import { MC } from "./parameter";
import { duplicateRJ, rcOfOne } from "./rj";
import { sumError } from "./rounding";
import {
  abs,
  add,
  addMul,
  any,
  both,
  choose,
  declineUnless,
  div,
  less,
  mul,
  neg,
  splat,
  sqrt,
  squared,
} from "./vector";
import { sub, times, timesSignOf, when } from "./vector";

// The integral up to θ is (SINE · R_F + SINE · SIZE · REST) / DIVISOR, where REST holds R_C and R_J.
const SINE: usize = memory.data(COLUMN);
const SIZE: usize = memory.data(COLUMN);
const REST: usize = memory.data(COLUMN);
const DIVISOR: usize = memory.data(COLUMN);

function duplicatePi(i: usize, s: v128, c: v128, n: v128, nc: v128, mc: v128, y: v128, p: v128): void {
  const square = squared(s);
  const x = squared(c);
  const z = add(x, square);
  const negative = less(n, splat(0));
  let elementary = splat(0);
  let share = square;
  if (any(negative)) {
    share = choose(negative, mul(div(mc, nc), square), square);
    const q = choose(less(mc, splat(0)), addMul(y, n, share), add(x, share));
    const ratio = div(mul(p, q), mul(y, z));
    elementary = when(negative, div(mul(c, rcOfOne(ratio, sub(ratio, splat(1)))), sqrt(mul(y, z))));
    p = choose(negative, q, p);
  }
  put(SINE, i, s);
  put(SIZE, i, abs(n));
  put(REST, i, elementary);
  put(DIVISOR, i, choose(negative, nc, splat(1)));
  duplicateRJ(i, x, y, z, p, share);
}

/** Where the integral goes forward from the last odd multiple of π/2, with sine and cosine exchanged. */
function isExchanged(i: usize): v128 {
  return less(get(S, i), splat(0));
}

function addTurns(i: usize, value: v128): v128 {
  const nc = sub(splat(1), get(INPUT_0, i));
  const whole = weightedIntegral(i, nc, splat(1), div(splat(1), nc));
  const quarters = sub(times(2, get(TURNS, i)), when(isExchanged(i), splat(1)));
  const partial = choose(isExchanged(i), div(value, mul(nc, sqrt(get(MC, i)))), value);
  return choose(less(splat(0), quarters), addMul(partial, quarters, whole), value);
}

export function ellipticPiInc(end: usize): void {
  const turning = reduceAmplitudes(INPUT_1, end);
  if (turning) preparePi(end);
  for (let i: usize = 0; i < end; i += STEP) {
    let n = get(INPUT_0, i);
    let nc = sub(splat(1), n);
    let y = get(Y, i);
    let p = deltaSquared(INPUT_1, i, nc, sumError(splat(1), neg(n), nc));
    const admitted = both(less(splat(0), y), less(splat(0), p));
    let s = get(S, i);
    let c = get(C, i);
    let mc = get(MC, i);
    const exchanged = isExchanged(i);
    if (any(exchanged)) {
      s = choose(exchanged, c, s);
      c = choose(exchanged, neg(get(S, i)), c);
      n = choose(exchanged, div(neg(n), nc), n);
      nc = choose(exchanged, div(splat(1), nc), nc);
      mc = choose(exchanged, div(splat(1), mc), mc);
      y = choose(exchanged, addMul(squared(c), mc, squared(s)), y);
      p = choose(exchanged, addMul(squared(c), nc, squared(s)), p);
    }
    duplicatePi(i, declineUnless(admitted, s), c, n, nc, mc, y, p);
  }
  for (let i: usize = 0; i < end; i += STEP) put(REST, i, add(get(REST, i), thirdKind(i)));
  for (let i: usize = 0; i < end; i += STEP) {
    const s = get(SINE, i);
    const value = div(addMul(firstKind(i, s), s, mul(get(SIZE, i), get(REST, i))), get(DIVISOR, i));
    emit(i, timesSignOf(get(INPUT_1, i), turning ? addTurns(i, value) : value));
  }
}
