// The integrand along one line through a box. Its Chebyshev coefficients foretell the error of every Gauss rule in
// that direction, for far fewer evaluations than a product rule takes.
import { chebyshevCoefficients, chebyshevValue } from "./chebyshev";
import type { Cube } from "./cube";

/** The line is sampled where it is cut into this many equal angles, and then if need be into two or four times as many. */
const FIRST_ANGLES = 16;
export const MAX_ANGLES = 64;

/** Between the outermost sample and an end, checks come closer by this factor, down to `NEAREST` of the length. */
const CHECK_RATIO = 16;
const NEAREST = 2 ** -40;

/** The relative error allowed for in a sample. */
export const ROUNDING = 8 * Number.EPSILON;

export class Line {
  /** The values at s = (1 − cos θ) / 2 for the inner angles. */
  values: number[] = [];
  /** The place of a sample that is not finite, if there is one. */
  hole: number | undefined;
  /** The error that checks away from the samples add to that of any rule. */
  missed = 0;
  /** The size of a coefficient that rounding alone explains. */
  floor = 0;
  /** The mean of |f| at the samples. */
  size = 0;
  private coefficients: number[] = [];
  private readonly checks = new Map<number, [value: number, noise: number]>();

  /** `known` is an earlier sample on the line, which the interpolant has to reproduce. */
  constructor(
    private readonly cube: Cube,
    private readonly from: number[],
    private readonly to: number[],
    private readonly known?: { s: number; value: number },
  ) {
    this.sample(FIRST_ANGLES);
  }

  get angles(): number {
    return this.values.length + 1;
  }

  /** The integrand at the share s of the way along the line. */
  at(s: number): number {
    const { from, to } = this;
    return this.cube.at(from.map((start, i) => start + s * (to[i] - start)));
  }

  /** The place of sample j, counted from 0. */
  place(j: number, angles = this.angles): number {
    return 2 * (j + 1) === angles ? 0.5 : Math.sin((Math.PI * (j + 1)) / (2 * angles)) ** 2;
  }

  /** Doubles the samples while the error is above a target: once in any case, and again if that promises to reach it. */
  deepen(target: number): void {
    while (this.angles < MAX_ANGLES && this.error(Infinity) > target) {
      const error = this.error(Infinity);
      // Coefficients that fall geometrically will fall by the square of what they did over the last half.
      const fall = error / this.error(this.angles / 4);
      if (this.angles > FIRST_ANGLES && error * fall * fall > target) return;
      this.sample(2 * this.angles);
    }
  }

  /** A bound on the error of the n-point Gauss rule in the mean along the line. */
  error(n: number): number {
    const { coefficients, floor } = this;
    // The last four coefficients stand for all that the samples cannot show.
    let sum = this.missed;
    for (let k = Math.min(2 * n, coefficients.length - 4); k < coefficients.length; k++) {
      sum += Math.max(0, Math.abs(coefficients[k]) - floor);
    }
    return sum;
  }

  private sample(angles: number): void {
    const earlier = this.values;
    let [largest, noise] = [0, 0];
    this.values = Array.from({ length: angles - 1 }, (_, j) => {
      const fresh = j % 2 === 0 || earlier.length === 0;
      const value = fresh ? this.at(this.place(j, angles)) : earlier[j >> 1];
      if (!Number.isFinite(value)) {
        this.hole = this.place(j, angles);
        return 0;
      }
      largest = Math.max(largest, Math.abs(value));
      if (fresh) noise = Math.max(noise, Math.abs(value) * this.cube.noise);
      return value;
    });
    this.floor = Math.max(this.floor, ROUNDING * largest + noise / angles);
    this.size = this.values.reduce((sum, value) => sum + Math.abs(value) / angles, 0);
    this.coefficients = chebyshevCoefficients(this.values);
    this.missed = 0;
    if (this.hole !== undefined) return;
    // The interpolant is less accurate at the ends than its coefficients, by up to their number.
    const expected = angles * (this.error(angles) + this.floor);
    const { known } = this;
    const inside = known && known.s > this.place(0) && known.s < this.place(angles - 2);
    this.missed = inside ? Math.max(0, this.residual(known.s, known.value) - expected) / angles : 0;
    this.missed += this.missedAtEnd(0, expected) + this.missedAtEnd(1, expected);
  }

  private residual(s: number, value: number): number {
    return Math.abs(value - chebyshevValue(this.coefficients, 1 - 2 * s));
  }

  /** What may lie between an end and the nearest sample: a kink, a jump, a singularity or the side of a peak. */
  private missedAtEnd(end: number, expected: number): number {
    const excess = (distance: number): number => {
      const s = Math.abs(end - distance);
      const [value, noise] = this.checks.get(s) ?? [this.at(s), this.cube.noise];
      this.checks.set(s, [value, noise]);
      // Formulas break down so near a face. A check without digits says nothing, and the others are consulted.
      if (!Number.isFinite(value) || noise >= 0.5) return NaN;
      return Math.max(0, this.residual(s, value) - expected - noise * Math.abs(value));
    };
    if (excess(NEAREST) === 0) return 0;
    let missed = 0;
    for (let gap = 1 / 64; gap > NEAREST; gap /= CHECK_RATIO) missed += gap * (excess(gap / CHECK_RATIO) || 0);
    return missed;
  }
}
