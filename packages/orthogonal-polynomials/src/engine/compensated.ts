// The recurrence with its rounding errors carried along. They obey the same recurrence, driven by what each step
// loses, and adding them at the end gives the result of working in twice the precision.
import { ddSum, exponentOf, powerOfTwo, productError, scaleByPowerOfTwo, scaled, sumError } from "@lemniscate/core";
import type { Wide } from "@lemniscate/core";
import { COLUMN_A, COLUMN_B, COLUMN_C, isModerate, ROW, type Table } from "./table";
import { taylor, unboundedSum } from "./unbounded";

/** What A x + B loses by rounding, that of A and B included, for the row that starts at i. */
function factorError(rows: Float64Array, i: number, x: number): number {
  const a = rows[i + COLUMN_A];
  const b = rows[i + COLUMN_B];
  const product = a * x;
  const error = productError(a, x, product) + rows[i + COLUMN_A + 1] * x;
  return b === 0 ? error : error + sumError(product, b, product + b) + rows[i + COLUMN_B + 1];
}

/** What t y − c z loses by rounding. */
function differenceError(t: number, y: number, c: number, z: number): number {
  const first = t * y;
  const second = c * z;
  return productError(t, y, first) - productError(c, z, second) + sumError(first, -second, first - second);
}

/** Yₙ(x) for any x but NaN. `values` receives Y₁(x) to Yₙ(x). */
export function compensatedValue(table: Table, n: number, x: number, values?: Float64Array): Wide {
  if (!isModerate(x) || n >= table.moderateBelow) return taylor(table, n, x, 0, 0, values)[0];
  const { rows, start } = table;
  let current = start.hi;
  let error = start.lo;
  let exponent = start.exponent;
  let previous = 0;
  let previousError = 0;
  for (let k = 1; k <= n; k++) {
    const i = ROW * k;
    const t = rows[i + COLUMN_A] * x + rows[i + COLUMN_B];
    const c = rows[i + COLUMN_C];
    // With large parameters A x + B cancels, and its error is too large to leave out of the errors' own recurrence.
    const tLow = factorError(rows, i, x);
    const lost = differenceError(t, current, c, previous) + (tLow * current - rows[i + COLUMN_C + 1] * previous);
    const next = t * current - c * previous;
    const nextError = (t + tLow) * error + (lost - c * previousError);
    previous = current;
    previousError = error;
    current = next;
    error = nextError;
    // The errors are themselves rounded. Folding them in now and then keeps them, and so that rounding, small.
    if (k % 256 === 0) {
      const folded = current + error;
      const foldedPrevious = previous + previousError;
      error -= folded - current;
      previousError -= foldedPrevious - previous;
      current = folded;
      previous = foldedPrevious;
    }
    // A moderate step changes the size by less than 1e61, which leaves room for the low parts on either side.
    const size = Math.abs(current) + Math.abs(previous);
    if (size > 1e100 || (size < 1e-100 && size > 0)) {
      const shift = exponentOf(size);
      const scale = powerOfTwo(-shift);
      current *= scale;
      error *= scale;
      previous *= scale;
      previousError *= scale;
      exponent += shift;
    }
    if (values) values[k] = exponent ? scaleByPowerOfTwo(current + error, exponent) : current + error;
  }
  return scaled(ddSum(current, error), exponent);
}

/** Σ cₖ Yₖ(x) for finite coefficients, by Clenshaw's bₖ₋₁ = cₖ₋₁ + (A(k) x + B(k)) bₖ − C(k + 1) bₖ₊₁. */
export function compensatedSum(table: Table, coefficients: ArrayLike<number>, x: number): Wide {
  const { rows } = table;
  const n = coefficients.length - 1;
  let inRange = isModerate(x) && n < table.moderateBelow;
  let current = coefficients[n];
  let error = 0;
  let previous = 0;
  let previousError = 0;
  let c = 0;
  let cLow = 0;
  for (let k = n; k > 0 && inRange; k--) {
    // With a smaller bₖ, the low parts of its products with moderate numbers could underflow.
    inRange = Math.abs(current) > 1e-220 || current === 0;
    const i = ROW * k;
    const t = rows[i + COLUMN_A] * x + rows[i + COLUMN_B];
    const difference = t * current - c * previous;
    const next = difference + coefficients[k - 1];
    const tLow = factorError(rows, i, x);
    const lost = differenceError(t, current, c, previous) + (tLow * current - cLow * previous);
    const nextError = (t + tLow) * error + (lost + sumError(difference, coefficients[k - 1], next) - c * previousError);
    previous = current;
    previousError = error;
    current = next;
    error = nextError;
    c = rows[i + COLUMN_C];
    cLow = rows[i + COLUMN_C + 1];
  }
  return inRange && Number.isFinite(current + error)
    ? scaled(ddSum(current, error)).times(table.start)
    : unboundedSum(table, coefficients, x);
}
