// The factors of the classical weights. Their logarithms are large, so they are formed in double-double.
import { ddExpParts, ddLog, ddMul, scaled, wide, type DoubleDouble, type Wide } from "@lemniscate/core";

/** eˣ. */
export function exponential(x: DoubleDouble): Wide {
  // No polynomial or power within the limits on degree and parameters can make up for a factor under e^(−1e15).
  if (!(x.hi > -1e15)) return wide(0);
  const { mantissa, exponent } = ddExpParts(x);
  return scaled(mantissa, exponent);
}

/** base^exponent for base ≥ 0, with 0⁰ = 1. */
export function power(base: DoubleDouble, exponent: DoubleDouble): Wide {
  if (exponent.hi === 0) return wide(1);
  if (base.hi === 0) return exponent.hi > 0 ? wide(0) : wide(Infinity);
  return exponential(ddMul(exponent, ddLog(base)));
}
