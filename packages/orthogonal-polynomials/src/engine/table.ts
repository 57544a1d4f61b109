import { wide, Wide, type DoubleDouble } from "@lemniscate/core";

/** A(k), B(k) and C(k) of one step Yₖ = (A x + B) Yₖ₋₁ − C Yₖ₋₂. Step 1 has C = 0. */
export type Step = readonly [A: DoubleDouble, B: DoubleDouble, C: DoubleDouble];

/** Row k of a table starts at ROW · k. Each coefficient is followed by its low part. */
export const ROW = 6;
export const COLUMN_A = 0;
export const COLUMN_B = 2;
export const COLUMN_C = 4;

/** Whether x is 0 or so far from the ends of the range that a product of several such numbers keeps its low part. */
export function isModerate(x: number): boolean {
  const size = Math.abs(x);
  return size < 1e30 && (size > 1e-30 || size === 0);
}

/** `array` if it has room for `length` numbers, or else a copy of it that has. */
export function withRoom(array: Float64Array, length: number): Float64Array {
  if (length <= array.length) return array;
  const larger = new Float64Array(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** A recurrence written out in double-double, so that the loops over it have no call and no division. */
export class Table {
  rows: Float64Array = new Float64Array(0);
  /** Below this degree every B is 0, so that Yₙ is even or odd with n. */
  symmetricBelow = Infinity;
  /** Below this degree every coefficient is moderate, so that a step cannot overflow or underflow. */
  moderateBelow = Infinity;
  #degree = 0;
  #scales: Float64Array = new Float64Array(0);
  #scaleCount = 0;

  constructor(
    /** Y₀. */
    readonly start: Wide,
    readonly step: (k: number) => Step,
  ) {}

  /** Fills the rows up to degree n and no further, since a finite family has no coefficients past its last degree. */
  extend(n: number): this {
    for (let k = this.#degree + 1; k <= n; k++) {
      const step = this.step(k);
      this.rows = withRoom(this.rows, ROW * (n + 1));
      for (let j = 0; j < 3; j++) {
        this.rows[ROW * k + 2 * j] = step[j].hi;
        this.rows[ROW * k + 2 * j + 1] = step[j].lo;
        if (!isModerate(step[j].hi)) this.moderateBelow = Math.min(this.moderateBelow, k);
      }
      if (step[1].hi !== 0) this.symmetricBelow = Math.min(this.symmetricBelow, k);
      this.#degree = k;
    }
    return this;
  }

  /** One coefficient of step k. */
  entry(k: number, column: number): Wide {
    return new Wide(this.rows[ROW * k + column], this.rows[ROW * k + column + 1], 0);
  }

  /** sₙ = C(n) C(n − 2) C(n − 4) …, with s₀ = s₁ = 1. The recurrence of Yₙ / sₙ has C = 1. */
  scale(n: number): Wide {
    const scales = (this.#scales = withRoom(this.#scales, 3 * (n + 1)));
    const read = (k: number): Wide => new Wide(scales[3 * k], scales[3 * k + 1], scales[3 * k + 2]);
    while (this.#scaleCount <= n) {
      const k = this.#scaleCount++;
      const { hi, lo, exponent } = k < 2 ? wide(1) : read(k - 2).times(this.entry(k, COLUMN_C));
      scales[3 * k] = hi;
      scales[3 * k + 1] = lo;
      scales[3 * k + 2] = exponent;
    }
    return read(n);
  }

  /** The k-th diagonal entry of the Jacobi matrix, −B(k) / A(k), for k ≥ 1. */
  diagonal(k: number): number {
    return -this.rows[ROW * k + COLUMN_B] / this.rows[ROW * k + COLUMN_A];
  }

  /** The entry between diagonal entries k − 1 and k: √(C(k) / (A(k) A(k − 1))). It is NaN if there is no real one. */
  offDiagonal(k: number): number {
    const ratio = this.rows[ROW * k + COLUMN_C] / this.rows[ROW * (k - 1) + COLUMN_A];
    const slope = this.rows[ROW * k + COLUMN_A];
    // Two roots, since the square of the entry may be out of range.
    return Math.sqrt(ratio * Math.sign(slope)) / Math.sqrt(Math.abs(slope));
  }
}
