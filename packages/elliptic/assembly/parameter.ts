// The modulus as m and 1 − m = mc + mcLow. See src/parameter.ts.
import { COLUMN, get, put, STEP } from "./block";
import { squareError, sumError } from "./rounding";
import { add, between, mul, neg, splat, squared, sub } from "./vector";

const TINY: f64 = 1e-40;
const HUGE: f64 = 1e40;

export const MODULUS: usize = memory.data(COLUMN);
export const M: usize = memory.data(COLUMN);
export const MC: usize = memory.data(COLUMN);
export const MC_LOW: usize = memory.data(COLUMN);

/** A bit for each set of columns that depends on the modulus alone and is up to date. */
let prepared = 0;

export const PERIODS = 1;
export const AGM_STEPS = 2;

/** Whether these columns must be filled now. While the modulus stays the same, that is so only once. */
export function needsPreparing(columns: i32): bool {
  const stale = !(prepared & columns);
  prepared |= columns;
  return stale;
}

export function isOrdinary(x: v128): v128 {
  return between(TINY, x, HUGE);
}

function putParameter(i: usize, m: v128, mc: v128, mcLow: v128): void {
  put(M, i, m);
  put(MC, i, mc);
  put(MC_LOW, i, mcLow);
}

export function fromK(end: usize): void {
  prepared = 0;
  for (let i: usize = 0; i < end; i += STEP) {
    const k = get(MODULUS, i);
    const m = squared(k);
    const rough = sub(splat(1), m);
    const lost = sub(sumError(splat(1), neg(m), rough), squareError(k, m));
    const mc = add(rough, lost);
    putParameter(i, m, mc, sub(lost, sub(mc, rough)));
  }
}

export function fromM(end: usize): void {
  prepared = 0;
  for (let i: usize = 0; i < end; i += STEP) {
    const m = get(MODULUS, i);
    const mc = sub(splat(1), m);
    putParameter(i, m, mc, sumError(splat(1), neg(m), mc));
  }
}

export function fromKc(end: usize): void {
  fromKcIn(MODULUS, end);
}

export function fromKcIn(column: usize, end: usize): void {
  prepared = 0;
  for (let i: usize = 0; i < end; i += STEP) {
    const kc = get(column, i);
    putParameter(i, mul(sub(splat(1), kc), add(splat(1), kc)), squared(kc), squareError(kc, squared(kc)));
  }
}

export function fromMc(end: usize): void {
  prepared = 0;
  for (let i: usize = 0; i < end; i += STEP) {
    const mc = get(MODULUS, i);
    putParameter(i, sub(splat(1), mc), mc, splat(0));
  }
}
