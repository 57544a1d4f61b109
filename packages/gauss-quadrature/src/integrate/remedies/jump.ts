// Bisecting segments down to a jump, kink or singularity costs 42 samples a bit. Following the largest second
// difference costs 2, and ends on the very double, which then serves as a break point.
import { ulp } from "@lemniscate/core";
import type { Remedy } from "../adapt";
import { troubledEnd } from "../diagnosis";
import { bend, type Integrand, type Point } from "../integrand";
import { measure } from "../panel";
import { Segment } from "../segment";
import { samplesOf, split } from "../split";

/** A second difference falls to 1/4 in each halving where f is smooth, and on average to 1/2 at a kink. */
const SMOOTH_FALL = 0.3;

/** So many smooth halvings in a row end the search. */
const SMOOTH_STEPS = 4;

/** A smooth feature that took this many halvings to resolve is narrow enough to deserve a break point. */
const NARROW_STEPS = 12;

/** A bracket that still holds 0 after this many halvings is taken to end there. Twice as many more end any other. */
const ZERO_STEPS = 60;

/** A break point, and the error from not knowing where between two doubles a jump lies. */
interface Break {
  x: number;
  error: number;
  /** Set if f is smooth there after all, and only narrow. */
  peak?: boolean;
}

/** The place inside three ascending samples where f is not smooth, if there is one. */
function locate(f: Integrand, p: Point, middle: Point, q: Point): Break | undefined {
  const bends = [bend(p, middle, q)];
  for (let step = 1, smoothSteps = 0; step <= 3 * ZERO_STEPS; step++) {
    const holdsZero = p.x <= 0 && q.x >= 0;
    if (step > ZERO_STEPS && holdsZero) return { x: 0, error: 0 };
    const stencil = [p];
    for (const end of [middle, q]) {
      const from = stencil[stencil.length - 1].x;
      const x = from + (end.x - from) / 2;
      if (x > from && x < end.x) stencil.push({ x, y: f.at(x) });
      stencil.push(end);
    }
    const pole = stencil.find(({ y }) => !Number.isFinite(y));
    if (pole) return { x: pole.x, error: 0 };
    if (stencil.length === 3) {
      const other = Math.abs(p.y - middle.y) > Math.abs(q.y - middle.y) ? p : q;
      const { x } = Math.abs(other.y) > Math.abs(middle.y) ? other : middle;
      // At a singularity the second differences kept growing. Its exact place is left to the extrapolation.
      const singular = bends[step - 1] > 4 * bends[Math.max(0, step - 16)];
      return { x, error: singular ? 0 : Math.abs(other.y - middle.y) * ulp(x) };
    }
    let size = -1;
    for (let i = 2; i < stencil.length; i++) {
      const candidate = bend(stencil[i - 2], stencil[i - 1], stencil[i]);
      if (candidate > size) [size, p, middle, q] = [candidate, stencil[i - 2], stencil[i - 1], stencil[i]];
    }
    smoothSteps = size <= SMOOTH_FALL * bends[step - 1] ? smoothSteps + 1 : 0;
    bends.push(size);
    const lostInRounding = size <= 2 * Number.EPSILON * Math.abs(middle.y);
    if (lostInRounding || smoothSteps >= SMOOTH_STEPS) {
      return step < NARROW_STEPS ? undefined : { x: holdsZero ? 0 : middle.x, error: 0, peak: !lostInRounding };
    }
  }
  return undefined;
}

/** The fourth sample from x on one side. The worst sample may be a node away from the cause, with checks between. */
function fourthFrom(f: Integrand, samples: number[], x: number, side: number): Point {
  let found = samples.find((i) => f.x[i] === x) ?? 0;
  for (let k = 0; k < 4; k++) {
    const from = f.x[found];
    let nearest = Infinity;
    for (const i of samples) {
      const distance = side * (f.x[i] - from);
      if (distance > 0 && distance < nearest) [nearest, found] = [distance, i];
    }
  }
  return { x: f.x[found], y: f.y[found] };
}

/** Searches where the error keeps going to one side. A vain search is not free, so it is made at every second level. */
export const breakAtJump: Remedy = ({ f }, segment) => {
  const { lo, hi, openLo, openHi } = segment;
  if (segment.streak % 2 === 0 || troubledEnd(f, segment) !== 0) return undefined;
  const samples = samplesOf(f, segment);
  const p = fourthFrom(f, samples, f.x[segment.worst], -1);
  const q = fourthFrom(f, samples, f.x[segment.worst], 1);
  const centre = p.x + (q.x - p.x) / 2;
  const found = locate(f, p, { x: centre, y: f.at(centre) }, q);
  if (!found) return undefined;
  const { x, error, peak = false } = found;
  const doubt = Object.assign(new Segment(x, x), { error, rounding: error, final: true, localized: peak });
  f.reweigh?.(doubt);
  // A place within 4 doubles of an end is that end.
  const [atLo, atHi] = [lo, hi].map((end) => Math.abs(x - end) <= 4 * ulp(end));
  if (atLo ? openLo : atHi && openHi) return undefined;
  const parts = split(f, segment, atLo ? lo : atHi ? hi : x, true).filter((part) => part.lo < part.hi);
  return parts.reduce((list, part) => measure(f, part, list), [doubt]);
};
