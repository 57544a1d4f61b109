// What BigInt lacks.

/** An integer of at most this many bits converts to a finite double. */
const DOUBLE_RANGE = 1000;

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** log₂|n|, to a double's precision, for an n of at most `bits` bits. It reads only the leading ones. */
export function log2Within(n: bigint, bits: number): number {
  for (let shift = bits - 128; shift > DOUBLE_RANGE - 128; shift -= 64) {
    const lead = Math.abs(Number(n >> BigInt(shift)));
    if (lead >= 2 ** 60) return Math.log2(lead) + shift;
  }
  return Math.log2(Math.abs(Number(n)));
}

/** log₂|n|, to a double's precision. */
export function log2(n: bigint): number {
  const rounded = Math.abs(Number(n));
  return rounded < Infinity ? Math.log2(rounded) : log2Within(n, 4 * n.toString(16).length);
}

/**
 * √n to within 2, for an n of at least `bits` − 1 and at most `bits` + 4 bits. This is Newton's method with doubling
 * precision: the root of the leading half is off by at most 3 · 2^low, and one step squares that to below 1/2. Its
 * roundings add below 3/2.
 */
export function nearSqrt(n: bigint, bits: number): bigint {
  if (bits <= 98) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const low = (bits >> 2) - 3;
  const root = nearSqrt(n >> BigInt(2 * low), bits - 2 * low);
  return (root << BigInt(low - 1)) + (n >> BigInt(low + 1)) / root;
}

/** √n, if n ≥ 0 is a perfect square. */
export function exactSqrt(n: bigint): bigint | undefined {
  const near = nearSqrt(n, Math.ceil(log2(n)));
  return [-2n, -1n, 0n, 1n, 2n].map((step) => near + step).find((root) => root >= 0n && root * root === n);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}
