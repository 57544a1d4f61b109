// The first segments of the range. This is where the scale of x matters: a range is called wide, and its first segments
// are placed, on the guess that f has features of a size near 1 or of a size near the range's own.
import { outOfRange, requireNumber, requireNumbers, ulp } from "@lemniscate/core";
import type { Problem } from "./adapt";
import { countTurns } from "./diagnosis";
import { Failure, type Integrand } from "./integrand";
import { measure } from "./panel";
import { between, Segment } from "./segment";
import { samplesOf } from "./split";
import { integrateTail } from "./tail/integrate-tail";

/** A range of more than this many units is wide: one segment would leave gaps of over 19. */
export const WIDE = 256;

/** An infinite range must start no further out than this, to leave some octaves before doubles overflow. */
const FURTHEST_START = 1e301;

export function requireLimit(caller: string, name: string, limit: number): void {
  requireNumber(caller, name, limit);
  if (Number.isNaN(limit)) throw outOfRange(caller, name, "a number other than NaN", limit);
}

/** The limits and the break points, ascending. Of two neighbouring doubles one is enough, and nothing lies between. */
export function cutsOf(lo: number, hi: number, points: ArrayLike<number> | undefined, caller = "integrate"): number[] {
  if (points === undefined) return [lo, hi];
  requireNumbers(caller, "points", points);
  const inner = Array.from(points);
  const stray = inner.findIndex((x) => !(x >= lo && x <= hi));
  if (stray >= 0) throw outOfRange(caller, `points[${stray}]`, `from ${lo} to ${hi}`, inner[stray]);
  const cuts = [lo];
  const apart = (p: number, q: number): boolean => q - p > ulp(Math.min(Math.abs(p), Math.abs(q)));
  for (const x of inner.sort((p, q) => p - q)) if (apart(cuts[cuts.length - 1], x) && apart(x, hi)) cuts.push(x);
  return [...cuts, hi];
}

/** The unit of distance from a point: 1, or more where that would hold too few doubles. */
export function unitAt(x: number): number {
  return Math.abs(x) < 1e8 ? 1 : Math.max(1, 2 ** 24 * ulp(x));
}

/** Measures the segment from an open end to another point. */
function measureFrom(f: Integrand, end: number, other: number, list: Segment[]): Segment[] {
  const segment = between(f, end, other, []);
  segment.openLo = end < other;
  segment.openHi = end > other;
  return measure(f, segment, list);
}

/** Segments that grow geometrically from `near`, by a factor of 4 at first and faster from 4⁶ on. */
function layWide(f: Integrand, near: number, far: number): Segment[] {
  const side = Math.sign(far - near);
  const half = Math.abs(far - near) / 2;
  const unit = unitAt(near);
  const list = measureFrom(f, near, near + side * unit, []);
  for (let distance = unit; distance < half;) {
    // The slope of a long logarithmic segment would overflow near the largest doubles.
    const grown = distance * Math.max(4, Math.min(Math.sqrt(distance / unit / 256), FURTHEST_START / distance));
    const next = 2 * grown < half ? grown : half;
    measure(f, between(f, near + side * distance, near + side * next, [], near), list);
    distance = next;
  }
  return measureFrom(f, far, near + side * half, list);
}

/** One segment, and a tail beyond it. If the segment is full of waves, the tail starts where they do. */
function layHalfLine(problem: Problem, origin: number, side: number): Segment[] {
  const { f } = problem;
  if (Math.abs(origin) > FURTHEST_START) {
    throw new Failure(`too few numbers lie beyond x = ${origin} to follow f to infinity. Scale the variable`);
  }
  const isWavy = ([near]: Segment[]): boolean =>
    near.error > near.magnitude / 10 && countTurns(f, samplesOf(f, near)) >= 6;
  let unit = unitAt(origin);
  let head = measureFrom(f, origin, origin + side * unit, []);
  // The steps grow, so that waves without end, as in sin(1/x), are soon given up.
  for (let trial = unit / 16; isWavy(head) && trial > Math.max(1e-200, 2 ** 28 * ulp(origin));) {
    const shorter = measureFrom(f, origin, origin + side * trial, []);
    if (!isWavy(shorter)) [unit, head] = [trial, shorter];
    trial *= 2 ** Math.min(-4, Math.round(Math.log2(trial) / 8));
  }
  const goal = f.settings.tolerance * Math.abs(head[0].value);
  return head.concat((problem.tail ?? integrateTail)(problem, origin, origin + side * unit, true, [], goal));
}

/** The first segments between two neighbouring limits or break points. */
export function layOut(problem: Problem, lo: number, hi: number): Segment[] {
  const { f } = problem;
  const near = Math.abs(lo) <= Math.abs(hi) ? lo : hi;
  const far = near === lo ? hi : lo;
  const straddles = lo < 0 && hi > 0;
  const wide = hi - lo > WIDE * (straddles ? 1 : unitAt(near));
  // The origin is the likeliest place for a narrow feature, so it is sampled, unless the middle node lies there.
  const checked = straddles && !wide && lo !== -hi;
  if (checked ? !Number.isFinite(f.at(0)) : straddles && wide)
    return layOut(problem, lo, 0).concat(layOut(problem, 0, hi));
  if (wide) return Number.isFinite(far) ? layWide(f, near, far) : layHalfLine(problem, near, Math.sign(far));
  const segment = new Segment(lo, hi, checked ? [f.last] : []);
  segment.openLo = segment.openHi = true;
  return measure(f, segment);
}
