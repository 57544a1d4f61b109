import { addMultiple, dot } from "../vector";

/** A square matrix, as rows. */
export type Matrix = Float64Array[];

/** A v. */
export function multiply(rows: Matrix, v: Float64Array): Float64Array {
  return v.map((_, i) => dot(rows[i], v));
}

/** Aᵀ v. */
export function multiplyTransposed(rows: Matrix, v: Float64Array): Float64Array {
  return rows.reduce((sum, row, i) => addMultiple(sum, v[i], row), new Float64Array(v.length));
}

/** |A| |v|, the size of the terms that make up A v. */
export function multiplySizes(rows: Matrix, v: Float64Array): Float64Array {
  return v.map((_, i) => rows[i].reduce((sum, entry, j) => sum + Math.abs(entry * v[j]), 0));
}

/** Stands in for a pivot of 0. It is far below rounding, so that solutions point along the null space. */
const TINY_PIVOT = 2 ** -200;

/** Gaussian elimination with partial pivoting, for a matrix with entries of about 1. */
export class Elimination {
  /** Whether a pivot was 0. */
  readonly singular: boolean = false;
  private readonly rows: Matrix;
  private readonly order: number[];

  constructor(matrix: Matrix) {
    const rows = (this.rows = matrix.map((row) => row.slice()));
    const order = (this.order = rows.map((_, i) => i));
    const n = rows.length;
    for (let k = 0; k < n; k++) {
      let pivot = k;
      for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[pivot][k])) pivot = i;
      [rows[k], rows[pivot], order[k], order[pivot]] = [rows[pivot], rows[k], order[pivot], order[k]];
      const top = rows[k];
      if (top[k] === 0) [top[k], this.singular] = [TINY_PIVOT, true];
      for (let i = k + 1; i < n; i++) {
        const row = rows[i];
        const factor = (row[k] /= top[k]);
        if (factor !== 0) for (let j = k + 1; j < n; j++) row[j] -= factor * top[j];
      }
    }
  }

  /** A⁻¹ b. */
  solve(b: Float64Array): Float64Array {
    const n = b.length;
    const x = b.map((_, i) => b[this.order[i]]);
    for (let i = 0; i < n; i++) {
      const row = this.rows[i];
      let sum = x[i];
      for (let j = 0; j < i; j++) sum -= row[j] * x[j];
      x[i] = sum;
    }
    for (let i = n - 1; i >= 0; i--) {
      const row = this.rows[i];
      let sum = x[i];
      for (let j = i + 1; j < n; j++) sum -= row[j] * x[j];
      x[i] = sum / row[i];
    }
    return x;
  }
}
