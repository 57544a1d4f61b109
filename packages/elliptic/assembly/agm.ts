// See src/complete/agm.ts.
import { emit, get, INPUT_0, INPUT_1, put, STEP } from "./block";
import { HalfPiHigh, HalfPiLow, HalfPiMiddle } from "./coefficients";
import { isOrdinary, MC, MC_LOW } from "./parameter";
import { period } from "./period";
import { upperHalf } from "./rounding";
import { K_TABLE, lookUp, PERIOD_HIGH, PERIOD_LOW } from "./table";
import { abs, add, addMul, both, declineUnless, div, max, min, mul, splat, squared, sub } from "./vector";
import { subMul, times, timesSignOf } from "./vector";

export function agm(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    const a = abs(get(INPUT_0, i));
    const b = timesSignOf(get(INPUT_0, i), get(INPUT_1, i));
    put(MC, i, declineUnless(both(isOrdinary(a), isOrdinary(b)), squared(div(min(a, b), max(a, b)))));
    put(MC_LOW, i, splat(0));
  }
  lookUp(K_TABLE, MC, MC_LOW, end, false);
  for (let i: usize = 0; i < end; i += STEP) {
    const large = max(abs(get(INPUT_0, i)), abs(get(INPUT_1, i)));
    const inverse = div(splat(1), period(i));
    const high = upperHalf(period(i));
    const mean = upperHalf(times(Math.PI / 2, inverse));
    const remainder = add(subMul(splat(HalfPiHigh), mean, high), splat(HalfPiMiddle + HalfPiLow));
    const meanLow = mul(subMul(remainder, mean, add(sub(get(PERIOD_HIGH, i), high), get(PERIOD_LOW, i))), inverse);
    const largeHigh = upperHalf(large);
    const size = addMul(addMul(mul(sub(large, largeHigh), mean), large, meanLow), largeHigh, mean);
    emit(i, timesSignOf(get(INPUT_0, i), size));
  }
}
