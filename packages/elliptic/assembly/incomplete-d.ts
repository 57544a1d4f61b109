// See src/incomplete/d.ts.
import { C, emitWithTurns, reduceAmplitudes, S, Y } from "./amplitude";
import { get, INPUT_0, STEP } from "./block";
import { thirdKind } from "./duplication";
import { preparePeriods } from "./period";
import { duplicateRD } from "./rd";
import { D_TABLE } from "./table";
import { add, mul, squared } from "./vector";

export function ellipticDInc(end: usize): void {
  const turning = reduceAmplitudes(INPUT_0, end);
  if (turning) preparePeriods(D_TABLE, end);
  for (let i: usize = 0; i < end; i += STEP) {
    const square = squared(get(S, i));
    const x = squared(get(C, i));
    duplicateRD(i, x, get(Y, i), add(x, square), square, i64x2.splat(-1));
  }
  for (let i: usize = 0; i < end; i += STEP) emitWithTurns(i, mul(get(S, i), thirdKind(i)), get(INPUT_0, i), turning);
}
