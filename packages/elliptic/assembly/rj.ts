// See src/carlson/rj.ts and src/carlson/rc-of-one.ts.
import { emit, get, INPUT_0, INPUT_1, INPUT_2, INPUT_3, STEP } from "./block";
import { arctangentExcess } from "./coefficients";
import { areModerate, increment, LEAST, startThirdKind, putProgress, putSum, thirdKind } from "./duplication";
import { logarithmOfRoot, low, overRoot, parts } from "./elementary";
import { principalValue, Q, startPrincipal, WEIGHT } from "./rj-principal";
import { sumError } from "./rounding";
import {
  abs,
  add,
  addMul,
  all,
  any,
  atMost,
  both,
  choose,
  declineUnless,
  div,
  either,
  less,
  mul,
  splat,
} from "./vector";
import { between, neg, not, sqrt, squared, sub, times, when } from "./vector";

/** factor · R_C(a², a g) in two parts, where gap = a g − a². */
function rcOfSquare(factor: v128, a: v128, g: v128, gap: v128): v128 {
  const logarithmic = less(g, times(1.0 / 64, a));
  let logarithmHigh = splat(0);
  let logarithmLow = splat(0);
  if (any(logarithmic)) {
    const logarithm = logarithmOfRoot(div(squared(add(a, sqrt(neg(gap)))), mul(a, g)), 0);
    logarithmHigh = mul(factor, overRoot(logarithm, low(), neg(gap), splat(0)));
    logarithmLow = mul(factor, low());
    gap = when(not(logarithmic), gap);
  }
  let active = less(times(0.125, squared(a)), abs(gap));
  while (any(active)) {
    g = sqrt(mul(a, g));
    a = choose(active, times(0.5, add(a, g)), a);
    gap = choose(active, times(0.25, gap), gap);
    active = less(times(0.125, squared(a)), abs(gap));
  }
  const leading = div(factor, a);
  const rest = mul(leading, arctangentExcess(div(gap, squared(a))));
  return parts(choose(logarithmic, logarithmHigh, leading), choose(logarithmic, logarithmLow, rest));
}

/** R_C(1, y), where e = y − 1. */
export function rcOfOne(y: v128, e: v128): v128 {
  const hi = rcOfSquare(splat(1), splat(1), y, e);
  return add(hi, low());
}

export function duplicateRJ(i: usize, x: v128, y: v128, z: v128, p0: v128, factor: v128): void {
  const enough = startThirdKind(i, x, y, z, p0);
  const delta = mul(mul(sub(p0, x), sub(p0, y)), sub(p0, z));
  let total = splat(0);
  let weight = splat(1);
  let sum = splat(0);
  let lost = splat(0);
  for (let active = atMost(total, enough); any(active); active = atMost(total, enough)) {
    const p = add(p0, total);
    const rootX = sqrt(add(x, total));
    const rootY = sqrt(add(y, total));
    const rootZ = sqrt(add(z, total));
    total = add(total, when(active, increment(rootX, rootY, rootZ)));
    const even = addMul(mul(p, add(add(rootX, rootY), rootZ)), mul(rootX, rootY), rootZ);
    const odd = mul(sqrt(p), add(p0, total));

    const term = when(active, rcOfSquare(mul(times(2, weight), factor), add(even, odd), times(2, odd), delta));
    lost = add(lost, add(sumError(sum, term, add(sum, term)), when(active, low())));
    sum = add(sum, term);
    weight = add(weight, when(active, weight));
  }
  putProgress(i, total, weight);
  putSum(i, sum, lost, factor);
}

/** The lanes that are in range, with a p that is not very large and positive. */
function isAdmitted(i: usize): v128 {
  const x = get(INPUT_0, i);
  const y = get(INPUT_1, i);
  const z = get(INPUT_2, i);
  const p = get(INPUT_3, i);
  const most = times(4096, add(add(x, y), z));
  return both(areModerate(x, y, z), both(between(LEAST, abs(p), 1e90), atMost(p, most)));
}

function isPrincipal(i: usize): v128 {
  return less(get(INPUT_3, i), splat(0));
}

export function carlsonRJ(end: usize): void {
  let admitted = splat(0);
  let principal = splat(0);
  for (let i: usize = 0; i < end; i += STEP) {
    admitted = either(admitted, isAdmitted(i));
    principal = either(principal, isPrincipal(i));
  }
  if (!any(admitted)) {
    for (let i: usize = 0; i < end; i += STEP) emit(i, splat(NaN));
    return;
  }
  if (any(principal)) startPrincipal(end);
  for (let i: usize = 0; i < end; i += STEP) {
    const x = declineUnless(isAdmitted(i), get(INPUT_0, i));
    const p = choose(isPrincipal(i), get(Q, i), get(INPUT_3, i));
    const factor = choose(isPrincipal(i), get(WEIGHT, i), splat(3));
    duplicateRJ(i, x, get(INPUT_1, i), get(INPUT_2, i), p, factor);
  }
  for (let i: usize = 0; i < end; i += STEP) {
    const value = all(isPrincipal(i)) ? splat(0) : thirdKind(i);
    emit(i, any(isPrincipal(i)) ? choose(isPrincipal(i), principalValue(i), value) : value);
  }
}
