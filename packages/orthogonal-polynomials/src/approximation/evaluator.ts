import { valueAt } from "./series";
import { toValues } from "./transform";

/** Up to this many terms, Clenshaw's recurrence is as quick as interpolation. */
const SHORT_SERIES = 256;

/** With four grid points to each half wave of the last term, this many neighbours give a value to rounding. */
const NEIGHBOURS = 40;

/**
 * A function that gives the series at t in a time that does not depend on its length. With t = cos θ the series is a sum
 * of cosines, so one transform tabulates it on an even grid in θ, where the barycentric formula interpolates it locally
 * (Boyd, J. Comput. Phys. 103, 1992).
 */
export function evaluatorOf(c: Float64Array): (t: number) => number {
  if (c.length <= SHORT_SERIES) return (t) => valueAt(c, t);
  const n = 1 << Math.ceil(Math.log2(4 * c.length));
  const values = toValues(c, n);
  // The weights of evenly spaced points are binomial coefficients of alternating sign.
  const weights = [1];
  for (let j = 1; j < NEIGHBOURS; j++) weights.push((-weights[j - 1] * (NEIGHBOURS - j)) / j);

  return (t) => {
    // Measuring the angle from the nearest multiple of π/2 keeps the digits of t.
    const central = Math.abs(t) < Math.SQRT1_2;
    const origin = central ? n / 2 : t > 0 ? 0 : n;
    const offset = (central ? -Math.asin(t) : Math.sign(t) * Math.acos(Math.min(1, Math.abs(t)))) * (n / Math.PI);
    const first = Math.floor(offset) - NEIGHBOURS / 2 + 1;
    let top = 0;
    let bottom = 0;
    for (let j = 0; j < NEIGHBOURS; j++) {
      // The cosines are even about both ends of the grid.
      const value = values[n - Math.abs(n - Math.abs(origin + first + j))];
      const distance = offset - (first + j);
      if (Math.abs(distance) < 1e-100) return value;
      top += (weights[j] / distance) * value;
      bottom += weights[j] / distance;
    }
    return top / bottom;
  };
}
