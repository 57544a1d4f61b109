// See src/incomplete/f.ts.
import { C, emitWithTurns, reduceAmplitudes, S, Y } from "./amplitude";
import { get, INPUT_0, STEP } from "./block";
import { firstKind } from "./duplication";
import { duplicateRF } from "./rf";
import { preparePeriods } from "./period";
import { K_TABLE } from "./table";
import { add, squared } from "./vector";

export function ellipticF(end: usize): void {
  const turning = reduceAmplitudes(INPUT_0, end);
  if (turning) preparePeriods(K_TABLE, end);
  for (let i: usize = 0; i < end; i += STEP) {
    const square = squared(get(S, i));
    const x = squared(get(C, i));
    duplicateRF(i, x, get(Y, i), add(x, square));
  }
  for (let i: usize = 0; i < end; i += STEP) emitWithTurns(i, firstKind(i, get(S, i)), get(INPUT_0, i), turning);
}
