// See src/carlson/rf.ts.
import { emit, get, INPUT_0, INPUT_1, INPUT_2, put, STEP } from "./block";
import { areModerate, firstKind, increment, putArguments, putProgress } from "./duplication";
import { low, overRoot } from "./elementary";
import { MC, MC_LOW } from "./parameter";
import { K_TABLE, lookUp, PERIOD_HIGH, PERIOD_LOW } from "./table";
import { abs, add, all, any, choose, declineUnless, div, either, equal, less, max, min, splat, sqrt } from "./vector";
import { sub, times, when } from "./vector";

function incrementAfter(total: v128, x: v128, y: v128, z: v128): v128 {
  return increment(sqrt(add(x, total)), sqrt(add(y, total)), sqrt(add(z, total)));
}

export function duplicateRF(i: usize, x: v128, y: v128, z: v128): void {
  putArguments(i, x, y, z);
  const mean = times(1.0 / 3, add(add(x, y), z));
  const enough = sub(times(0.5 / 0.15, add(add(abs(sub(x, mean)), abs(sub(y, mean))), abs(sub(z, mean)))), mean);
  let total = when(less(splat(0), enough), increment(sqrt(x), sqrt(y), sqrt(z)));
  let weight = choose(less(splat(0), enough), splat(2), splat(1));
  // Two steps serve most arguments. Always running them, masked, makes the branch predictable.
  let active = less(total, enough);
  do {
    total = add(total, when(active, incrementAfter(total, x, y, z)));
    weight = add(weight, when(active, weight));
    active = less(total, enough);
  } while (any(active));
  putProgress(i, total, weight);
}

function hasZero(i: usize): v128 {
  const zero = splat(0);
  return either(either(equal(get(INPUT_0, i), zero), equal(get(INPUT_1, i), zero)), equal(get(INPUT_2, i), zero));
}

/** Emits the values of a block in which some lanes have an argument of 0. See src/carlson/complete.ts. */
function emitWithZeros(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    const x = get(INPUT_0, i);
    const y = get(INPUT_1, i);
    const z = get(INPUT_2, i);
    const mc = div(max(min(x, y), min(max(x, y), z)), max(max(x, y), z));
    put(MC, i, declineUnless(areModerate(x, y, z), mc));
    put(MC_LOW, i, splat(0));
  }
  lookUp(K_TABLE, MC, MC_LOW, end, false);
  for (let i: usize = 0; i < end; i += STEP) {
    const most = max(max(get(INPUT_0, i), get(INPUT_1, i)), get(INPUT_2, i));
    const complete = add(overRoot(get(PERIOD_HIGH, i), get(PERIOD_LOW, i), most, splat(0)), low());
    emit(i, all(hasZero(i)) ? complete : choose(hasZero(i), complete, firstKind(i, splat(1))));
  }
}

export function carlsonRF(end: usize): void {
  let zeros = splat(0);
  for (let i: usize = 0; i < end; i += STEP) {
    const x = get(INPUT_0, i);
    const y = get(INPUT_1, i);
    const z = get(INPUT_2, i);
    zeros = either(zeros, hasZero(i));
    if (!all(hasZero(i))) duplicateRF(i, declineUnless(areModerate(x, y, z), x), y, z);
  }
  if (any(zeros)) return emitWithZeros(end);
  for (let i: usize = 0; i < end; i += STEP) emit(i, firstKind(i, splat(1)));
}
