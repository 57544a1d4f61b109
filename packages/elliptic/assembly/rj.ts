// See src/carlson/rj.ts and src/carlson/rc-of-one.ts.
import { emit, get, INPUT_0, INPUT_1, INPUT_2, INPUT_3, STEP } from "./block";
import { arctangentExcess } from "./coefficients";
import { areModerate, increment, LEAST, startThirdKind, putProgress, putSum, thirdKind } from "./duplication";
import { sumError } from "./rounding";
import { abs, add, addMul, any, atMost, both, choose, declineUnless, div, either, less, mul, splat } from "./vector";
import { min, sqrt, sub, times, when } from "./vector";

/** R_C(1, y), where e = y − 1. It declines the lanes that need a logarithm. */
export function rcOfOne(y: v128, e: v128): v128 {
  let factor = splat(1);
  for (let active = less(splat(0.125), abs(e)); any(active); active = less(splat(0.125), abs(e))) {
    const root = sqrt(declineUnless(atMost(splat(0.25), y), y));
    const shrink = div(splat(2), add(splat(1), root));
    factor = choose(active, mul(factor, shrink), factor);
    e = choose(active, mul(e, mul(times(0.25, shrink), shrink)), e);
    y = mul(root, shrink);
  }
  return addMul(factor, factor, arctangentExcess(e));
}

export function duplicateRJ(i: usize, x: v128, y: v128, z: v128, p0: v128, factor: v128): void {
  const enough = startThirdKind(i, x, y, z, p0);
  const delta = mul(mul(sub(p0, x), sub(p0, y)), sub(p0, z));
  let total = splat(0);
  let weight = splat(1);
  let sum = splat(0);
  let lost = splat(0);
  for (let active = i64x2.splat(-1); any(active); active = either(less(weight, splat(4)), less(total, enough))) {
    const p = add(p0, total);
    const rootX = sqrt(add(x, total));
    const rootY = sqrt(add(y, total));
    const rootZ = sqrt(add(z, total));
    total = add(total, when(active, increment(rootX, rootY, rootZ)));
    const even = addMul(mul(p, add(add(rootX, rootY), rootZ)), mul(rootX, rootY), rootZ);
    const odd = mul(sqrt(p), add(p0, total));

    const inverse = div(splat(1), add(even, odd));
    const rc = rcOfOne(mul(times(2, odd), inverse), mul(mul(delta, inverse), inverse));
    const term = when(active, mul(mul(mul(times(2, weight), factor), inverse), rc));
    lost = add(lost, sumError(sum, term, add(sum, term)));
    sum = add(sum, term);
    weight = add(weight, when(active, weight));
  }
  putProgress(i, total, weight);
  putSum(i, sum, lost, factor);
}

/** The lanes that are in range, with a p that is neither negative nor very large. */
function isAdmitted(i: usize): v128 {
  const x = get(INPUT_0, i);
  const y = get(INPUT_1, i);
  const z = get(INPUT_2, i);
  const p = get(INPUT_3, i);
  const most = min(splat(1e90), times(4096, add(add(x, y), z)));
  return both(areModerate(x, y, z), both(atMost(splat(LEAST), p), atMost(p, most)));
}

export function carlsonRJ(end: usize): void {
  let admitted = splat(0);
  for (let i: usize = 0; i < end; i += STEP) admitted = either(admitted, isAdmitted(i));
  if (!any(admitted)) {
    for (let i: usize = 0; i < end; i += STEP) emit(i, splat(NaN));
    return;
  }
  for (let i: usize = 0; i < end; i += STEP) {
    const x = declineUnless(isAdmitted(i), get(INPUT_0, i));
    duplicateRJ(i, x, get(INPUT_1, i), get(INPUT_2, i), get(INPUT_3, i), splat(3));
  }
  for (let i: usize = 0; i < end; i += STEP) emit(i, thirdKind(i));
}
