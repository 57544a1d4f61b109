// See src/carlson/rd.ts.
import { emit, get, INPUT_0, INPUT_1, INPUT_2, put, STEP } from "./block";
import { areModerate, increment, LEAST, startThirdKind, putProgress, putSum, thirdKind } from "./duplication";
import { low, overRoot } from "./elementary";
import { MC, MC_LOW } from "./parameter";
import { productError, squareError, sumError } from "./rounding";
import { D_TABLE, lookUp, PERIOD_HIGH, PERIOD_LOW } from "./table";
import { add, addMul, all, any, atMost, both, choose, declineUnless, div, either, equal, mul } from "./vector";
import { splat, sqrt, squared, sub, subMul, times, when } from "./vector";

export function duplicateRD(i: usize, x: v128, y: v128, z0: v128, factor: v128, compensated: v128): void {
  const enough = startThirdKind(i, x, y, z0, z0);
  let z = z0;
  let total = splat(0);
  let weight = splat(1);
  let sum = splat(0);
  let lost = splat(0);
  const forced = choose(compensated, splat(2), splat(1));
  let active = either(atMost(total, enough), equal(weight, forced));
  while (any(active)) {
    const rootZ = sqrt(z);
    total = add(total, when(active, increment(sqrt(add(x, total)), sqrt(add(y, total)), rootZ)));
    const next = add(z0, total);
    const divisor = mul(rootZ, next);
    const term = when(active, div(mul(factor, weight), divisor));
    if (any(compensated)) {
      const rootLow = div(sub(sub(z, squared(rootZ)), squareError(rootZ, squared(rootZ))), add(rootZ, rootZ));
      const divisorLow = addMul(
        addMul(productError(rootZ, next, divisor), rootZ, sumError(z0, total, next)),
        rootLow,
        next,
      );
      lost = add(lost, when(compensated, subMul(sumError(sum, term, add(sum, term)), term, div(divisorLow, divisor))));
    }
    z = next;
    sum = add(sum, term);
    weight = add(weight, when(active, weight));
    active = either(atMost(total, enough), equal(weight, forced));
  }
  putProgress(i, total, weight);
  putSum(i, sum, lost, factor);
}

function hasZero(i: usize): v128 {
  return either(equal(get(INPUT_0, i), splat(0)), equal(get(INPUT_1, i), splat(0)));
}

/** x, or NaN in the lanes that are out of range. */
function admittedX(i: usize): v128 {
  const z = get(INPUT_2, i);
  return declineUnless(
    both(areModerate(get(INPUT_0, i), get(INPUT_1, i), z), atMost(splat(LEAST), z)),
    get(INPUT_0, i),
  );
}

/** Emits the values of a block in which some lanes have an argument of 0. See src/carlson/complete.ts. */
function emitWithZeros(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    put(MC, i, div(add(admittedX(i), get(INPUT_1, i)), get(INPUT_2, i)));
    put(MC_LOW, i, splat(0));
  }
  lookUp(D_TABLE, MC, MC_LOW, end, false);
  for (let i: usize = 0; i < end; i += STEP) {
    const hi = overRoot(get(PERIOD_HIGH, i), get(PERIOD_LOW, i), get(INPUT_2, i), splat(0));
    const complete = div(add(times(3, hi), times(3, low())), get(INPUT_2, i));
    emit(i, all(hasZero(i)) ? complete : choose(hasZero(i), complete, thirdKind(i)));
  }
}

export function carlsonRD(end: usize): void {
  let zeros = splat(0);
  for (let i: usize = 0; i < end; i += STEP) {
    zeros = either(zeros, hasZero(i));
    if (!all(hasZero(i))) duplicateRD(i, admittedX(i), get(INPUT_1, i), get(INPUT_2, i), splat(3), i64x2.splat(-1));
  }
  if (any(zeros)) return emitWithZeros(end);
  for (let i: usize = 0; i < end; i += STEP) emit(i, thirdKind(i));
}
