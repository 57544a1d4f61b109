// The part of the plane that a picture shows, and how it moves.
import { rounded } from "../../../format";
import type { Interval, Point } from "../../../points";

export interface Viewport {
  x: Interval;
  y: Interval;
}

export interface Size {
  width: number;
  height: number;
}

/** No end of an axis is further from 0 than this, and no axis is shorter than its reciprocal. */
export const FARTHEST = 1e280;

/** Ticks can be told apart down to a relative length of 1e-9, and rounding the ends must not cross that. */
const SHORTEST = 1e-8;

export function lengthOf([low, high]: Interval): number {
  return high - low;
}

export function isDrawable(interval: Interval): boolean {
  const size = Math.max(...interval.map(Math.abs));
  return size <= FARTHEST && lengthOf(interval) > Math.max(SHORTEST * size, 1 / FARTHEST);
}

/** The number that lies the given share of the way along an interval. */
export function along(interval: Interval, share: number): number {
  return interval[0] + share * lengthOf(interval);
}

export function shareOf(interval: Interval, x: number): number {
  return (x - interval[0]) / lengthOf(interval);
}

export function centred(interval: Interval, length: number): Interval {
  const centre = along(interval, 0.5);
  return [centre - length / 2, centre + length / 2];
}

/**
 * Magnifies by `zoom`, and carries what was at `from` to `to`. Both are shares of the frame from its bottom left
 * corner. This is a drag, a pinch, or a turn of the wheel.
 */
export function moved({ x, y }: Viewport, from: Point, to: Point, zoom: number): Viewport {
  const move = (interval: Interval, axis: number): Interval => {
    const [held, length] = [along(interval, from[axis]), lengthOf(interval) / zoom];
    return [held - to[axis] * length, held + (1 - to[axis]) * length];
  };
  return { x: move(x, 0), y: move(y, 1) };
}

/** x to a step of about `share` of the interval, so that the address has no more digits than the picture shows. */
export function textWithin(x: number, interval: Interval, share: number): string {
  const digits = Math.floor(Math.log10(Math.abs(x))) - Math.floor(Math.log10(share * lengthOf(interval))) + 1;
  return digits < 1 ? "0" : rounded(x, Math.min(digits, 17));
}
