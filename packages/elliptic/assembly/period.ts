// The complete integrals for a block of moduli. See src/complete/integral.ts and src/jacobi/period.ts.
import { COLUMN, get, put, STEP } from "./block";
import { low, overRoot } from "./elementary";
import { MC, MC_LOW, needsPreparing, PERIODS } from "./parameter";
import { productError, sumError } from "./rounding";
import { D_TABLE, E_TABLE, K_TABLE, lookUp, PERIOD_HIGH, PERIOD_LOW } from "./table";
import { add, any, choose, div, either, less, mul, neg, splat, sub, subMul } from "./vector";

/** Where to look K up for the Jacobi functions, in two parts. */
const AT: usize = memory.data(COLUMN);
const AT_LOW: usize = memory.data(COLUMN);

export function period(i: usize): v128 {
  return add(get(PERIOD_HIGH, i), get(PERIOD_LOW, i));
}

/** Fills PERIOD_HIGH and PERIOD_LOW, unless they hold this modulus already. */
export function preparePeriods(table: usize, end: usize): void {
  if (needsPreparing(PERIODS)) lookUp(table, MC, MC_LOW, end, false);
}

/** Whether m > 1. */
export function swings(i: usize): v128 {
  return less(get(MC, i), splat(0));
}

/** What the rounded m = 1 − mc lacks. */
function lowPartOf(m: v128, i: usize): v128 {
  return sub(sumError(splat(1), neg(get(MC, i)), m), get(MC_LOW, i));
}

/** The same for the quarter period of the Jacobi functions, which for m > 1 is K(1 / m) / √m. */
export function prepareQuarterPeriods(end: usize): void {
  if (!needsPreparing(PERIODS)) return;
  let swinging = splat(0);
  for (let i: usize = 0; i < end; i += STEP) swinging = either(swinging, swings(i));
  if (!any(swinging)) return lookUp(K_TABLE, MC, MC_LOW, end, false);

  for (let i: usize = 0; i < end; i += STEP) {
    const mc = get(MC, i);
    const m = sub(splat(1), mc);
    const at = div(neg(mc), m);
    const remainder = sub(sub(subMul(neg(mc), at, m), productError(at, m, mul(at, m))), get(MC_LOW, i));
    put(AT, i, choose(swings(i), at, mc));
    put(AT_LOW, i, choose(swings(i), div(subMul(remainder, at, lowPartOf(m, i)), m), get(MC_LOW, i)));
  }
  lookUp(K_TABLE, AT, AT_LOW, end, false);
  for (let i: usize = 0; i < end; i += STEP) {
    const m = sub(splat(1), get(MC, i));
    const hi = overRoot(get(PERIOD_HIGH, i), get(PERIOD_LOW, i), m, lowPartOf(m, i));
    put(PERIOD_HIGH, i, choose(swings(i), hi, get(PERIOD_HIGH, i)));
    put(PERIOD_LOW, i, choose(swings(i), low(), get(PERIOD_LOW, i)));
  }
}

/** For the same modulus again, the output is already there. */
function emitPeriods(table: usize, end: usize): void {
  if (needsPreparing(PERIODS)) lookUp(table, MC, MC_LOW, end, true);
}

export function ellipticK(end: usize): void {
  emitPeriods(K_TABLE, end);
}

export function ellipticE(end: usize): void {
  emitPeriods(E_TABLE, end);
}

export function ellipticD(end: usize): void {
  emitPeriods(D_TABLE, end);
}
