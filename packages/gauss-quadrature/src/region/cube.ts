// The change of variables that turns any region into the unit cube.
import type { Region } from "./region";

/** The sample of the largest size so far, which shows where a peak may be. */
export interface Peak {
  t: number[];
  value: number;
}

export class Cube {
  readonly dimension: number;
  /**
   * How often t ↦ sin²(πt/2) is applied on each axis. Once makes half-integer powers at a face analytic, as at the rim
   * of a ball, and each further time doubles the order to which any other singularity there is flattened.
   */
  readonly grading: number[];
  /** The relative change that rounding the latest point could make, if f is singular at a graded face. */
  noise = 0;
  /** Whether an infinite limit has been met. */
  unbounded = false;
  peak: Peak = { t: [], value: 0 };
  /** The latest point, and for each axis its limits and the Jacobian and noise of the axes before it. */
  private readonly t: number[];
  private readonly ends: Float64Array;
  private readonly jacobians: Float64Array;
  private readonly noises: Float64Array;

  constructor(readonly region: Region) {
    const dimension = (this.dimension = region.dimension);
    this.grading = new Array<number>(dimension).fill(0);
    this.t = new Array<number>(dimension).fill(NaN);
    this.ends = new Float64Array(2 * dimension);
    this.jacobians = new Float64Array(dimension + 1).fill(1);
    this.noises = new Float64Array(dimension + 1);
  }

  /** Drops what is remembered of the latest point, after a change of grading or another method's use of the region. */
  forget(): void {
    this.t.fill(NaN);
  }

  /** The point of the region. Leading coordinates that are those of the latest call are not worked out again. */
  pointAt(t: number[]): Float64Array {
    const { dimension, region, ends } = this;
    let first = 0;
    while (first < dimension && t[first] === this.t[first]) first++;
    for (let axis = first; axis < dimension; axis++) {
      if (axis > first || Number.isNaN(this.t[axis])) {
        // Inside an empty range the further limits need not be defined.
        for (let end = 0; end < 2; end++) ends[2 * axis + end] = this.jacobians[axis] && region.limit(axis, end);
        if (Number.isNaN(this.jacobians[axis])) ends[2 * axis] = NaN;
      }
      this.place(axis, (this.t[axis] = t[axis]));
    }
    return region.x;
  }

  /** f times the Jacobian. */
  at(t: number[]): number {
    const { dimension, region } = this;
    this.pointAt(t);
    const jacobian = this.jacobians[dimension];
    this.noise = this.noises[dimension];
    if (!jacobian) {
      region.charge();
      return jacobian;
    }
    const value = region.evaluate() * jacobian;
    const size = Math.abs(value);
    if (size > Math.abs(this.peak.value) && size < Infinity) this.peak = { t: t.slice(), value };
    return value;
  }

  private place(axis: number, t: number): void {
    const [a, b] = [this.ends[2 * axis], this.ends[2 * axis + 1]];
    const [lo, hi] = [Math.min(a, b), Math.max(a, b)];
    // The distances u and v from the two faces are kept apart, so that both keep their digits.
    let [u, v, slope, noise] = [t, 1 - t, a === b ? 0 : Math.sign(b - a), 0];
    for (let k = this.grading[axis]; k > 0; k--) {
      const [sine, cosine] = [Math.sin((Math.PI / 2) * u), Math.sin((Math.PI / 2) * v)];
      slope *= Math.PI * sine * cosine;
      u = sine * sine;
      v = cosine * cosine;
    }
    let x = lo;
    if (lo > -Infinity && hi < Infinity) {
      const half = hi / 2 - lo / 2;
      x = u < v ? lo + half * (2 * u) : hi - half * (2 * v);
      slope *= 2 * half;
    } else if (slope) {
      this.unbounded = true;
      if (lo > -Infinity) x = lo + u / v;
      else x = hi < Infinity ? hi - v / u : 1 / (2 * v) - 1 / (2 * u);
      slope *= lo > -Infinity ? 1 / (v * v) : hi < Infinity ? 1 / (u * u) : 1 / (2 * v * v) + 1 / (2 * u * u);
    }
    if (slope) {
      const step = Math.max(Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
      // f is not called on a face, unless the range is too thin to hold another number.
      if (hi - lo > 2 * step) x = x <= lo ? lo + step : x >= hi ? hi - step : x;
      if (this.grading[axis] > 0) noise = Math.min(1, step / Math.min(x - lo, hi - x));
    }
    this.region.x[axis] = x;
    this.jacobians[axis + 1] = this.jacobians[axis] * slope;
    this.noises[axis + 1] = this.noises[axis] + noise;
  }
}
