const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** ⌊log₂ |x|⌋ for a normal x. */
export function exponentOfNormal(x: number): number {
  BITS.setFloat64(0, x, true);
  return ((BITS.getInt32(4, true) >> 20) & 0x7ff) - 1023;
}

/** ⌊log₂ |x|⌋ for a finite x other than 0, subnormals included. */
export function exponentOf(x: number): number {
  const exponent = exponentOfNormal(x);
  // A subnormal has to be made normal before its bits show its exponent.
  return exponent === -1023 && x !== 0 ? exponentOf(x * powerOfTwo(64)) - 64 : exponent;
}

/** 2ⁿ for an integer n from −1022 to 1023. Engines do not promise that `2 ** n` is exact. */
export function powerOfTwo(n: number): number {
  BITS.setInt32(0, 0, true);
  BITS.setInt32(4, (n + 1023) << 20, true);
  return BITS.getFloat64(0, true);
}

/** x · 2ⁿ for any integer n, exact unless the result overflows or is subnormal. */
export function scaleByPowerOfTwo(x: number, n: number): number {
  if (n >= -1022 && n <= 1023) return x * powerOfTwo(n);
  // Three factors span the whole range of doubles, and more would change nothing.
  const bounded = Math.max(-3000, Math.min(3000, n));
  const third = Math.trunc(bounded / 3);
  return x * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(bounded - 2 * third);
}

/** The gap between |x| and the next double above it. */
export function ulp(x: number): number {
  return x === 0 ? Number.MIN_VALUE : Math.max(scaleByPowerOfTwo(1, exponentOf(x) - 52), Number.MIN_VALUE);
}
