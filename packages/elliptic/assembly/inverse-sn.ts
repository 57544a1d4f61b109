// See src/jacobi/inverse.ts.
import { emit, get, INPUT_0, STEP } from "./block";
import { areModerate, firstKind } from "./duplication";
import { isOrdinary, MC, MC_LOW } from "./parameter";
import { swings } from "./period";
import { duplicateRF } from "./rf";
import { productError, squareError, sumError } from "./rounding";
import { abs, add, addMul, any, both, choose, declineUnless, less, mul, neg, splat, squared, sub } from "./vector";

function cancelledDelta(x: v128, mc: v128, mcLow: v128): v128 {
  const square = squared(x);
  const squareLow = squareError(x, square);
  const other = sub(splat(1), square);
  const otherLow = sub(sumError(splat(1), neg(square), other), squareLow);
  const term = mul(mc, square);
  const termLow = add(productError(mc, square, term), addMul(mul(mc, squareLow), mcLow, square));
  return add(add(other, term), add(otherLow, termLow));
}

export function inverseSn(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    const x = get(INPUT_0, i);
    const mc = get(MC, i);
    const cosineSquare = mul(sub(splat(1), x), add(splat(1), x));
    let y = addMul(cosineSquare, mc, squared(x));
    if (any(swings(i))) y = choose(swings(i), cancelledDelta(x, mc, get(MC_LOW, i)), y);
    const ordinary = both(less(splat(1e-200), abs(x)), isOrdinary(add(splat(1), abs(mc))));
    duplicateRF(i, declineUnless(both(ordinary, areModerate(cosineSquare, y, splat(1))), cosineSquare), y, splat(1));
  }
  for (let i: usize = 0; i < end; i += STEP) emit(i, firstKind(i, get(INPUT_0, i)));
}
