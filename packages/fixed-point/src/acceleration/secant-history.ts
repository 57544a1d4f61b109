import { norm } from "@lemniscate/core";
import { addMultiple, divide, dot } from "../vector";

/** A new change in the residual must stick out this far from the span of the old ones, or the oldest is forgotten. */
const INDEPENDENCE = 1e-9;

/** Makes v orthogonal to an orthonormal basis, in place, and returns its coordinates. */
export function orthogonalize(v: Float64Array, basis: readonly Float64Array[]): number[] {
  const sweep = (): number[] =>
    basis.map((unit) => {
      const part = dot(unit, v);
      addMultiple(v, -part, unit);
      return part;
    });
  const coordinates = sweep();
  // Where three digits or more have cancelled, what is left is no longer orthogonal. Twice is enough (Kahan).
  return norm(v) > norm(coordinates) / 1024 ? coordinates : sweep().map((part, i) => part + coordinates[i]);
}

function rotate(a: Float64Array, b: Float64Array, cosine: number, sine: number): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i];
    a[i] = cosine * first + sine * b[i];
    b[i] = cosine * b[i] - sine * first;
  }
}

/**
 * The last few changes in the residual g(x) − x, as a QR factorization, with the changes in g(x) that went with them
 * (Walker and Ni 2011). It holds 2 × depth vectors, and each operation takes O(depth × dimension) time.
 */
export class SecantHistory {
  /** The columns of Q. */
  private readonly q: Float64Array[] = [];
  /** The columns of R. */
  private readonly r: number[][] = [];
  private readonly imageChanges: Float64Array[] = [];
  /** The lengths that the changes were divided by. */
  private readonly lengths: number[] = [];
  /** How many times over the extrapolations so far have taken in the rounding errors of g. */
  amplification = 0;

  constructor(private readonly depth: number) {}

  clear(): void {
    this.q.length = this.r.length = this.imageChanges.length = this.lengths.length = 0;
  }

  /** Records a pair of changes, and takes over both arrays. The change in the residual must not be 0. */
  add(residualChange: Float64Array, imageChange: Float64Array): void {
    const length = norm(residualChange);
    divide(residualChange, length);
    if (this.q.length === this.depth) this.forgetOldest();
    for (;;) {
      const remainder = residualChange.slice();
      const column = orthogonalize(remainder, this.q);
      const height = norm(remainder);
      if (height > INDEPENDENCE) {
        this.q.push(divide(remainder, height));
        this.r.push([...column, height]);
        this.imageChanges.push(divide(imageChange, length));
        this.lengths.push(length);
        return;
      }
      this.forgetOldest();
    }
  }

  /** Drops the first column, and restores R to triangular form by Givens rotations. */
  private forgetOldest(): void {
    const { q, r } = this;
    r.shift();
    this.imageChanges.shift();
    this.lengths.shift();
    for (let i = 0; i < r.length; i++) {
      const radius = Math.hypot(r[i][i], r[i][i + 1]);
      const [cosine, sine] = [r[i][i] / radius, r[i][i + 1] / radius];
      for (const column of r.slice(i)) {
        [column[i], column[i + 1]] = [
          cosine * column[i] + sine * column[i + 1],
          cosine * column[i + 1] - sine * column[i],
        ];
      }
      r[i].pop();
      rotate(q[i], q[i + 1], cosine, sine);
    }
    q.pop();
  }

  /** The image, corrected by the combination of past changes that best cancels its residual. */
  extrapolate(image: Float64Array, residual: Float64Array): Float64Array {
    const weights = this.q.map((unit) => dot(unit, residual));
    const result = image.slice();
    for (let j = weights.length - 1; j >= 0; j--) {
      weights[j] /= this.r[j][j];
      for (let i = 0; i < j; i++) weights[i] -= weights[j] * this.r[j][i];
      addMultiple(result, -weights[j], this.imageChanges[j]);
      this.amplification += Math.abs(weights[j]) / this.lengths[j];
    }
    return result;
  }
}
