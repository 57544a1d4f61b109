import { measureNoise, type Side } from "./noise";
import type { Samples } from "./samples";
import { LINEAR_ULPS } from "./simple-root";

/** Says why the place where a search has ended is no root, or nothing if it has no objection. */
export type Check = (place: Neighbourhood) => string | undefined;

/** The place where a search has ended: a zero of the computed f, a sign change between two doubles, or a minimum of |f|. */
export class Neighbourhood {
  readonly x: number;
  /** How far from x it is worth sampling: a few times the extent of the whole search. */
  readonly horizon: number;
  private measured?: Side[];

  /** `neighbour` is the sample across the sign change, or NONE. `unit` is the spacing of the doubles. */
  constructor(
    readonly samples: Samples,
    readonly centre: number,
    readonly neighbour: number,
    readonly unit: number,
  ) {
    this.x = samples.x[centre];
    const extent = samples.x.reduce((most, x) => Math.max(most, Math.abs(x - this.x)), Math.abs(this.x));
    this.horizon = Math.min(4 * (extent || 1), Number.MAX_VALUE);
  }

  /** The two sides, which are sampled when first asked for. */
  get sides(): Side[] {
    return (this.measured ??= measureNoise(this.samples, this.centre, this.unit, this.horizon));
  }

  /** The distance within which f comes clear of its noise on both sides, or ends. */
  get radius(): number {
    return Math.max(this.unit, ...this.sides.map(({ radius, reach }) => Math.min(radius, reach)));
  }

  /** Whether f comes clear of its noise on either side. */
  get rises(): boolean {
    return this.sides.some(({ radius }) => radius < Infinity);
  }

  /** The changes in |f| from each sample to the next one out on the same side, within a distance. */
  private changes(within: number): number[] {
    return this.sides.flatMap(({ points }) => {
      const values = points.filter(({ distance }) => distance < within).map(({ y }) => Math.abs(y));
      return values.slice(1).map((y, i) => y - values[i]);
    });
  }

  /** Whether f rises from here in steps like this one, as rounding makes it. Beside a true jump or minimum it is smooth. */
  isStaircase(step: number): boolean {
    return this.rises && this.changes(this.radius).every((change) => change === 0 || Math.abs(change) > step / 64);
  }

  /** Whether rounding explains a residual of this size: f regains it within a few ulps, or is as ragged close by. */
  isRounding(residual: number): boolean {
    const ragged = this.changes(LINEAR_ULPS * this.unit).some((change) => change < -residual / 8);
    return this.radius <= 64 * this.unit || (ragged && this.rises);
  }
}
