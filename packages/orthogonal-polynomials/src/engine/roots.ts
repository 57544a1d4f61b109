// The roots of Yₙ are the eigenvalues of its Jacobi matrix. Sturm counts put each in an interval of its own, so that
// none is lost or found twice, and Newton's method finishes. Unlike a QR sweep, this keeps tiny roots to full
// relative accuracy.
import { exponentOf, powerOfTwo, scaleByPowerOfTwo, Wide } from "@lemniscate/core";
import { compensatedValue } from "./compensated";
import { COLUMN_A, type Table } from "./table";

/** After a Newton step this small, relative to x, the next would be lost in the rounding of plain doubles. */
const SETTLED = 1e-13;

/** Enough halvings to go from the largest double to the smallest. */
const MAX_STEPS = 2200;

/** The Jacobi matrix of degree n, divided by a power of two so that its eigenvalues lie in (−1, 1). */
class JacobiMatrix {
  /** The power of two. */
  readonly exponent: number;
  /** What the last `probe` found: the monic polynomial's Newton step, and its slope, as slope · 2^slopeExponent. */
  step = NaN;
  slope = NaN;
  slopeExponent = 0;
  readonly #diagonal: Float64Array;
  readonly #squares: Float64Array;

  constructor(table: Table, n: number) {
    const diagonal = Float64Array.from({ length: n }, (_, k) => table.diagonal(k + 1));
    const beside = diagonal.map((_, k) => (k ? table.offDiagonal(k + 1) : 0));
    // Gershgorin's bound.
    const bound = diagonal.reduce((most, d, k) => Math.max(most, Math.abs(d) + beside[k] + (beside[k + 1] ?? 0)), 0);
    this.exponent = exponentOf(bound || 1) + 2;
    this.#diagonal = diagonal.map((d) => scaleByPowerOfTwo(d, -this.exponent));
    this.#squares = beside.map((b) => scaleByPowerOfTwo(b, -this.exponent) ** 2);
  }

  /** The number of eigenvalues below x: that of the agreements in sign along p₀(x), …, pₙ(x). */
  probe(x: number): number {
    const diagonal = this.#diagonal;
    const squares = this.#squares;
    let value = 1;
    let before = 0;
    let slope = 0;
    let slopeBefore = 0;
    let exponent = 0;
    let changes = 0;
    for (let k = 0; k < diagonal.length; k++) {
      const t = x - diagonal[k];
      const next = t * value - squares[k] * before;
      const nextSlope = t * slope + (value - squares[k] * slopeBefore);
      changes += +(next < 0) ^ +(value < 0);
      before = value;
      value = next;
      slopeBefore = slope;
      slope = nextSlope;
      // With every root in (−1, 1) the values can at most double in a step, and mostly shrink.
      const size = Math.abs(value) + Math.abs(before);
      if (size > 1e100 || size < 1e-30) {
        const shift = Math.max(-1000, exponentOf(size || 1) - 300);
        const scale = powerOfTwo(-shift);
        value *= scale;
        before *= scale;
        slope *= scale;
        slopeBefore *= scale;
        exponent += shift;
      }
    }
    this.step = value / slope;
    this.slope = slope;
    this.slopeExponent = exponent;
    return diagonal.length - changes;
  }

  /** The only eigenvalue between low and high, which has `index` others below it. */
  eigenvalue(index: number, low: number, high: number): number {
    let x = (low + high) / 2;
    let lastStep = Infinity;
    // Where roots crowd together, a step must also be small beside the gaps between them.
    const gap = high - low;
    for (let i = 0; i < MAX_STEPS && low < x && x < high; i++) {
      if (this.probe(x) > index) high = x;
      else low = x;
      const next = x - this.step;
      const size = Math.abs(this.step);
      if (size <= Math.min(SETTLED * Math.abs(x), 1e-6 * gap) && low <= next && next <= high) return next;
      // Far from the roots, Newton's steps on a polynomial of high degree hardly shrink.
      x = low < next && next < high && size < lastStep / 2 ? next : (low + high) / 2;
      lastStep = size;
    }
    return x;
  }
}

/** The roots of Yₙ, ascending, for a table whose Jacobi matrix is real. */
export function findRoots(table: Table, n: number): Float64Array {
  const roots = new Float64Array(n);
  const matrix = new JacobiMatrix(table, n);
  const unscale = (x: number): number => scaleByPowerOfTwo(x, matrix.exponent);
  let leading = table.start;
  for (let k = 1; k <= n; k++) leading = leading.times(table.entry(k, COLUMN_A));

  /** Newton steps on compensated values, which remove the rounding of the matrix. One is nearly always enough. */
  const polish = (scaled: number): number => {
    let x = unscale(scaled);
    for (let i = 0; i < 8; i++) {
      if (i) matrix.probe(scaleByPowerOfTwo(x, -matrix.exponent));
      const slope = new Wide(matrix.slope, 0, matrix.slopeExponent + (n - 1) * matrix.exponent);
      const step = compensatedValue(table, n, x).over(leading.times(slope)).toNumber();
      // A larger step comes from roots too close to tell apart, where the slope means nothing.
      if (!(Math.abs(step) < unscale(SETTLED))) break;
      x -= step;
      if (Math.abs(step) <= 4 * Number.EPSILON * Math.abs(x)) break;
    }
    return x;
  };

  // Each interval holds the roots from index `first` up to, but without, `last`.
  const symmetric = n < table.symmetricBelow;
  const intervals = [symmetric ? [0, 1, Math.ceil(n / 2), n] : [-1, 1, 0, n]];
  for (const [low, high, first, last] of intervals) {
    const middle = (low + high) / 2;
    if (last - first === 1) roots[first] = polish(matrix.eigenvalue(first, low, high));
    else if (middle === low || middle === high) roots.fill(unscale(middle), first, last);
    else if (first < last) {
      const split = Math.max(first, Math.min(last, matrix.probe(middle)));
      intervals.push([low, middle, first, split], [middle, high, split, last]);
    }
  }
  for (let i = 0; symmetric && 2 * i + 1 < n; i++) roots[i] = -roots[n - 1 - i];
  return roots.sort();
}
