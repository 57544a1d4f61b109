// See src/complete/pi.ts and src/complete/weighted-mean.ts.
import { COLUMN, emit, get, INPUT_0, put, STEP } from "./block";
import { AGM_STEPS, isOrdinary, M, MC, needsPreparing } from "./parameter";
import { sumError } from "./rounding";
import { period, preparePeriods } from "./period";
import { K_TABLE, PERIOD_HIGH, PERIOD_LOW } from "./table";
import { abs, add, addMul, any, both, choose, declineUnless, div, less, mul, splat, sqrt, squared } from "./vector";
import { atMost, min, sub, times, timesSignOf, when } from "./vector";

/** A column of a · g for each of the up to 11 steps of the AGM. A lane that has finished holds 0. */
const PRODUCTS: usize = memory.data(12 * COLUMN);
const AGM: usize = memory.data(COLUMN);

/** Runs everything in Π that depends on the modulus alone. */
export function preparePi(end: usize): void {
  preparePeriods(K_TABLE, end);
  if (!needsPreparing(AGM_STEPS)) return;
  for (let i: usize = 0; i < end; i += STEP) {
    let active = isOrdinary(get(MC, i));
    let a = declineUnless(active, splat(1));
    let square = get(MC, i);
    let column = PRODUCTS;
    for (; any(active); column += COLUMN) {
      const g = sqrt(square);
      square = mul(a, g);
      put(column, i, when(active, square));
      const apart = less(times(2.0 ** -26, a), abs(sub(a, g)));
      a = choose(active, times(0.5, add(a, g)), a);
      active = both(active, apart);
    }
    put(column, i, splat(0));
    put(AGM, i, a);
  }
}

export function weightedIntegral(i: usize, p: v128, near: v128, far: v128): v128 {
  let farIsHigher = less(near, far);
  let low = min(near, far);
  let gap = abs(sub(far, near));
  let lowLost = splat(0);
  let gapLost = splat(0);
  for (let column = PRODUCTS; ; column += COLUMN) {
    // With a product of 0, a lane that has finished gets shares of 0. Keeping all of its gap and p then freezes it.
    const product = get(column, i);
    const active = less(splat(0), product);
    if (!any(active)) break;
    const lesserShare = div(min(p, product), add(p, product));
    farIsHigher = v128.xor(farIsHigher, atMost(p, product));
    const share = choose(both(active, farIsHigher), splat(0.5), lesserShare);
    const rise = mul(gap, share);
    lowLost = add(lowLost, addMul(sumError(low, rise, add(low, rise)), gapLost, share));
    low = add(low, rise);

    const kept = choose(active, splat(0.5), splat(1));
    const half = mul(kept, gap);
    const cut = mul(gap, lesserShare);
    gap = sub(half, cut);
    gapLost = addMul(sub(sub(half, gap), cut), gapLost, sub(kept, lesserShare));
    p = addMul(mul(squared(kept), p), product, add(splat(0.5), div(times(0.25, product), p)));
  }
  const a = get(AGM, i);
  const root = sqrt(p);
  const share = div(choose(farIsHigher, mul(period(i), root), splat(Math.PI / 2)), add(a, root));
  const small = addMul(addMul(mul(get(PERIOD_LOW, i), low), period(i), lowLost), gapLost, share);
  return addMul(addMul(small, gap, share), get(PERIOD_HIGH, i), low);
}

export function ellipticPi(end: usize): void {
  preparePi(end);
  for (let i: usize = 0; i < end; i += STEP) {
    const n = get(INPUT_0, i);
    const nc = declineUnless(isOrdinary(abs(sub(splat(1), n))), sub(splat(1), n));
    const principal = less(nc, splat(0));
    if (any(principal)) {
      const gap = sub(get(MC, i), nc);
      const far = div(choose(principal, abs(get(M, i)), splat(1)), choose(principal, gap, nc));
      const value = weightedIntegral(i, choose(principal, div(gap, n), nc), choose(principal, splat(0), splat(1)), far);
      emit(i, timesSignOf(both(principal, less(splat(0), get(M, i))), value));
    } else {
      emit(i, weightedIntegral(i, nc, splat(1), div(splat(1), nc)));
    }
  }
}
