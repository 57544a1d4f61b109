import { requireNumber, upperHalf, wide } from "@lemniscate/core";
import { HalfPi } from "../coefficients/constants";
import { K_TABLE } from "../coefficients/k-table";
import { greater, lesser } from "../elementary/select";
import { isOrdinary } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { wideAgm } from "../wide/agm";
import { lookUpAt } from "./table";

/**
 * DLMF 19.8.5, read backwards: looking up K is quicker and more accurate than iterating.
 *
 * @noinline
 */
function tunedAgm(pair: Parts): Parts {
  const large = greater(pair.hi, pair.lo);
  const kc = lesser(pair.hi, pair.lo) / large;
  const { hi, lo } = lookUpAt(K_TABLE, kc * kc);
  // Factors of 26 bits have exact products, so large · (π/2) / K rounds only once.
  const inverse = 1 / (hi + lo);
  const high = upperHalf(hi + lo);
  const mean = upperHalf((Math.PI / 2) * inverse);
  const meanLow = (HalfPi.High - mean * high + (HalfPi.Middle + HalfPi.Low) - mean * (hi - high + lo)) * inverse;
  const largeHigh = upperHalf(large);
  return parts(largeHigh * mean, (large - largeHigh) * mean + large * meanLow);
}

function carefulAgm(a: number, b: number): number {
  const large = Math.max(a, b);
  const small = Math.min(a, b);
  if (small < 0) return large > 0 ? NaN : -agm(Math.abs(a), Math.abs(b));
  if (a === b) return large;
  return small > 0 && large < Infinity ? wideAgm(wide(a), wide(b)).toNumber() : Math.abs(small * large);
}

/**
 * The arithmetic-geometric mean: the common limit of (a, b) → ((a + b) / 2, √(ab)) (DLMF 19.8.1).
 *
 * Within 2 ulp for a and b of one sign, with agm(−a, −b) = −agm(a, b). For opposite signs it is NaN.
 *
 * @example
 * ```ts
 * agm(2, 3); // 2.4746804362363046
 * ```
 */
export function agm(a: number, b: number): number {
  requireNumber("agm", "a", a);
  requireNumber("agm", "b", b);
  const sign = a < 0 ? -1 : 1;
  if (!(isOrdinary(sign * a) && isOrdinary(sign * b))) return carefulAgm(a, b);
  return sign * rounded(tunedAgm(parts(sign * a, sign * b)));
}
