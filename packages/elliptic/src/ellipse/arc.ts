// Arcs of the curve (a cos t, b sin t) within one quadrant. An angle is given by its tangent s / c, with s, c ≥ 0.
import { E_TABLE } from "../coefficients/e-table";
import { lookUpAt } from "../complete/table";
import { partialE } from "../incomplete/e";
import { Amplitude, LARGEST_ANGLE } from "../incomplete/reduction";
import { parts, rounded, type Parts } from "../parts";

/** Whether the tuned code takes these semi-axes: the square of their ratio is then an ordinary mc. */
export function areOrdinaryAxes(major: number, minor: number): boolean {
  return major <= 1e100 && minor >= 1e-100 && minor >= 1e-20 * major;
}

/** Whether the tuned code takes this angle, or this length in units of the major axis. */
export function isOrdinaryAngle(t: number): boolean {
  return t === 0 || (Math.abs(t) >= 1e-100 && Math.abs(t) <= LARGEST_ANGLE);
}

/** A quarter of the perimeter, in units of the major axis. */
export function quadrant(major: number, minor: number): Parts {
  const kc = minor / major;
  return lookUpAt(E_TABLE, kc * kc);
}

const POINT = /* @__PURE__ */ new Amplitude();

/** The length from t = 0 to an angle, in units of b: E at the parameter 1 − kc², where kc = a / b. */
export function arcFromAxis(kc: number, s: number, c: number): number {
  const mc = kc * kc;
  POINT.s = s;
  POINT.c = c;
  POINT.m = 1 - mc;
  POINT.mc = mc;
  POINT.y = c * c + mc * (s * s);
  return rounded(partialE(POINT));
}

/**
 * The length between two angles in units of b, given also the sine of their difference, for kc = a / b ≥ 1. Subtracting
 * two values of E would lose the digits of a short arc, so this takes E at the difference in the sense of the addition
 * theorem (DLMF 19.11.2). Since m is negative, every term is positive.
 */
export function arcWithinQuadrant(
  kc: number,
  s0: number,
  c0: number,
  s1: number,
  c1: number,
  sineOfGap: number,
): Parts {
  const mc = kc * kc;
  const norm0 = c0 * c0 + s0 * s0;
  const norm1 = c1 * c1 + s1 * s1;
  const delta0 = Math.sqrt((c0 * c0 + mc * (s0 * s0)) / norm0);
  const delta1 = Math.sqrt((c1 * c1 + mc * (s1 * s1)) / norm1);
  const norm = Math.sqrt(norm0 * norm1);
  const sines = (s0 * s1) / norm;

  const s = (sineOfGap * (s1 * c0 + s0 * c1)) / (s1 * c0 * delta0 + s0 * c1 * delta1);
  const c = ((c0 * c1) / norm + sines * delta0 * delta1) / (1 + (mc - 1) * sines * sines);
  return parts(arcFromAxis(kc, s, c), (mc - 1) * sines * s);
}
