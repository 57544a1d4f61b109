// Error-free transformations: each gives exactly what one rounded operation lost. They return plain numbers, so hot
// loops can carry double-double values without allocating.

/** a + b − sum, where sum is the rounded a + b (Knuth's two-sum). */
export function sumError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The leading 26 bits of x, for |x| < 2⁹⁹⁶. Products of two such halves are exact. */
export function upperHalf(x: number): number {
  const scaled = 134217729 * x; // 2²⁷ + 1 (Veltkamp)
  return scaled - (scaled - x);
}

/** a · b − product, where product is the rounded a · b (Dekker). It needs |a|, |b| < 2⁹⁹⁶ and no underflow. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** x² − square, where square is the rounded x². */
export function squareError(x: number, square: number): number {
  const high = upperHalf(x);
  const low = x - high;
  return high * high - square + 2 * high * low + low * low;
}

/** The largest power of 2 that does not exceed x, for a normal 0 < x < 2⁹⁷⁰ (Rump, SIAM J. Sci. Comput. 31, 2009). */
export function leadingPower(x: number): number {
  const scaled = 4503599627370497 * x; // 2⁵² + 1
  return scaled - 0.9999999999999999 * scaled; // 1 − 2⁻⁵³
}
