import { dd, DD_PI, ddDiv, ddMul, requireNumber, wide } from "@lemniscate/core";
import { K_TABLE } from "../coefficients/k-table";
import { isOrdinary } from "../parameter";
import { wideAgm } from "../wide/agm";
import { lookUp } from "./table";

/**
 * The arithmetic-geometric mean: the common limit of (a, b) → ((a + b) / 2, √(ab)) (DLMF 19.8.1).
 *
 * Within 1 ulp for a and b of one sign, with agm(−a, −b) = −agm(a, b). For opposite signs it is NaN.
 *
 * @example
 * ```ts
 * agm(2, 3); // 2.4746804362363046
 * ```
 */
export function agm(a: number, b: number): number {
  requireNumber("agm", "a", a);
  requireNumber("agm", "b", b);
  const large = Math.max(a, b);
  const small = Math.min(a, b);
  if (isOrdinary(large) && isOrdinary(small)) {
    // DLMF 19.8.5, read backwards: looking up K is quicker and more accurate than iterating.
    const kc = ddDiv(dd(small), dd(large));
    const mc = ddMul(kc, kc);
    const { hi, lo } = lookUp(K_TABLE, mc.hi, mc.lo);
    return ddDiv(ddMul(dd(0.5 * large), DD_PI), dd(hi, lo)).hi;
  }
  if (small < 0) return large > 0 ? NaN : -agm(Math.abs(a), Math.abs(b));
  if (a === b) return large;
  return small > 0 && large < Infinity ? wideAgm(wide(a), wide(b)).toNumber() : Math.abs(small * large);
}
