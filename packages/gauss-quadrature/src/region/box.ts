// A part of the cube, with what is known of the integral over it.
import { Segment } from "../integrate/segment";
import type { Cube, Peak } from "./cube";
import { Line, MAX_ANGLES } from "./line";
import { productRule } from "./product-rule";

/** The most nodes on an axis for which the lines foretell the error. */
const MAX_ORDER = MAX_ANGLES / 2 - 2;

/** The lines beside two opposite corners keep this share of the width from the faces, where f may be singular. */
const MARGIN = 0.02;

/** The lines are a sample of all those in a direction, so their mean error is multiplied by this. */
const SAFETY = 2;

/** Shares of the width that have no symmetry: multiples of the golden ratio, kept within [0.25, 0.75]. */
export const irregular = (axis: number): number => 0.25 + (((axis + 1) * 0.6180339887498949) % 1) / 2;

/** The line along an axis through a point of a box. */
export function lineThrough(cube: Cube, lo: number[], hi: number[], t: number[], axis: number, value?: number): Line {
  const [from, to] = [lo, hi].map((end) => t.map((own, i) => (i === axis ? end[i] : own)));
  const s = (t[axis] - lo[axis]) / (hi[axis] - lo[axis]);
  return new Line(cube, from, to, value === undefined ? undefined : { s, value });
}

/** It is a `Segment` for the sake of the queue, which reads only the value, the error and their companions. */
export class Box extends Segment {
  /** The lines along each axis. */
  readonly lines: Line[][];
  /** The largest sample in the box, or beside it. */
  peak: Peak;
  /** The numbers of nodes of the latest product rule. */
  private orders: number[];
  /** How often the product rules have differed by more than the lines foretold. */
  private surprises = 0;
  private readonly volume: number;

  /** Samples the lines, and takes a first value from the smallest product rule. */
  constructor(
    private readonly cube: Cube,
    readonly from: number[],
    readonly to: number[],
    inherited: Peak,
  ) {
    super(0, 1);
    this.volume = from.reduce((volume, start, i) => volume * (to[i] - start), 1);
    const point = (share: (axis: number) => number): number[] => from.map((a, i) => a + share(i) * (to[i] - a));
    const share = (i: number): number => (inherited.t[i] - from[i]) / (to[i] - from[i]);
    // A peak in the neighbouring box may reach into this one, so lines pass as near to it as they can.
    const inside = from.every((_, i) => share(i) > MARGIN / 8 && share(i) < 1 - MARGIN / 8);
    const nearest = (i: number): number => Math.min(Math.max(share(i), MARGIN / 8), 1 - MARGIN / 8);
    const third = inside ? inherited.t : point(inherited.value === 0 ? irregular : nearest);
    cube.peak = inside ? inherited : { t: [], value: 0 };
    this.lines = from.map((_, axis) => [
      lineThrough(cube, from, to, third, axis, inside ? inherited.value : undefined),
      lineThrough(
        cube,
        from,
        to,
        point(() => MARGIN),
        axis,
      ),
      lineThrough(
        cube,
        from,
        to,
        point(() => 1 - MARGIN),
        axis,
      ),
    ]);
    this.orders = from.map(() => 2);
    const foretold = this.foretold(this.orders);
    this.apply(this.orders);
    // No second rule backs this one, so it has to answer for all of its size.
    this.error = this.magnitude + SAFETY * foretold;
    this.suspect ||= this.lines.some((lines) => lines.some((line) => line.hole !== undefined));
    this.final = this.error === 0 && !this.suspect;
    this.peak = cube.peak;
  }

  /** Whether the box holds something that its lines do not pass through. */
  get isSurprising(): boolean {
    return this.surprises > 1;
  }

  /** The error that the lines foretell for n nodes on an axis. */
  axisError(axis: number, n = Infinity): number {
    const lines = this.lines[axis];
    return lines.reduce((sum, line) => sum + this.weightOf(line) * line.error(n), 0) / lines.length;
  }

  /** The volume that a line stands for. One on which f is far above its mean in the box cannot stand for all of it. */
  private weightOf(line: Line): number {
    const least = this.volume / 4 ** (this.lines.length - 1);
    return SAFETY * Math.min(this.volume, Math.max(least, this.magnitude / line.size || Infinity));
  }

  /** A copy with an error near the target, by larger product rules of at most `most` nodes, if they can reach it. */
  sharpened(target: number, most: number): Box | undefined {
    if (this.suspect || this.isSurprising) return undefined;
    const { cube, lines } = this;
    cube.peak = this.peak;
    const share = Math.max(target, this.rounding / 4) / lines.length;
    for (let axis = 0; axis < lines.length; axis++) {
      for (const line of lines[axis]) line.deepen(share / this.weightOf(line));
      if (lines[axis].some((line) => line.hole !== undefined)) this.suspect = true;
    }
    this.peak = cube.peak;
    if (this.suspect || lines.some((_, axis) => !(this.axisError(axis) <= share))) return undefined;

    // Every axis gets at least one more node than before, so that the two rules have no error in common.
    const orders = this.orders.map((before, axis) => {
      let n = before + 1;
      while (n < MAX_ORDER && this.axisError(axis, n) > share) n++;
      // With many nodes for the dimension one more costs little, and spares a third rule.
      return n < 3 * lines.length ? n : n + 1;
    });
    if (orders.reduce((count, n) => count * n) > most || Math.max(...orders) > 2 * MAX_ORDER) return undefined;
    const box = Object.assign(Object.create(Box.prototype) as Box, this);
    box.raise(orders, target);
    return box;
  }

  private raise(orders: number[], target: number): void {
    const fewer = orders.map((n) => n - 1);
    if (fewer.some((n, axis) => n !== this.orders[axis])) this.apply(fewer);
    const before = this.value;
    this.apply(orders);
    const change = Math.abs(this.value - before);
    if (change > Math.max(target, this.foretold(fewer) + this.rounding)) this.surprises++;
    // A singular corner, which the lines pass by, leaves an error like n⁻ᵖ. That is n/p times the change.
    // Lines beside the corners that need so few nodes, and that foretold the change, rule that out.
    const most = Math.max(...orders);
    const isGentle = most <= orders.length && change <= this.foretold(fewer);
    const factor = this.surprises > 0 ? 8 * most : isGentle ? 0 : 2 * most;
    const doubt = change + factor * Math.max(0, change - this.rounding) + this.foretold(orders);
    this.error = doubt + this.rounding;
    this.final = !this.suspect && doubt <= 2 * this.rounding;
    this.peak = this.cube.peak;
  }

  private foretold(orders: number[]): number {
    return orders.reduce((sum, n, axis) => sum + this.axisError(axis, n), 0);
  }

  /** A rule that meets NaN or Infinity leaves the value as it was, and marks the box for division. */
  private apply(orders: number[]): void {
    const sums = productRule(this.cube, this.from, this.to, orders);
    this.orders = orders;
    if (Number.isFinite(sums.magnitude)) Object.assign(this, sums);
    else this.suspect = true;
  }
}
