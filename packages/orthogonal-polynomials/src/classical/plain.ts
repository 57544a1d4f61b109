// The recurrence in plain doubles, with a test of whether that was good enough.
//
// Dividing Yₖ by the table's scale sₖ leaves zₖ = (aₖ x + bₖ) zₖ₋₁ − zₖ₋₂, one multiplication fewer. Where z behaves
// like R cos(kθ + φ), its rounding errors add up like a random walk, to about √n R / sin θ roundings. That is harmless
// while it is small beside x z′, the effect of one rounding in x, which holds except near an extremum or x = 0.
import { COLUMN_A, COLUMN_B, withRoom, type Table } from "../engine/table";
import type { Equation } from "./equation";

/**
 * A value passes if |x z′| exceeds √(CAUTION · (n + 8 / sin²θ) (2 + 3w²)) R / sin θ. A step rounds at the size of z,
 * and three times at w times that, w being the size of the terms of aₖ x + bₖ. Near an end where the weight is singular
 * the first few steps outweigh the rest, hence the term beside n. This factor puts the typical error of a value that
 * barely passes near 1 unit, and turns away about one in seventeen at degree 100.
 */
const CAUTION = 0.008;

/**
 * Whether x has at most 8 bits after the point, as the ends of the domain do. Its roundings are far from random, and
 * the value is often a double that should come out exactly, so such an x gets no shortcut.
 */
export const isRound = (x: number): boolean => 256 * x === Math.floor(256 * x);

export class PlainRecurrence {
  readonly #table: Table;
  readonly #equation: Equation;
  /** aₖ at 2k and bₖ at 2k + 1. */
  #steps: Float64Array = new Float64Array(0);
  /** Y₀ sₖ, as a double. */
  #scales: Float64Array = new Float64Array(0);
  #filled = 0;

  // The test's constants for the last degree used.
  #degree = 0;
  /** cos θ = (x − centre) / radius. */
  #centre = NaN;
  #radius = NaN;
  /** σ(x) zₙ′ = (n σ₂ x + q) zₙ + r zₙ₋₁, as in DLMF 18.9.17. */
  #q = NaN;
  #r = NaN;
  #caution = NaN;

  constructor(table: Table, equation: Equation) {
    this.#table = table;
    this.#equation = equation;
  }

  #fill(n: number): void {
    const table = this.#table.extend(n + 1);
    this.#steps = withRoom(this.#steps, 2 * n + 2);
    this.#scales = withRoom(this.#scales, n + 1);
    for (let k = this.#filled + 1; k <= n; k++) {
      const scale = table.scale(k);
      const ratio = table.scale(k - 1).over(scale);
      this.#steps[2 * k] = table.entry(k, COLUMN_A).times(ratio).toNumber();
      this.#steps[2 * k + 1] = table.entry(k, COLUMN_B).times(ratio).toNumber();
      this.#scales[k] = k < table.moderateBelow ? scale.times(table.start).toNumber() : NaN;
    }
    this.#filled = n;
  }

  #select(n: number): void {
    if (n > this.#filled) this.#fill(n);
    const [sigma2, sigma1, , tau1, tau0] = this.#equation;
    const rootSum = (n * (tau0 + (n - 1) * sigma1)) / (-tau1 - 2 * (n - 1) * sigma2);
    this.#degree = n;
    this.#centre = this.#table.centre(n);
    this.#radius = this.#table.radius(n);
    // Where the interval grows with the degree, as Hermite's does, a point starts outside it, and the steps around its
    // entry have a small sin θ of their own. That adds at most a few times the variance.
    this.#caution = CAUTION * Math.min(3, (this.#radius / this.#table.radius(n >> 1)) ** 4);
    this.#q = n * sigma1 + sigma2 * rootSum;
    this.#r = (-tau1 - (2 * n - 1) * sigma2) * (this.#radius / 2) ** 2 * this.#steps[2 * n];
  }

  /** Yₙ(x) for n ≥ 4, or NaN if it fails the test. */
  value(n: number, x: number): number {
    if (n !== this.#degree) this.#select(n);
    const steps = this.#steps;
    // Each step waits for the last, so the work is split into chains that run side by side: z goes up from degree 0,
    // while Clenshaw's recurrence comes down from n in u and from n − 1 in v, until they meet.
    let z = 1;
    let zBefore = 0;
    let up = 2;
    for (; up <= 2 * (n % 4); up += 2) {
      const next = (steps[up] * x + steps[up + 1]) * z - zBefore;
      zBefore = z;
      z = next;
    }
    let u = 1;
    let uBefore = 0;
    let v = 0;
    let vBefore = -1;
    // Two steps a turn let each pair of variables swap roles without a move.
    for (let down = 2 * n; up < down; up += 4, down -= 4) {
      const first = steps[down] * x + steps[down + 1];
      const second = steps[down - 2] * x + steps[down - 1];
      zBefore = (steps[up] * x + steps[up + 1]) * z - zBefore;
      uBefore = first * u - uBefore;
      vBefore = first * v - vBefore;
      z = (steps[up + 2] * x + steps[up + 3]) * zBefore - z;
      u = second * uBefore - u;
      v = second * vBefore - v;
    }
    const last = u * z - uBefore * zBefore;
    const before = v * z - vBefore * zBefore;

    const equation = this.#equation;
    const radius = this.#radius;
    const sigma = (equation[0] * x + equation[1]) * x + equation[2];
    const sensitivity = x * ((n * equation[0] * x + this.#q) * last + this.#r * before); // σ x z′
    const cos = (x - this.#centre) / radius;
    const sinSquared = Math.abs(1 - cos * cos);
    const w = (2 * (Math.abs(x) + Math.abs(this.#centre))) / radius;
    const quadrature = (radius / 2) * steps[2 * n] * before - cos * last; // R sin θ sin(nθ + φ)
    const envelope = last * last * sinSquared + quadrature * quadrature; // R² sin²θ
    const variance = (n * sinSquared + 8) * (2 + 3 * w * w) * envelope; // times sin⁶θ, to avoid dividing
    const margin = sensitivity * sinSquared;
    const passes = margin * margin * sinSquared > this.#caution * variance * sigma * sigma;
    const value = last * this.#scales[n];
    return passes && Number.isFinite(value) && !isRound(x) ? value : NaN;
  }
}
