// The masses of the Laguerre and Jacobi weights, to an ulp or two, at a small fraction of the cost of `ddLogGamma`.
import {
  dd,
  ddAdd,
  ddDiv,
  ddMul,
  ddSqrt,
  ddSub,
  productError,
  scaled,
  type DoubleDouble,
  type Wide,
} from "@lemniscate/core";
import { quickLog, timesExp } from "../elementary";
import { RECIPROCAL_SERIES, ROOT_TWO_PI, STIRLING_FROM, STIRLING_SERIES } from "./gamma-coefficients";

/** Γ(x) below `STIRLING_FROM`, from a polynomial between 1 and 2 and from Γ(x + 1) = x Γ(x). It is exact at integers. */
function smallGamma(x: DoubleDouble): DoubleDouble {
  const whole = Math.floor(x.hi);
  const f = x.hi - whole + x.lo;
  const u = f - 0.5;
  let series = 0;
  for (let i = RECIPROCAL_SERIES.length - 2; i >= 0; i -= 2) {
    series = series * (u * u) + (RECIPROCAL_SERIES[i] + u * RECIPROCAL_SERIES[i + 1]);
  }
  const excess = f * (1 - f) * series;
  const shortfall = excess / (1 + excess);
  let high = 1 - shortfall;
  let low = 1 - high - shortfall;
  if (whole === 0) return ddDiv({ hi: high, lo: low }, x);
  for (let j = 1; j < whole; j++) {
    const factor = x.hi - j;
    const product = high * factor;
    low = low * factor + (high * x.lo + productError(high, factor, product));
    high = product;
  }
  return dd(high, low);
}

/** What Stirling's series adds to its leading terms. */
function stirlingCorrection(x: number): number {
  const z = 1 / (x * x);
  let sum = 0;
  for (let i = STIRLING_SERIES.length - 1; i >= 0; i--) sum = sum * z + STIRLING_SERIES[i];
  return sum / x;
}

/** (x − ½) ln base, plus Stirling's correction for x. */
function stirlingPower(x: DoubleDouble, base: DoubleDouble): DoubleDouble {
  const log = quickLog(base);
  const power = x.hi - 0.5;
  const product = power * log.hi;
  const low = productError(power, log.hi, product) + power * log.lo + x.lo * log.hi;
  return ddAdd({ hi: product, lo: low }, { hi: stirlingCorrection(x.hi), lo: 0 });
}

/** Γ(x) for x > 0. Its relative error is up to 1e-19 x more than an ulp, so it loses digits only far beyond overflow. */
export function gamma(x: DoubleDouble): Wide {
  return x.hi < STIRLING_FROM ? scaled(smallGamma(x)) : timesExp(ROOT_TWO_PI, ddSub(stirlingPower(x, x), x));
}

/** 2^(a + b − 1) Γ(a) Γ(b) / Γ(a + b), where `total` is a + b. As for `gamma`, it is accurate until far beyond overflow. */
export function jacobiMass(a: DoubleDouble, b: DoubleDouble, total: DoubleDouble): Wide {
  if (total.hi < STIRLING_FROM) {
    return timesPowerOfTwo(ddDiv(ddMul(smallGamma(a), smallGamma(b)), smallGamma(total)), total);
  }
  return a.hi < b.hi ? largeJacobiMass(a, b, total) : largeJacobiMass(b, a, total);
}

/** factor · 2^(total − 1). */
function timesPowerOfTwo(factor: DoubleDouble, total: DoubleDouble): Wide {
  const whole = Math.round(total.hi);
  const growth = Math.expm1((total.hi - whole + total.lo) * Math.LN2);
  return scaled(dd(factor.hi, factor.hi * growth + factor.lo * (1 + growth)), whole - 1);
}

/** `jacobiMass` for a ≤ b and a total that is large enough for Stirling's series. */
function largeJacobiMass(a: DoubleDouble, b: DoubleDouble, total: DoubleDouble): Wide {
  if (a.hi < STIRLING_FROM) {
    const rest = gamma(b).over(gamma(total));
    return timesPowerOfTwo(smallGamma(a), total).times(rest);
  }
  // The large terms of the three series cancel, and leave powers of a and b over their mean.
  const mean = { hi: total.hi / 2, lo: total.lo / 2 };
  const log = ddAdd(stirlingPower(a, ddDiv(a, mean)), stirlingPower(b, ddDiv(b, mean)));
  return timesExp(ddDiv(ROOT_TWO_PI, ddSqrt(total)), ddSub(log, dd(stirlingCorrection(total.hi))));
}
