import { requireNumber, wide, type Wide } from "@lemniscate/core";
import { wideHalfPi } from "../wide/agm";
import { arcBetween, arcFromStart, axesOf, quadrantLength, type Angle, type Axes } from "./arc";

/**
 * The perimeter of the ellipse with semi-axes |a| and |b|, in either order. Within 1 ulp.
 *
 * @example
 * ```ts
 * ellipsePerimeter(3, 5); // 25.5269988633981…
 * ```
 */
export function ellipsePerimeter(a: number, b: number): number {
  requireNumber("ellipsePerimeter", "a", a);
  requireNumber("ellipsePerimeter", "b", b);
  const major = Math.max(Math.abs(a), Math.abs(b));
  return major > 0 && major < Infinity ? quadrantLength(axesOf(a, b)).times(4).toNumber() : major;
}

/** Where t lies, as an angle from the start of its quadrant, with the axes as that quadrant sees them. */
function locate({ a, b }: Axes, t: number): { axes: Axes; angle: Angle; offset: number } {
  const [sin, cos] = [Math.sin(t), Math.cos(t)];
  const odd = Math.sign(sin) === -Math.sign(cos);
  const [s, c] = odd ? [Math.abs(cos), Math.abs(sin)] : [Math.abs(sin), Math.abs(cos)];
  return { axes: odd ? { a: b, b: a } : { a, b }, angle: { s: wide(s), c: wide(c) }, offset: Math.atan2(s, c) };
}

/** For finite t0 < t1: the rest of the first quadrant, the whole ones between, and the start of the last. */
function forwardLength(axes: Axes, t0: number, t1: number): Wide {
  const from = locate(axes, t0);
  const to = locate(axes, t1);
  const roughCount = wide(t1)
    .minus(t0)
    .minus(to.offset - from.offset)
    .over(wideHalfPi());
  const crossings = roughCount.exceeds(2 ** 52) ? roughCount : wide(Math.round(roughCount.toNumber()));
  if (crossings.sign() === 0) return arcBetween(from.axes, from.angle, to.angle, wide(Math.sin(t1 - t0)));
  const first = arcBetween(from.axes, from.angle, { s: wide(1), c: wide(0) }, from.angle.c);
  return first.plus(quadrantLength(axes).times(crossings.minus(1))).plus(arcFromStart(to.axes, to.angle));
}

/**
 * The length of the curve (a cos t, b sin t) from t0 to t1, negative if t1 < t0. Note that t is not the polar angle.
 *
 * Within 8 ulp, however short the arc or thin the ellipse.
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
  if (![major, t0, t1].every(Number.isFinite)) return direction * Infinity;
  return direction * forwardLength(axesOf(a, b), Math.min(t0, t1), Math.max(t0, t1)).toNumber();
}
