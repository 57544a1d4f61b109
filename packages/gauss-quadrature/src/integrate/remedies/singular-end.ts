// Any other trouble at an end. Bisection gains one bit of distance for 42 samples, and a tail gains many.
import type { Remedy } from "../adapt";
import { troubledEnd } from "../diagnosis";
import { measure } from "../panel";
import { MIDDLE } from "../rule";
import { endOf, widthInUlps } from "../segment";
import { split } from "../split";
import { integrateTail } from "../tail/integrate-tail";

/** The least width of a tail, in doubles: room for a few octaves above the closest that a segment may come. */
const TAIL_ULPS = 131072;

/** Leaves the half of a segment at a troubled end to a tail. */
export const approachEnd: Remedy = (problem, segment, goal) => {
  const { f } = problem;
  const side = segment.localized || segment.streak >= 2 ? troubledEnd(f, segment) : 0;
  if (side === 0 || widthInUlps(segment) < TAIL_ULPS) return undefined;
  const middle = f.x[segment.first + MIDDLE];
  const [left, right] = split(f, segment, middle, false);
  const [near, far] = side < 0 ? [left, right] : [right, left];
  const { tail = integrateTail } = problem;
  return measure(f, far).concat(tail(problem, endOf(segment, side), middle, false, near.checks, goal));
};
