// The recurrences keep their values between 2²⁰⁰ and 2⁷⁰⁰, and count the rest in an exponent of their own (Fukushima
// 2012). The room below lets a value be multiplied by a subnormal argument without loss.
import { powerOfTwo, scaleByPowerOfTwo } from "@lemniscate/core";

export const START_EXPONENT = 200;
/** 2²⁰⁰. A loop starts from `+START`: unless V8 knows that it is a number, it allocates for the variable at each step. */
export const START = 1.6069380442589903e60;

/** 2⁷⁰⁰. */
export const CEILING = 5.260135901548374e210;

export const SHRINK_EXPONENT = 500;
/** 2⁻⁵⁰⁰. */
export const SHRINK = 3.054936363499605e-151;

let powersOfTwo: Float64Array | undefined;

const tabulatePowers = (): Float64Array => Float64Array.from({ length: 2045 }, (_, i) => powerOfTwo(i - 1022));

/** x · 2ⁿ. A harmonic needs several of these, and reading 2ⁿ from a table is much faster than assembling its bits. */
export function rescale(x: number, n: number): number {
  if (n < -1022 || n > 1022) return scaleByPowerOfTwo(x, n);
  return x * (powersOfTwo ??= tabulatePowers())[n + 1022];
}
