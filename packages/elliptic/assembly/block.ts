// A kernel works on one block of values in a few passes. Each pass is a short loop from columns to columns, which lets
// the processor overlap many vectors. An index `i` counts bytes, and `end` is the block's length in bytes.
import { equal } from "./vector";

/** Values in a block. Fewer would show the cost of each call; more would leave the second-level cache. */
export const BLOCK: i32 = 2048;

/** Bytes in a column. The padding keeps columns from mapping to the same cache sets. */
export const COLUMN: i32 = 8 * BLOCK + 192;

/** Bytes in a vector. */
export const STEP: usize = 16;

// The caller fills these, with the modulus apart, and kernels leave them as they are.
export const INPUT_0: usize = memory.data(COLUMN);
export const INPUT_1: usize = memory.data(COLUMN);
export const INPUT_2: usize = memory.data(COLUMN);
export const INPUT_3: usize = memory.data(COLUMN);

export const OUTPUT_0: usize = memory.data(COLUMN);
export const OUTPUT_1: usize = memory.data(COLUMN);
export const OUTPUT_2: usize = memory.data(COLUMN);
export const OUTPUT_3: usize = memory.data(COLUMN);

/** The 32-bit positions of the values that a kernel declined. */
export const DECLINED: usize = memory.data(4 * BLOCK);
let declined = 0;

export function get(column: usize, i: usize): v128 {
  return v128.load(column + i);
}

export function put(column: usize, i: usize, value: v128): void {
  v128.store(column + i, value);
}

/** Lists the value at this byte position for the scalar code. */
export function decline(position: usize): void {
  store<u32>(DECLINED + 4 * declined++, position / 8);
}

/** Stores a result, and lists its NaN lanes for the scalar code. */
export function emit(i: usize, value: v128): void {
  put(OUTPUT_0, i, value);
  const taken = i64x2.bitmask(equal(value, value));
  if (taken === 3) return;
  if (!(taken & 1)) decline(i);
  if (!(taken & 2)) decline(i + 8);
}

/** The length of the list, which then starts anew. */
export function takeDeclined(): i32 {
  const count = declined;
  declined = 0;
  return count;
}
