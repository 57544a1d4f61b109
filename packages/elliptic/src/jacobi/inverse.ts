// Each inverse is F at the amplitude that x fixes. Its Carlson arguments come straight from x,
// since an arcsine would lose digits near the ends of the range.
import {
  dd,
  ddDiv,
  ddProduct,
  ddSqrt,
  ddSub,
  productError,
  requireNumber,
  squareError,
  sumError,
} from "@lemniscate/core";
import { areModerate } from "../carlson/domain";
import { startAt } from "../carlson/duplication";
import { rf } from "../carlson/rf";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { carefulInverseCn, carefulInverseDn, carefulInverseSn } from "../wide/inverse-jacobi";
import { wideParameter, type WideParameter } from "../wide/parameter";
import { quarterPeriod } from "./period";

export interface InverseFunction {
  /** It finds x in the record's `hi`. NaN declines. */
  tuned(x: Parts, parameter: Parameter): Parts;
  careful(x: number, parameter: WideParameter | number): number;
}

/** F from s = sin θ, x = cos²θ and y = 1 − m sin²θ (DLMF 19.25.5). A negative x or y gives NaN. */
function firstKind(s: number, x: number, y: number): Parts {
  return areModerate(x, y, 1) ? rf(startAt(x, y, 1, s)) : parts(NaN, 0);
}

/** The point as far before the half period as u is after 0. */
function mirrored(u: Parts, parameter: Parameter): Parts {
  const value = rounded(u);
  const { hi, lo } = quarterPeriod(parameter);
  return parts(2 * hi, 2 * lo - value);
}

/** 1 − m sin²θ for m > 1, where it cancels. The record holds x, which is sin θ or, if `isCosine` is 1, cos θ. */
function cancelledDelta({ hi: x, lo: isCosine }: Parts, { mc, mcLow }: Parameter): Parts {
  const square = x * x;
  const squareLow = squareError(x, square);
  const other = 1 - square;
  const otherLow = sumError(1, -square, other) - squareLow;
  const sineSquare = isCosine ? other : square;
  const term = mc * sineSquare;
  const termLow = productError(mc, sineSquare, term) + (mc * (isCosine ? otherLow : squareLow) + mcLow * sineSquare);
  return parts((isCosine ? square : other) + term + ((isCosine ? squareLow : otherLow) + termLow), 0);
}

function tunedInverseSn({ hi: x }: Parts, parameter: Parameter): Parts {
  const { mc } = parameter;
  const cosineSquare = (1 - x) * (1 + x);
  return firstKind(x, cosineSquare, mc < 0 ? cancelledDelta(parts(x, 0), parameter).hi : cosineSquare + mc * (x * x));
}

function tunedInverseCn({ hi: x }: Parts, parameter: Parameter): Parts {
  const { mc } = parameter;
  const square = x * x;
  const sineSquare = 1 - square + (sumError(1, -square, 1 - square) - squareError(x, square));
  const y = mc < 0 ? cancelledDelta(parts(x, 1), parameter).hi : square + mc * sineSquare;
  const u = firstKind(Math.sqrt(sineSquare), square, y);
  return x >= 0 ? u : isOrdinary(mc) ? mirrored(u, parameter) : parts(NaN, 0);
}

function tunedInverseDn({ hi: x }: Parts, parameter: Parameter): Parts {
  const { mc, mcLow } = parameter;
  const m = ddSub(dd(1), dd(mc, mcLow));
  // From k, a small m is known to more digits than 1 − mc shows.
  if (!(Math.abs(m.hi) > 1e-15 && isOrdinary(1 + Math.abs(x)))) return parts(NaN, 0);
  const deltaSquare = ddProduct(x, x);
  const sineSquare = ddDiv(ddSub(dd(1), deltaSquare), m);
  const cosineSquare = ddDiv(ddSub(deltaSquare, dd(mc, mcLow)), m);
  const u = firstKind(Math.abs(ddSqrt(sineSquare).hi), cosineSquare.hi, deltaSquare.hi);
  return x >= 0 ? u : isOrdinary(-mc) ? mirrored(u, parameter) : parts(NaN, 0);
}

export const INVERSE_SN: InverseFunction = { tuned: tunedInverseSn, careful: carefulInverseSn };
export const INVERSE_CN: InverseFunction = { tuned: tunedInverseCn, careful: carefulInverseCn };
export const INVERSE_DN: InverseFunction = { tuned: tunedInverseDn, careful: carefulInverseDn };

/** @noinline */
function evaluate(f: InverseFunction, argument: Parts, parameter: Parameter): Parts {
  const x = argument.hi;
  // A factor x must leave room for the low part of its product.
  const tuned = Math.abs(x) > 1e-200 && isOrdinary(1 + Math.abs(parameter.mc));
  const value = tuned ? rounded(f.tuned(argument, parameter)) : NaN;
  return Number.isNaN(value) ? parts(f.careful(x, wideParameter(parameter)), 0) : parts(value, 0);
}

/** An inverse function for any arguments. */
export function inverse(f: InverseFunction, x: number, parameter: Parameter): number {
  return evaluate(f, parts(x, 0), parameter).hi;
}

/**
 * The u nearest 0 with sn u = x (DLMF 22.15.12).
 *
 * Within 4 ulp for |x| ≤ 1 and m x² ≤ 1. A rounding error past m x² = 1 counts as on it; the rest is NaN.
 *
 * @example
 * ```ts
 * inverseSn(0.5, { m: 0.7 }); // 0.54087222253594…
 * ```
 */
export function inverseSn(x: number, modulus: Modulus): number {
  requireNumber("inverseSn", "x", x);
  return inverse(INVERSE_SN, x, parameterOf("inverseSn", modulus));
}

/**
 * The least u ≥ 0 with cn u = x (DLMF 22.15.13).
 *
 * Within 4 ulp for |x| ≤ 1 if m < 1. For m ≥ 1, cn does not go below √(1 − 1/m), and a rounding error in x or m past
 * that counts as on it. The rest is NaN.
 *
 * @example
 * ```ts
 * inverseCn(-0.5, { m: 0.7 }); // 2.95409561902047…
 * ```
 */
export function inverseCn(x: number, modulus: Modulus): number {
  requireNumber("inverseCn", "x", x);
  return inverse(INVERSE_CN, x, parameterOf("inverseCn", modulus));
}

/**
 * The least u ≥ 0 with dn u = x (DLMF 22.15.14).
 *
 * Within 4 ulp for x between 1 and kc if m ≤ 1, and for |x| ≤ 1 if m > 1. A rounding error past kc counts as on it;
 * the rest is NaN.
 *
 * @example
 * ```ts
 * inverseDn(0.75, { m: 0.7 }); // 1.00824091608701…
 * ```
 */
export function inverseDn(x: number, modulus: Modulus): number {
  requireNumber("inverseDn", "x", x);
  return inverse(INVERSE_DN, x, parameterOf("inverseDn", modulus));
}
