import { wide } from "@lemniscate/core";
import { K_TABLE } from "../../coefficients/k-table";
import { cel as valueOfCel } from "../../complete/cel";
import { lookUpAt } from "../../complete/table";
import { weightedMean } from "../../complete/weighted-mean";
import { isOrdinary } from "../../parameter";
import { rounded } from "../../parts";
import { wideCelSlopes } from "../careful/cel";
import type { Gradient } from "../modulus";
import { CelSlopes, findSlopes, isWithinReach } from "./two-poles";

/** Adds the derivatives in a and b, and the parameter m = 1 − mc, which the caller may know more exactly. */
class Slopes extends CelSlopes {
  m = NaN;
  inA = NaN;
  inB = NaN;
}

const SLOPES = /* @__PURE__ */ new Slopes();

/** cel(kc, p, 1, 0) + p · cel(kc, p, 0, 1) = K for p > 0. The lesser part is computed, and gives the other. */
function findLinearSlopes(slopes: Slopes): void {
  const { mc, p } = slopes;
  const firstKind = rounded(lookUpAt(K_TABLE, mc));
  const isNearLesser = +(p * p > mc);
  const share = rounded(weightedMean(mc, p, isNearLesser, 1 - isNearLesser));
  slopes.inA = firstKind * (isNearLesser ? share : 1 - share);
  slopes.inB = (firstKind * (isNearLesser ? 1 - share : share)) / p;
}

/**
 * With n = 1 − p, the principal value is cel(kc, (mc − p) / n, (a − b) / n, (a · mc − b) / n), by DLMF 19.6.5. This is the
 * chain rule for that, with the terms that would cancel gathered into the derivative of Π at the new p.
 */
function findPrincipalSlopes(slopes: Slopes): void {
  const { m, mc, p, a, b } = slopes;
  const inverse = 1 / (1 - p);
  slopes.p = (mc - p) * inverse;
  slopes.a = (a - b) * inverse;
  slopes.b = (mc > 0.5 ? a - b - a * m : a * mc - b) * inverse;
  findSlopes(slopes, true);
  findLinearSlopes(slopes);
  const { inA, inB, inP } = slopes;
  slopes.inA = (inA + mc * inB) * inverse;
  slopes.inB = -(inA + inB) * inverse;
  const ofPi = (b - a * p) * inverse * inverse * inP;
  slopes.inP = (slopes.a * (inA + inB) + m * ofPi) * inverse;
  slopes.inMc -= ofPi;
}

/** Whether `celSlopes` takes these. The terms of a principal value can cancel by about ln mc. */
export function areTuned(mc: number, p: number): boolean {
  return isWithinReach(mc) && isWithinReach(Math.abs(p)) && (p > 0 || (mc > 1e-8 && mc < 1e8));
}

/** The derivatives of cel in p and mc, and for p < 0 also those in a and b. */
export function celSlopes(m: number, mc: number, p: number, a: number, b: number): Slopes {
  const slopes = SLOPES;
  slopes.m = m;
  slopes.mc = mc;
  slopes.p = p;
  slopes.a = a;
  slopes.b = b;
  if (p > 0) findSlopes(slopes, false);
  else findPrincipalSlopes(slopes);
  return slopes;
}

type CelGradient = Gradient<"kc" | "p" | "a" | "b">;

function carefulCel(value: number, kc: number, p: number, a: number, b: number): CelGradient {
  if (Number.isNaN(value)) return { value, kc: NaN, p: NaN, a: NaN, b: NaN };
  const result = { value, kc: NaN, p: NaN, a: valueOfCel(kc, p, 1, 0), b: valueOfCel(kc, p, 0, 1) };
  if (!Number.isFinite(a) || !Number.isFinite(b)) return result;
  if (!Number.isFinite(kc) || !Number.isFinite(p)) return value === 0 ? { ...result, kc: 0, p: 0 } : result;
  // Where kc or p is 0 and b is not, the integral diverges. Where b is 0 too, a vanishing kc or p has a limit from one side.
  const least = wide(Number.MIN_VALUE).squared().squared().squared();
  const root = kc === 0 ? least.times(Math.sign(1 / kc)) : wide(kc);
  const mc = root.squared();
  const { inP, inMc } = wideCelSlopes({ m: wide(1).minus(mc), mc }, p === 0 ? least : wide(p), wide(a), wide(b));
  const inKc = inMc.times(root).times(2).toNumber();
  return { ...result, kc: inKc, p: kc === 0 && b !== 0 ? inP.sign() * Infinity : inP.toNumber() };
}

/**
 * Bulirsch's general complete integral with its four derivatives. Within 32 units.
 *
 * @example
 * ```ts
 * cel(0.5, 1, 1, 1).kc; // -1.7918056418494…
 * ```
 */
export function cel(kc: number, p: number, a: number, b: number): CelGradient {
  const value = valueOfCel(kc, p, a, b);
  const mc = kc * kc;
  if (!(areTuned(mc, p) && isOrdinary(Math.abs(a) + Math.abs(b)))) return carefulCel(value, kc, p, a, b);
  const slopes = celSlopes((1 - kc) * (1 + kc), mc, p, a, b);
  if (p > 0) findLinearSlopes(slopes);
  return { value, kc: 2 * kc * slopes.inMc, p: slopes.inP, a: slopes.inA, b: slopes.inB };
}
