import { type Settings, wrongType } from "@lemniscate/core";
import type { Segment } from "./segment";

/** One value of the integrand: y = f(x). */
export interface Point {
  x: number;
  y: number;
}

/** How far the middle sample lies from the line through the other two. */
export function bend(p: Point, middle: Point, q: Point): number {
  const share = (middle.x - p.x) / (q.x - p.x);
  return Math.abs((1 - share) * (middle.y - p.y) + share * (middle.y - q.y));
}

/** Ends an integration from any depth. `integrate` turns it into a `ConvergenceError`. */
export class Failure extends Error {}

/** The failure of having used up `maxEvaluations`. */
export class Exhausted extends Failure {}

/** The failure of having met NaN or Infinity where a value was needed. */
export class NotFinite extends Failure {
  constructor(x: number, y: number) {
    super(`f(${x}) is ${y}. If that is an isolated point, list it in points; otherwise narrow the range`);
  }
}

/** A panel rule for f times a weight. It is given each segment once that has been assessed for f alone. */
export type Reweigh = (segment: Segment) => void;

/** Room for the samples of an ordinary problem. */
const CAPACITY = 2048;

/** Allocating a typed array takes longer than an easy integral, so finished calls leave theirs here. */
const spare: Float64Array[] = [];

function doubled(array: Float64Array): Float64Array {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}

/** The user's function, with a record of its calls. A sample is known by its number i, and is y[i] = f(x[i]). */
export class Integrand {
  evaluations = 0;
  x = spare.pop() ?? new Float64Array(CAPACITY);
  y = spare.pop() ?? new Float64Array(CAPACITY);
  /** The samples that were taken for 0 without proof. */
  readonly presumed: number[] = [];
  /** Whether NaN and Infinity are presumed to stand for 0. */
  fillsGaps = false;
  /** Whether other integrands use the same places, which they can best do if segments are only ever halved. */
  shared = false;
  reweigh: Reweigh | undefined = undefined;

  constructor(
    private readonly f: (x: number) => number,
    readonly settings: Settings,
  ) {}

  /** The number of the latest sample. */
  get last(): number {
    return this.evaluations - 1;
  }

  /** Makes room for some more samples, and returns the array in which to put their places. */
  reserve(count: number): Float64Array {
    if (this.evaluations + count > this.x.length) [this.x, this.y] = [doubled(this.x), doubled(this.y)];
    return this.x;
  }

  /** Calls f at the next places in `x`, and says whether all its values were finite. */
  evaluate(count: number): boolean {
    const { f, x, y, evaluations } = this;
    const end = Math.min(evaluations + count, this.settings.maxEvaluations);
    let finite = true;
    for (let i = evaluations; i < end; i++) {
      const value: unknown = f(x[i]);
      if (typeof value !== "number") throw wrongType("integrate", `f(${x[i]})`, "a number", value);
      y[i] = value;
      this.evaluations = i + 1;
      if (Number.isFinite(value)) continue;
      if (this.fillsGaps) {
        y[i] = 0;
        this.presumed.push(i);
      } else finite = false;
    }
    if (end < evaluations + count) throw new Exhausted();
    return finite;
  }

  /** Calls f once. This may replace the arrays `x` and `y`. */
  at(x: number): number {
    this.reserve(1)[this.evaluations] = x;
    this.evaluate(1);
    return this.y[this.last];
  }

  /** Hands the record's memory on to a later call. */
  release(): void {
    if (this.x.length === CAPACITY) spare.push(this.x, this.y);
  }
}
