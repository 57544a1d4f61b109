// See src/complete/cel.ts.
import { emit, get, INPUT_0, INPUT_1, INPUT_2, INPUT_3, STEP } from "./block";
import { preparePi, weightedIntegral } from "./complete-pi";
import { fromKcIn, isOrdinary, MC } from "./parameter";
import { abs, add, any, both, choose, declineUnless, div, less, mul, neg, not, splat, sub } from "./vector";
import { timesSignOf, when } from "./vector";

/** The integral for two end values that have one sign. */
function signedIntegral(i: usize, p: v128, near: v128, far: v128): v128 {
  return timesSignOf(less(add(near, far), splat(0)), weightedIntegral(i, p, abs(near), abs(far)));
}

export function cel(end: usize): void {
  fromKcIn(INPUT_0, end);
  preparePi(end);
  for (let i: usize = 0; i < end; i += STEP) {
    const a = get(INPUT_2, i);
    const b = get(INPUT_3, i);
    let p = declineUnless(both(isOrdinary(abs(get(INPUT_1, i))), isOrdinary(add(abs(a), abs(b)))), get(INPUT_1, i));
    let nearA = a;
    let farA = splat(0);
    let nearB = splat(0);
    let farB = div(b, p);
    const principal = less(p, splat(0));
    if (any(principal)) {
      const n = sub(splat(1), p);
      const gap = sub(get(MC, i), p);
      nearA = choose(principal, div(a, n), a);
      farA = when(principal, div(mul(a, get(MC, i)), gap));
      nearB = when(principal, div(neg(b), n));
      farB = choose(principal, div(neg(b), gap), farB);
      p = choose(principal, div(gap, n), p);
    }
    const apart = less(mul(nearA, farB), splat(0));
    let value = signedIntegral(i, p, add(nearA, when(not(apart), nearB)), add(farA, when(not(apart), farB)));
    if (any(apart)) value = choose(apart, add(value, signedIntegral(i, p, nearB, farB)), value);
    emit(i, value);
  }
}
