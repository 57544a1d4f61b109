// Each inverse is F at the amplitude that x fixes. Its Carlson arguments come straight from x, in wide numbers, since
// an arcsine would lose digits near the ends of the range.
import { requireNumber, wide, type Wide } from "@lemniscate/core";
import { areModerate } from "../carlson/domain";
import { startAt } from "../carlson/duplication";
import { rf } from "../carlson/rf";
import { ellipticK } from "../complete/k";
import type { Modulus } from "../modulus";
import { EDGE_SLACK, edgeOf, pointAt, type Point } from "../wide/amplitude";
import { wideF } from "../wide/incomplete";
import { wideParameterOf } from "../wide/parameter";

function firstKind(point: Point | undefined): number {
  if (!point) return NaN;
  if (point.x.sign() === 0 && point.y.sign() === 0) return point.s.sign() * Infinity;
  const [s, x, y] = [point.s.toNumber(), point.x.toNumber(), point.y.toNumber()];
  // The factor s must leave room for the low part of its product.
  return areModerate(x, y, 1) && Math.abs(s) > 1e-200 ? rf(startAt(x, y, 1, s)) : wideF(point).toNumber();
}

function oneMinusSquare(x: number): Wide {
  return wide(1).minus(x).times(wide(1).plus(x));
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
  const parameter = wideParameterOf("inverseSn", modulus);
  if (!(Math.abs(x) <= 1) || Number.isNaN(parameter)) return NaN;
  if (x === 0) return x;
  if (typeof parameter === "number") return parameter < 0 ? x * 0 : NaN;
  return firstKind(pointAt(wide(x), oneMinusSquare(x), parameter));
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
  const parameter = wideParameterOf("inverseCn", modulus);
  if (!(Math.abs(x) <= 1) || Number.isNaN(parameter)) return NaN;
  if (typeof parameter === "number") return parameter < 0 || x === 1 ? 0 : NaN;
  if (x < 0 && parameter.mc.sign() <= 0) return NaN;
  // A rounding error in x moves m sin²θ by m x² times as much as one in m does.
  const square = wide(x).squared();
  const u = firstKind(
    pointAt(oneMinusSquare(x).sqrt(), square, parameter, parameter.m.times(square).plus(1).times(EDGE_SLACK)),
  );
  return x < 0 ? 2 * ellipticK(modulus) - u : u;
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
  const parameter = wideParameterOf("inverseDn", modulus);
  if (!Number.isFinite(x) || Number.isNaN(parameter)) return NaN;
  if (x === 1) return 0;
  if (typeof parameter === "number") return (parameter < 0 ? x > 1 : Math.abs(x) <= 1) ? 0 : NaN;
  const { m, mc } = parameter;
  if (m.sign() === 0 || (x < 0 && mc.sign() >= 0)) return NaN;

  const y = wide(x).squared();
  const sineSquare = oneMinusSquare(x).over(m);
  const cosineSquare = y.minus(mc).over(m);
  if (sineSquare.sign() < 0) return NaN;
  if (cosineSquare.sign() < 0) return y.minus(mc).abs().exceeds(y.times(EDGE_SLACK)) ? NaN : ellipticK(modulus);
  const u = firstKind({ s: sineSquare.sqrt(), x: cosineSquare, y });
  return x < 0 ? wideF(edgeOf(parameter)).times(2).minus(u).toNumber() : u;
}
