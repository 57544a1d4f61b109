import { sumError } from "@lemniscate/core";

/** The map between [a, b] and [−1, 1]. It holds where b − a would overflow, and far from 0, where a + b would round. */
export class Interval {
  readonly radius: number;
  readonly #middle: number;
  readonly #middleLow: number;

  constructor(
    readonly a: number,
    readonly b: number,
  ) {
    this.radius = b / 2 - a / 2;
    this.#middle = a / 2 + b / 2;
    this.#middleLow = sumError(a / 2, b / 2, this.#middle);
  }

  /** About an ulp of the larger end. */
  get resolution(): number {
    return Number.EPSILON * Math.max(Math.abs(this.a), Math.abs(this.b));
  }

  /** An interval of one point maps to 0. */
  toUnit(x: number): number {
    return this.radius && (x - this.#middle - this.#middleLow) / this.radius;
  }

  /** The ends map to a and b exactly, and nothing maps beyond them. */
  fromUnit(t: number): number {
    if (Math.abs(t) === 1) return t < 0 ? this.a : this.b;
    return Math.max(this.a, Math.min(this.b, this.#middle + (this.#middleLow + this.radius * t)));
  }
}
