// A logarithm and an exponential that are just precise enough for weights. The full double-double functions of core
// take a microsecond each, which is more than a whole small rule.
import {
  DD_LN2,
  dd,
  exponentOf,
  productError,
  scaleByPowerOfTwo,
  scaled,
  squareError,
  sumError,
  upperHalf,
  type DoubleDouble,
  type Wide,
} from "@lemniscate/core";

/** ln 2 as a head of 26 bits, whose integer multiples are exact, and a tail. */
const LN2_HEAD = /* @__PURE__ */ upperHalf(Math.LN2);
const LN2_TAIL = /* @__PURE__ */ (() => Math.LN2 - LN2_HEAD + DD_LN2.lo)();

/** ln x for x > 0, to about 19 digits and within 1e-19, as 2 artanh s with s = (m − 1) / (m + 1) for the mantissa m. */
export function quickLog(x: DoubleDouble): DoubleDouble {
  const exponent = exponentOf(x.hi * Math.SQRT2);
  const scale = scaleByPowerOfTwo(1, -exponent);
  const m = x.hi * scale;
  const mLow = x.lo * scale;
  const sum = m + 1;
  const s = (m - 1 + mLow) / sum;
  const back = s * sum;
  const sLow = (m - 1 - back + mLow - productError(s, sum, back) - s * (sumError(m, 1, sum) + mLow)) / sum;

  // Only s and s³ / 3 need their rounding errors. Since |s| < 0.172, the first term left out is below 1e-22.
  const z = s * s;
  const cube = z * s;
  const cubeLow = productError(z, s, cube) + squareError(s, z) * s;
  const third = upperHalf(cube / 3);
  const far = 1 / 15 + z * (1 / 17 + z * (1 / 19 + z * (1 / 21 + z * (1 / 23 + z / 25))));
  const rest = cube * z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * (1 / 11 + z * (1 / 13 + z * far)))));
  const half = s + third;
  const halfLow = third - (half - s) + (cube - 3 * third + cubeLow) / 3 + sLow / (1 - z) + rest;

  const whole = exponent * LN2_HEAD;
  const log = whole + 2 * half;
  return dd(log, sumError(whole, 2 * half, log) + exponent * LN2_TAIL + 2 * halfLow);
}

/** factor · eˣ, with a relative error below 1e-16. */
export function timesExp(factor: DoubleDouble, x: DoubleDouble): Wide {
  const exponent = Math.round(x.hi / Math.LN2);
  const whole = exponent * Math.LN2;
  const reduced = x.hi - whole;
  const reducedLow = x.lo - productError(exponent, Math.LN2, whole) - exponent * DD_LN2.lo;
  const growth = Math.expm1(reduced + reducedLow);
  const change = factor.hi * growth;
  return scaled(dd(factor.hi, change + factor.lo * (1 + growth)), exponent);
}
