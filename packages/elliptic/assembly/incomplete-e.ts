// See src/incomplete/e.ts.
import { C, emitWithTurns, reduceAmplitudes, S, Y } from "./amplitude";
import { COLUMN, emit, get, INPUT_0, put, STEP } from "./block";
import { smallAngleSeries } from "./coefficients";
import { firstKind, thirdKindPlus } from "./duplication";
import { isOrdinary, M, MC } from "./parameter";
import { duplicateRD } from "./rd";
import { preparePeriods, swings } from "./period";
import { E_TABLE } from "./table";
import { abs, add, addMul, all, any, atMost, both, choose, div, either, less, mul, not, splat } from "./vector";
import { sqrt, squared, sub, times, timesSignOf, when } from "./vector";

/** The terms of E / s that are not R_F. */
const REST: usize = memory.data(COLUMN);

/** The algebraic term for m > 1, which is added to R_D before that is rounded. */
const TANGENTIAL: usize = memory.data(COLUMN);

function isNegative(i: usize): v128 {
  return less(get(M, i), splat(0));
}

function share(i: usize): v128 {
  return choose(isNegative(i), splat(1), get(MC, i));
}

function isSmall(i: usize): v128 {
  const size = abs(get(INPUT_0, i));
  const near = both(atMost(squared(size), splat(0.02)), atMost(abs(mul(get(M, i), squared(size))), splat(0.02)));
  return both(near, both(less(splat(0), size), isOrdinary(add(splat(1), abs(get(MC, i))))));
}

function bySeries(i: usize): v128 {
  const size = abs(get(INPUT_0, i));
  const a = mul(get(M, i), squared(size));
  return addMul(size, mul(size, times(-1.0 / 6, a)), add(splat(1), smallAngleSeries(a, squared(size))));
}

export function ellipticEInc(end: usize): void {
  let small: usize = 0;
  while (small < end && all(isSmall(small))) small += STEP;
  if (small >= end) {
    for (let i: usize = 0; i < end; i += STEP) emit(i, timesSignOf(get(INPUT_0, i), bySeries(i)));
    return;
  }

  const turning = reduceAmplitudes(INPUT_0, end);
  if (turning) preparePeriods(E_TABLE, end);
  for (let i: usize = 0; i < end; i += STEP) {
    const square = squared(get(S, i));
    const x = squared(get(C, i));
    const y = get(Y, i);
    const z = add(x, square);
    const compensated = either(isNegative(i), swings(i));
    put(REST, i, when(not(compensated), div(mul(get(M, i), get(C, i)), sqrt(mul(y, z)))));
    put(TANGENTIAL, i, any(swings(i)) ? when(swings(i), sqrt(div(y, mul(x, z)))) : splat(0));
    const factor = choose(
      swings(i),
      sub(x, y),
      choose(isNegative(i), sub(y, z), mul(mul(get(M, i), get(MC, i)), square)),
    );
    const last = choose(swings(i), x, choose(isNegative(i), z, y));
    duplicateRD(i, choose(swings(i), y, x), choose(isNegative(i), y, z), last, factor, compensated);
  }
  for (let i: usize = 0; i < end; i += STEP) put(REST, i, add(get(REST, i), thirdKindPlus(i, get(TANGENTIAL, i))));
  for (let i: usize = 0; i < end; i += STEP) {
    const s = get(S, i);
    const first = when(not(swings(i)), firstKind(i, mul(share(i), s)));
    let value = addMul(first, s, get(REST, i));
    if (any(isSmall(i))) value = choose(isSmall(i), bySeries(i), value);
    emitWithTurns(i, value, get(INPUT_0, i), turning);
  }
}
