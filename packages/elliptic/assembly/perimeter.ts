// See src/ellipse/length.ts.
import { emit, get, INPUT_0, INPUT_1, put, STEP } from "./block";
import { MC, MC_LOW } from "./parameter";
import { period } from "./period";
import { E_TABLE, lookUp } from "./table";
import { abs, declineUnless, div, less, max, min, mul, splat, squared, times } from "./vector";

function major(i: usize): v128 {
  return max(abs(get(INPUT_0, i)), abs(get(INPUT_1, i)));
}

export function ellipsePerimeter(end: usize): void {
  for (let i: usize = 0; i < end; i += STEP) {
    // With the operands in this order, a NaN in either axis reaches one of the two.
    const minor = min(abs(get(INPUT_1, i)), abs(get(INPUT_0, i)));
    put(MC, i, declineUnless(less(times(1e-20, major(i)), minor), squared(div(minor, major(i)))));
    put(MC_LOW, i, splat(0));
  }
  lookUp(E_TABLE, MC, MC_LOW, end, false);
  for (let i: usize = 0; i < end; i += STEP) emit(i, mul(major(i), times(4, period(i))));
}
