// See src/complete/cel.ts.
import { emit, get, INPUT_0, INPUT_1, INPUT_2, INPUT_3, STEP } from "./block";
import { preparePi, weightedMean } from "./complete-pi";
import { fromKcIn, isOrdinary, MC } from "./parameter";
import { period } from "./period";
import { abs, add, any, both, choose, declineUnless, div, less, mul, neg, not, splat, sub } from "./vector";
import { timesSignOf, when } from "./vector";

/** The weighted mean of two end values that have one sign. */
function signedMean(i: usize, p: v128, near: v128, far: v128): v128 {
  return timesSignOf(less(add(near, far), splat(0)), weightedMean(i, p, abs(near), abs(far)));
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
    let mean = signedMean(i, p, add(nearA, when(not(apart), nearB)), add(farA, when(not(apart), farB)));
    if (any(apart)) mean = choose(apart, add(mean, signedMean(i, p, nearB, farB)), mean);
    emit(i, mul(period(i), mean));
  }
}
