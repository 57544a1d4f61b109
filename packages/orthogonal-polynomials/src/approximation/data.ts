import { exponentOf, outOfRange, powerOfTwo, requireFinite, requireLength, requireNumbers } from "@lemniscate/core";
import { Interval } from "./interval";

export const CALLER = "fit";

const MOST_POINTS = 1e8;

/** A smaller share of the largest weight is raised to this, which keeps its products with squares from underflowing. */
const LEAST_WEIGHT = 1e-250;

/** The exponent of a power of two near `size` whose reciprocal is a normal double. */
const exponentNear = (size: number): number => Math.max(-1022, Math.min(1022, exponentOf(size || 1)));

function requireColumn(name: string, values: ArrayLike<number>): void {
  if (values?.length > MOST_POINTS) throw outOfRange(CALLER, name, `no longer than ${MOST_POINTS}`, values);
  requireNumbers(CALLER, name, values);
}

/** The points of a fit, checked and scaled but not copied. A point of weight 0 affects nothing but `reach`. */
export class Data {
  /** The range of the points that have weight. */
  readonly interval: Interval;
  /** The range of all the points. */
  readonly reach: Interval;
  /** `y` gives the values over 2^exponent. */
  readonly exponent: number;
  /** The weighted mean of `y`. */
  readonly mean: number;
  readonly totalWeight: number;
  readonly leastWeight: number;
  readonly #ys: ArrayLike<number>;
  readonly #weights: ArrayLike<number> | undefined;
  readonly #valueScale: number;
  readonly #weightScale: number;

  constructor(
    readonly xs: ArrayLike<number>,
    ys: ArrayLike<number>,
    weights: ArrayLike<number> | undefined,
  ) {
    requireColumn("xs", xs);
    requireColumn("ys", ys);
    requireLength(CALLER, "ys", ys, xs.length);
    if (weights !== undefined) {
      requireColumn("weights", weights);
      requireLength(CALLER, "weights", weights, xs.length);
    }
    if (xs.length === 0) throw outOfRange(CALLER, "xs", "of length 1 or more", xs);

    let [first, last, a, b] = [Infinity, -Infinity, Infinity, -Infinity];
    let [lowest, highest, lightest, heaviest] = [Infinity, -Infinity, Infinity, 0];
    for (let i = 0; i < xs.length; i++) {
      const x = xs[i];
      const y = ys[i];
      const weight = weights ? weights[i] : 1;
      if (!Number.isFinite(x)) requireFinite(CALLER, `xs[${i}]`, x);
      if (!Number.isFinite(y)) requireFinite(CALLER, `ys[${i}]`, y);
      if (!(weight >= 0 && weight < Infinity))
        throw outOfRange(CALLER, `weights[${i}]`, "finite and at least 0", weight);
      if (x < first) first = x;
      if (x > last) last = x;
      if (weight === 0) continue;
      if (x < a) a = x;
      if (x > b) b = x;
      if (y < lowest) lowest = y;
      if (y > highest) highest = y;
      if (weight < lightest) lightest = weight;
      if (weight > heaviest) heaviest = weight;
    }
    if (heaviest === 0) throw outOfRange(CALLER, "weights", "above 0 for at least one point", weights);

    this.interval = new Interval(a, b);
    this.reach = new Interval(first, last);
    this.exponent = exponentNear(Math.max(-lowest, highest));
    this.#ys = ys;
    this.#weights = weights;
    this.#valueScale = powerOfTwo(-this.exponent);
    this.#weightScale = powerOfTwo(-exponentNear(heaviest));
    this.leastWeight = Math.max(LEAST_WEIGHT, lightest * this.#weightScale);

    let [total, moment] = [0, 0];
    for (let i = 0; i < xs.length; i++) {
      const weight = this.weight(i);
      total += weight;
      if (weight > 0) moment += weight * this.y(i);
    }
    this.totalWeight = total;
    // Kept within the values, the mean of constant data is exact.
    this.mean = Math.max(lowest * this.#valueScale, Math.min(highest * this.#valueScale, moment / total));
  }

  y(i: number): number {
    return this.#ys[i] * this.#valueScale;
  }

  /** The weight, on a scale where the largest is about 1. */
  weight(i: number): number {
    return this.#weights ? this.#weights[i] && Math.max(LEAST_WEIGHT, this.#weights[i] * this.#weightScale) : 1;
  }

  /** How many different x have weight, counting no further than `enough`. */
  countDistinct(enough: number): number {
    const seen = new Set<number>();
    for (let i = 0; i < this.xs.length && seen.size < enough; i++) if (this.weight(i) > 0) seen.add(this.xs[i]);
    return seen.size;
  }
}
