const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * The largest power of two that divides x, or Infinity if x is 0 or not finite. A difference of nearly equal numbers is
 * a multiple of their ulp, so its lowest bit shows how much rounding went into it.
 */
export function lowestBit(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return Infinity;
  BITS.setFloat64(0, x, true);
  const offset = BITS.getInt32(0, true) === 0 ? 4 : 0;
  const word = BITS.getInt32(offset, true);
  if (offset === 4 && (word & 0xfffff) === 0) return Math.abs(x);
  BITS.setInt32(offset, word & (word - 1), true);
  return Math.abs(x - BITS.getFloat64(0, true));
}

/** A distance from 0.6 to 1.2 ulps, so that x plus or minus it rounds to the next double. It is cheaper than `ulp`. */
export function leastStep(x: number): number {
  return Math.max(0.6 * Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
}

/** The mean of two doubles, even where their difference overflows. */
export function midpoint(a: number, b: number): number {
  return Number.isFinite(b - a) ? a + (b - a) / 2 : a / 2 + b / 2;
}

/** √(ab) for positive a and b, even where their product overflows or underflows. */
export function geometricMean(a: number, b: number): number {
  return Math.sqrt(a) * Math.sqrt(b);
}

/** Whether x lies strictly between a and b, given in either order. */
export function isBetween(x: number, a: number, b: number): boolean {
  return a < b ? a < x && x < b : b < x && x < a;
}
