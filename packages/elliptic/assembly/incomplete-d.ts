// See src/incomplete/d.ts.
import { C, emitWithTurns, reduceAmplitudes, S, Y } from "./amplitude";
import { get, INPUT_0, STEP } from "./block";
import { thirdKindInParts } from "./duplication";
import { low } from "./elementary";
import { preparePeriods } from "./period";
import { duplicateRD } from "./rd";
import { productError, squareError, sumError } from "./rounding";
import { D_TABLE } from "./table";
import { add, addMul, div, mul, squared, sub } from "./vector";

/** The integral up to θ, after its duplication. */
function partialD(i: usize): v128 {
  const hi = thirdKindInParts(i);
  const s = get(S, i);
  const square = squared(s);
  const x = squared(get(C, i));
  const z = add(x, square);
  const squareLow = squareError(s, square);
  const zLow = add(add(sumError(x, square, z), squareError(get(C, i), x)), squareLow);
  const repair = mul(add(hi, low()), sub(div(squareLow, square), div(zLow, z)));
  return addMul(addMul(productError(s, hi, mul(s, hi)), s, add(low(), repair)), s, hi);
}

export function ellipticDInc(end: usize): void {
  const turning = reduceAmplitudes(INPUT_0, end);
  if (turning) preparePeriods(D_TABLE, end);
  for (let i: usize = 0; i < end; i += STEP) {
    const square = squared(get(S, i));
    const x = squared(get(C, i));
    duplicateRD(i, x, get(Y, i), add(x, square), square, i64x2.splat(-1));
  }
  for (let i: usize = 0; i < end; i += STEP) emitWithTurns(i, partialD(i), get(INPUT_0, i), turning);
}
