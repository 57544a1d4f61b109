// A tail runs from an ordinary point to an open end or to infinity. Before any segment is laid there, single samples at
// geometrically changing distances show how far it must be followed, and how far it can be.
import { exponentOf, powerOfTwo, ulp } from "@lemniscate/core";
import type { Problem } from "../adapt";
import { NotFinite, type Point } from "../integrand";
import { between, Segment } from "../segment";

/** Distances stay within 2^±1010, which leaves room for the factors that a rule multiplies them by. */
const MAX_EXPONENT = 1010;

/** A segment comes no closer to an origin other than 0 than 2¹¹ doubles. */
export const FLOOR_BITS = 11;

/** A density this far below the largest counts for nothing at any tolerance. */
const NEGLIGIBLE = 5e-20;

/** Probing goes at least this deep. A NaN any sooner, where f still matters, is a fault of f. */
const MIN_DEPTH = 24;

/** A drop to 0 from beyond this depth is put down to overflow or cancellation inside f, as in x/(1 + x²). */
const BREAKDOWN_DEPTH = 48;

/** Probes keep off whole depths: those are round numbers, at all of which sin πx would be 0. Adding this is exact. */
const OFFSET = 3393 / 8192;

/** A sample in a tail. At depth n the distance from the origin has changed by a factor of 2ⁿ. */
export interface Probe extends Point {
  depth: number;
  /** |f| times the distance: the size of the integral per unit of the distance's logarithm. */
  density: number;
}

/**
 * A way to find the integral over a whole tail from a part of it. It returns nothing if the tail is not of its kind.
 */
export type TailMethod = (tail: Tail) => Segment | undefined;

export class Tail {
  /** The end that the tail leads to. */
  readonly end: number;
  /** The exponent of the distance at depth 0, which is the last power of 2 before the start. */
  readonly exponent: number;
  /** The greatest depth at which doubles are still dense enough for a segment. */
  readonly limit: number;
  /** Finite samples in order of depth. Segments can be laid as far as the last. */
  probes: Probe[] = [];
  /** Whether f had faded away by the last probe. */
  faded = false;
  /** Whether the formula for f gives NaN or Infinity just beyond it. */
  breaksDown = false;
  /** The numbers of all finite samples in the tail. */
  readonly samples: number[];
  readonly side: number;

  constructor(
    readonly problem: Problem,
    /** The point that distances are measured from. */
    readonly origin: number,
    readonly start: number,
    /** Whether the tail runs away from the origin to infinity, or in to the origin. */
    readonly outward: boolean,
    /** The numbers of the samples that were taken before. */
    readonly inherited: number[],
  ) {
    const distance = this.distance(start);
    this.side = Math.sign(start - origin);
    this.end = outward ? this.side * Infinity : origin;
    this.exponent = outward ? exponentOf(distance) : Math.ceil(Math.log2(distance));
    this.limit = outward
      ? MAX_EXPONENT - this.exponent
      : this.exponent - Math.max(-MAX_EXPONENT, exponentOf(ulp(origin)) + FLOOR_BITS);
    this.samples = inherited.slice();
    this.explore();
  }

  get last(): Probe {
    return this.probes[this.probes.length - 1];
  }

  /** The point at a depth. Whole depths give distances that are exact powers of 2; depth 0 gives the start. */
  at(depth: number): number {
    if (depth === 0) return this.start;
    const exponent = this.exponent + (this.outward ? depth : -depth);
    const whole = Math.floor(exponent);
    return this.origin + this.side * Math.exp(Math.LN2 * (exponent - whole)) * powerOfTwo(whole);
  }

  distance(x: number): number {
    return Math.abs(x - this.origin);
  }

  depthOf(x: number): number {
    return Math.abs(Math.log2(this.distance(x)) - this.exponent);
  }

  /** The segment between two depths, not yet measured. */
  segment(from: number, to: number): Segment {
    return between(this.problem.f, this.at(from), this.at(to), this.samples, this.origin);
  }

  /** A segment for all that lies beyond x, for a method to fill in. */
  beyond(x: number): Segment {
    return new Segment(Math.min(x, this.end), Math.max(x, this.end));
  }

  /** An earlier sample as a probe. */
  recall(i: number): Probe {
    const [x, y] = [this.problem.f.x[i], this.problem.f.y[i]];
    return { x, y, depth: this.depthOf(x), density: Math.abs(y) * this.distance(x) };
  }

  /** All samples beyond a depth, in order. */
  deeperThan(depth: number): Probe[] {
    const all = this.samples.map((i) => this.recall(i));
    return all.filter((p) => p.depth > depth && p.depth <= this.last.depth + 1e-9).sort((p, q) => p.depth - q.depth);
  }

  /** How often f times the distance changes direction from probe to probe, by more than 1%. */
  get reversals(): number {
    return this.reversalsBetween(0, this.probes.length - 1);
  }

  /** The same from probe number `from` to probe number `to`. */
  reversalsBetween(from: number, to: number): number {
    let count = 0;
    for (let i = from + 1, direction = 0; i <= to; i++) {
      const [p, q] = [this.probes[i - 1], this.probes[i]];
      const change = Math.sign(q.y) * q.density - Math.sign(p.y) * p.density;
      const next = Math.abs(change) > 0.01 * q.density ? Math.sign(change) : 0;
      if (next * direction < 0) count++;
      direction = next;
    }
    return count;
  }

  /** Samples f at a depth. */
  probe(depth: number): Probe {
    const { f } = this.problem;
    const x = this.at(depth);
    const y = f.at(x);
    const density = Math.abs(y) * this.distance(x);
    if (Number.isFinite(density)) this.samples.push(f.last);
    return { x, y, depth, density };
  }

  private explore(): void {
    const { probes, limit } = this;
    // Above the unit distance, so that a tail that starts early for the sake of its waves is followed as far as others.
    const least = MIN_DEPTH + (this.outward ? Math.max(0, -this.exponent) : 0);
    let broken: Probe | undefined;
    let peak = 0;
    let quiet = 0;
    for (let whole = 0, depth = 0; ; depth = Math.min(whole + OFFSET, limit)) {
      const probe = this.probe(depth);
      if (Number.isFinite(probe.density)) {
        broken = undefined;
        probes.push(probe);
        peak = Math.max(peak, probe.density);
        quiet = peak > 0 && probe.density <= NEGLIGIBLE * peak ? quiet + 1 : 0;
      } else if (broken) break;
      else broken = probe; // Alone, it is a singular point like any other.
      if (depth >= limit || (quiet >= 2 && depth >= least)) break;
      // Steps are short at first, where peaks are likeliest, and then grow with the depth.
      whole += Math.max(2, 1 << Math.max(0, 31 - Math.clz32(whole + 1) - (whole < 32 ? 2 : 1)));
    }
    if (broken && probes.length === 0) throw new NotFinite(broken.x, broken.y);
    this.breaksDown = broken !== undefined;
    this.faded = peak === 0 || quiet > 0;

    // Where the formula for f gives out, bisection finds out whether f had faded first.
    const isAlive = ({ y, density }: Probe): boolean => Number.isFinite(density) && Math.abs(y) >= 2.3e-308;
    let k = probes.length - 1;
    while (k >= 0 && !isAlive(probes[k])) k--;
    const dead = probes.at(k + 1) ?? broken;
    if (k < 0 || !dead || !(broken || dead.depth > BREAKDOWN_DEPTH)) return;
    let [last, beyond] = [probes[k], dead.depth];
    while (beyond - last.depth > 1 / 64 && last.density > NEGLIGIBLE * peak) {
      const middle = this.probe((last.depth + beyond) / 2);
      if (isAlive(middle)) last = middle;
      else beyond = middle.depth;
    }
    this.faded = last.density <= Number.EPSILON * peak;
    if (!this.faded && broken && Number.isNaN(broken.y) && broken.depth < least)
      throw new NotFinite(broken.x, broken.y);
    this.probes = [...probes.filter(({ depth }) => depth < last.depth), last];
  }
}
