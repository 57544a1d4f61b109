// See src/incomplete/e.ts.
import { C, emitWithTurns, reduceAmplitudes, S, Y } from "./amplitude";
import { COLUMN, get, INPUT_0, put, STEP } from "./block";
import { firstKind, thirdKindPlus } from "./duplication";
import { M, MC } from "./parameter";
import { duplicateRD } from "./rd";
import { preparePeriods, swings } from "./period";
import { E_TABLE } from "./table";
import { abs, add, addMul, any, choose, div, either, less, mul, neg, not, splat, sqrt, squared, when } from "./vector";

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

export function ellipticEInc(end: usize): void {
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
    const factor = mul(choose(swings(i), neg(get(MC, i)), mul(abs(get(M, i)), share(i))), square);
    const last = choose(swings(i), x, choose(isNegative(i), z, y));
    duplicateRD(i, choose(swings(i), y, x), choose(isNegative(i), y, z), last, factor, compensated);
  }
  for (let i: usize = 0; i < end; i += STEP) put(REST, i, add(get(REST, i), thirdKindPlus(i, get(TANGENTIAL, i))));
  for (let i: usize = 0; i < end; i += STEP) {
    const s = get(S, i);
    const first = when(not(swings(i)), firstKind(i, mul(share(i), s)));
    emitWithTurns(i, addMul(first, s, get(REST, i)), get(INPUT_0, i), turning);
  }
}
