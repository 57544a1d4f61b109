// Arcs of the curve (a cos t, b sin t), in wide numbers so that no ratio of axes is too extreme.
import { dd, scaled, wide, type Wide } from "@lemniscate/core";
import { wideHalfPi } from "./agm";
import { wideCompleteE } from "./complete";
import { wideE } from "./incomplete";

export interface Axes {
  a: Wide;
  b: Wide;
}

/** An angle between 0 and π/2, by its sine and cosine. */
export interface Angle {
  s: Wide;
  c: Wide;
}

/** The semi-axes, not both 0. An axis of 0 becomes one too short for any digit of any result to show. */
export function axesOf(a: number, b: number): Axes {
  const axis = (length: number): Wide => (length === 0 ? scaled(dd(1), -5000) : wide(Math.abs(length)));
  return { a: axis(a), b: axis(b) };
}

/** A quarter of the perimeter. */
export function quadrantLength({ a, b }: Axes): Wide {
  const [major, minor] = a.exceeds(b) ? [a, b] : [b, a];
  const mc = minor.over(major).squared();
  // Below this, E is 1 to more digits than its iteration keeps.
  return mc.exceeds(1e-32) ? major.times(wideCompleteE(mc)) : major;
}

/** ds / dt. */
export function speed({ a, b }: Axes, { s, c }: Angle): Wide {
  return a.times(s).squared().plus(b.times(c).squared()).sqrt();
}

/** The length between two angles, given also the sine of their difference. See `arcWithinQuadrant` in ellipse/arc.ts. */
function arcBetween(axes: Axes, from: Angle, to: Angle, sineOfGap: Wide): Wide {
  if (sineOfGap.sign() === 0) return sineOfGap;
  const { a, b } = axes;
  // Measured from the end of the major axis, m is negative and every term below is positive.
  if (b.exceeds(a)) return arcBetween({ a: b, b: a }, { s: to.c, c: to.s }, { s: from.c, c: from.s }, sineOfGap);
  const mc = a.over(b).squared();
  const m = wide(1).minus(mc);
  const [deltaFrom, deltaTo] = [speed(axes, from).over(b), speed(axes, to).over(b)];
  const [forward, backward] = [to.s.times(from.c), from.s.times(to.c)];
  const sines = from.s.times(to.s);

  const s = sineOfGap.times(forward.plus(backward)).over(forward.times(deltaFrom).plus(backward.times(deltaTo)));
  const c = from.c
    .times(to.c)
    .plus(sines.times(deltaFrom).times(deltaTo))
    .over(wide(1).minus(m.times(sines.squared())));
  const point = { s, x: c.squared(), y: c.squared().plus(mc.times(s.squared())) };
  return wideE(point, { m, mc }).minus(m.times(sines).times(s)).times(b);
}

/** The length from t = 0 to an angle. */
export function arcFromStart(axes: Axes, to: Angle): Wide {
  return arcBetween(axes, { s: wide(0), c: wide(1) }, to, to.s);
}

/** Where t lies, as an angle from the start of its quadrant, with the axes as that quadrant sees them. */
function locate({ a, b }: Axes, t: number): { axes: Axes; angle: Angle; offset: number } {
  const [sin, cos] = [Math.sin(t), Math.cos(t)];
  const odd = Math.sign(sin) === -Math.sign(cos);
  const [s, c] = odd ? [Math.abs(cos), Math.abs(sin)] : [Math.abs(sin), Math.abs(cos)];
  return { axes: odd ? { a: b, b: a } : { a, b }, angle: { s: wide(s), c: wide(c) }, offset: Math.atan2(s, c) };
}

/** For finite t0 < t1: the rest of the first quadrant, the whole ones between, and the start of the last. */
export function wideArcLength(axes: Axes, t0: number, t1: number): Wide {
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
