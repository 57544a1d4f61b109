// Arcs of the curve (a cos t, b sin t) within its first quadrant, in wide numbers so that no ratio of axes is too extreme.
import { dd, ddScale, scaled, wide, type Wide } from "@lemniscate/core";
import { E } from "../complete/e";
import { completeParts, isTabulated } from "../complete/integral";
import { partialE } from "../incomplete/e";
import { isOrdinary } from "../parameter";
import { wideE } from "../wide/incomplete";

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
  const ratio = minor.over(major).squared();
  const mc = ddScale(ratio, ratio.exponent);
  if (!isTabulated(mc.hi)) return major;
  const { hi, lo } = completeParts(E, mc.hi, mc.lo);
  return major.times(wide(hi).plus(lo));
}

/** ds / dt. */
export function speed({ a, b }: Axes, { s, c }: Angle): Wide {
  return a.times(s).squared().plus(b.times(c).squared()).sqrt();
}

/** E for mc ≥ 1. */
function secondKind({ s, c }: Angle, m: Wide, mc: Wide): Wide {
  // The factor s must leave room for the low part of its product.
  if (isOrdinary(mc.toNumber()) && s.toNumber() > 1e-200) {
    return wide(partialE({ s: s.toNumber(), c: c.toNumber(), m: m.toNumber(), mc: mc.toNumber() }));
  }
  return wideE({ s, x: c.squared(), y: c.squared().plus(mc.times(s.squared())) }, { m, mc });
}

/**
 * The length between two angles, given also the sine of their difference. Subtracting two values of E would lose the
 * digits of a short arc, so this takes E at the difference in the sense of the addition theorem (DLMF 19.11.2).
 */
export function arcBetween(axes: Axes, from: Angle, to: Angle, sineOfGap: Wide): Wide {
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
  return secondKind({ s, c }, m, mc).minus(m.times(sines).times(s)).times(b);
}

/** The length from t = 0 to an angle. */
export function arcFromStart(axes: Axes, to: Angle): Wide {
  return arcBetween(axes, { s: wide(0), c: wide(1) }, to, to.s);
}
