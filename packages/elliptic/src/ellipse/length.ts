import { requireNumber } from "@lemniscate/core";
import { greater, lesser } from "../elementary/select";
import { amplitudeOf } from "../incomplete/reduction";
import { rounded } from "../parts";
import { axesOf, wideArcLength } from "../wide/ellipse";
import { arcFromAxis, arcWithinQuadrant, areOrdinaryAxes, isOrdinaryAngle, quadrant } from "./arc";

/**
 * The perimeter of the ellipse with semi-axes |a| and |b|, in either order. Within 4 ulp.
 *
 * @example
 * ```ts
 * ellipsePerimeter(3, 5); // 25.5269988633981…
 * ```
 */
export function ellipsePerimeter(a: number, b: number): number {
  requireNumber("ellipsePerimeter", "a", a);
  requireNumber("ellipsePerimeter", "b", b);
  const major = greater(Math.abs(a), Math.abs(b));
  const minor = lesser(Math.abs(a), Math.abs(b));
  // Below this ratio the minor axis changes no digit. An axis that is not finite fails the test too.
  if (!(minor > 1e-20 * major)) return 4 * Math.max(Math.abs(a), Math.abs(b));
  return major * (4 * rounded(quadrant(major, minor)));
}

/** For t0 < t1: the rest of the first quadrant, the whole ones between, and the start of the last. */
function tunedLength(a: number, b: number, t0: number, t1: number): number {
  // Each end becomes the number of its quadrant, and its angle from the nearest multiple of π.
  const { turns: turns0, s: sine0, c: c0 } = amplitudeOf(Math.abs(t0));
  const { turns: turns1, s: sine1, c: c1 } = amplitudeOf(Math.abs(t1));
  const first = t0 < 0 ? -2 * turns0 - +(sine0 > 0) : 2 * turns0 - +(sine0 < 0);
  const last = t1 < 0 ? -2 * turns1 - +(sine1 > 0) : 2 * turns1 - +(sine1 < 0);
  const s0 = Math.abs(sine0);
  const s1 = Math.abs(sine1);
  if (first === last) {
    if (t0 === 0) return b * arcFromAxis(a / b, s1, c1);
    const sineOfGap = Math.sin(t1 - t0);
    if (a >= b) return b * rounded(arcWithinQuadrant(a / b, s0, c0, s1, c1, sineOfGap));
    return a * rounded(arcWithinQuadrant(b / a, c0, s0, c1, s1, sineOfGap));
  }
  // An even quadrant runs from the a axis to the b axis, and an odd one back.
  const rest = first & 1 ? b * arcFromAxis(a / b, s0, c0) : a * arcFromAxis(b / a, c0, s0);
  const start = last & 1 ? a * arcFromAxis(b / a, c1, s1) : b * arcFromAxis(a / b, s1, c1);
  const major = Math.max(a, b);
  return rest + start + (last - first - 1) * major * rounded(quadrant(major, Math.min(a, b)));
}

/**
 * The length of the curve (a cos t, b sin t) from t0 to t1, negative if t1 < t0. Note that t is not the polar angle.
 *
 * Within 12 ulp, however short the arc or thin the ellipse.
 *
 * @example
 * ```ts
 * ellipseArcLength(5, 3, 0.5, 8); // 31.03726224794…
 * ```
 */
export function ellipseArcLength(a: number, b: number, t0: number, t1: number): number {
  requireNumber("ellipseArcLength", "a", a);
  requireNumber("ellipseArcLength", "b", b);
  requireNumber("ellipseArcLength", "t0", t0);
  requireNumber("ellipseArcLength", "t1", t1);
  const major = Math.max(Math.abs(a), Math.abs(b));
  const direction = Math.sign(t1 - t0);
  if (Number.isNaN(major + direction)) return NaN;
  if (major === 0 || direction === 0) return direction * 0;
  const from = Math.min(t0, t1);
  const to = Math.max(t0, t1);
  if (areOrdinaryAxes(major, Math.min(Math.abs(a), Math.abs(b))) && isOrdinaryAngle(t0) && isOrdinaryAngle(t1)) {
    return direction * tunedLength(Math.abs(a), Math.abs(b), from, to);
  }
  if (![major, t0, t1].every(Number.isFinite)) return direction * Infinity;
  return direction * wideArcLength(axesOf(a, b), from, to).toNumber();
}
