// The principal value of R_J. See `tradedRJ` in src/carlson/rj.ts. It declines the lanes that need
// `errorOfFirstKind`.
import { COLUMN, get, INPUT_0, INPUT_1, INPUT_2, INPUT_3, put, STEP } from "./block";
import { ddAdd, ddDiv, ddMul, ddSum } from "./double-double";
import { firstKindInParts, LEAST, thirdKindInParts, tookNoStep } from "./duplication";
import { low } from "./elementary";
import { rcOfColumns } from "./rc";
import { productError, squareError } from "./rounding";
import { abs, add, addMul, atMost, declineUnless, div, equal, max, min, mul, neg, not, splat, sub } from "./vector";
import { any, both, choose, less, sqrt, squared, subMul, times, when } from "./vector";

/** The p to duplicate with, and the factor of its R_J. */
export const Q: usize = memory.data(COLUMN);
export const WEIGHT: usize = memory.data(COLUMN);

/** The arguments of R_C, and then its value in two parts. */
const ELEMENTARY: usize = memory.data(COLUMN);
const ELEMENTARY_LOW: usize = memory.data(COLUMN);
const SCALE: usize = memory.data(COLUMN);
const SCALE_LOW: usize = memory.data(COLUMN);

/** The relative change in the R_J term that makes up for rounding its factor and q. */
const REPAIR: usize = memory.data(COLUMN);
const Q_SHARE: usize = memory.data(COLUMN);

function trade(i: usize, x: v128, y: v128, z: v128, p: v128): void {
  const v = min(min(x, y), z);
  const w = max(max(x, y), z);
  const u = max(min(x, y), min(max(x, y), z));
  const inverse = ddDiv(splat(1), splat(0), ddSum(p, neg(w)), low());
  const inverseLow = low();
  const uGap = ddSum(u, neg(w));
  const uGapLow = low();
  const byW = ddMul(ddSum(p, neg(u)), low(), w, splat(0));
  const byWLow = low();
  const numerator = ddAdd(byW, byWLow, ddMul(uGap, uGapLow, v, splat(0)), low());
  const q = ddMul(numerator, low(), inverse, inverseLow);
  const qShare = div(times(0.5, low()), q);

  put(ELEMENTARY, i, div(mul(u, v), w));
  put(ELEMENTARY_LOW, i, mul(div(p, w), q));
  put(SCALE, i, ddMul(splat(3), splat(0), inverse, inverseLow));
  put(SCALE_LOW, i, low());
  const weight = ddMul(ddMul(uGap, uGapLow, ddSum(w, neg(v)), low()), low(), inverse, inverseLow);
  put(REPAIR, i, when(not(equal(weight, splat(0))), sub(div(low(), weight), qShare)));
  put(Q, i, declineUnless(atMost(splat(LEAST), q), q));
  put(Q_SHARE, i, qShare);
  put(WEIGHT, i, weight);
}

/** All that comes before the duplication. Each pass is short, so that the processor can overlap its elements. */
export function startPrincipal(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP)
    trade(i, get(INPUT_0, i), get(INPUT_1, i), get(INPUT_2, i), get(INPUT_3, i));
  rcOfColumns(ELEMENTARY, ELEMENTARY_LOW, end);
}

/** See src/carlson/rounding.ts, for this and the next two. */
function errorOfRoot(square: v128, rootP: v128): v128 {
  const root = sqrt(square);
  const miss = sub(subMul(square, root, root), squareError(root, squared(root)));
  return when(less(splat(0), root), div(miss, mul(times(2, root), add(root, rootP))));
}

function errorOfThirdKind(i: usize, x: v128, y: v128, z: v128): v128 {
  const rootP = sqrt(get(Q, i));
  return when(not(tookNoStep(i)), add(add(errorOfRoot(x, rootP), errorOfRoot(y, rootP)), errorOfRoot(z, rootP)));
}

function errorOfElementary(i: usize, x: v128, y: v128, z: v128): v128 {
  const v = min(min(x, y), z);
  const w = max(max(x, y), z);
  const u = max(min(x, y), min(max(x, y), z));
  const f = get(ELEMENTARY, i);
  const a = ddDiv(mul(u, v), productError(u, v, mul(u, v)), w, splat(0));
  const aLow = low();
  const b = ddMul(ddDiv(get(INPUT_3, i), splat(0), w, splat(0)), low(), get(Q, i), splat(0));
  const bError = sub(sub(mul(div(get(INPUT_3, i), w), get(Q, i)), b), low());
  const byA = div(subMul(sqrt(a), a, f), times(2, sub(a, b)));
  const byB = sub(times(-0.5, f), byA);
  return when(less(splat(0), a), sub(div(mul(byB, bError), b), div(mul(byA, aLow), a)));
}

/** The value, after the duplication. */
export function principalValue(i: usize): v128 {
  const third = thirdKindInParts(i);
  const thirdLow = low();
  const symmetric = firstKindInParts(i, splat(1));
  const lows = add(sub(low(), get(ELEMENTARY_LOW, i)), thirdLow);
  const elementary = get(ELEMENTARY, i);
  const difference = ddSum(symmetric, neg(elementary));
  const differenceLow = low();
  const sum = ddSum(difference, third);
  let rest = add(lows, addMul(add(differenceLow, low()), add(third, thirdLow), get(REPAIR, i)));

  const size = max(abs(add(sum, rest)), times(0.5, elementary));
  const cancels = less(times(3, size), add(add(symmetric, elementary), times(2, abs(third))));
  if (any(cancels)) {
    const x = get(INPUT_0, i);
    const y = get(INPUT_1, i);
    const z = get(INPUT_2, i);
    const mended = add(rest, addMul(errorOfElementary(i, x, y, z), elementary, get(Q_SHARE, i)));
    rest = choose(cancels, subMul(mended, third, errorOfThirdKind(i, x, y, z)), rest);
  }
  const certain = not(both(cancels, less(times(1.5, size), symmetric)));
  const scale = get(SCALE, i);
  const small = addMul(mul(rest, scale), add(sum, rest), get(SCALE_LOW, i));
  return declineUnless(certain, add(mul(sum, scale), add(productError(sum, scale, mul(sum, scale)), small)));
}
