import { requireNumber, sumError, upperHalf, wide } from "@lemniscate/core";
import { arctangentExcess } from "../coefficients/polynomials";
import { logarithmOfRoot } from "../elementary/logarithm";
import { overRoot } from "../elementary/roots";
import { parts, rounded, type Parts } from "../parts";
import { wideRC } from "../wide/carlson";

/** Up to this ratio (x − y) / |y|, three duplications bring the arguments within the reach of the series. */
const LOGARITHMIC_FROM = 90;

/** Whether `rc` takes these, with no product out of range. */
export function areModerateForRC(x: number, y: number): boolean {
  const size = Math.abs(y);
  return (x === 0 || x >= 1e-140) && size >= 1e-140 && x + size <= 1e140;
}

/** ln((√x + √(x − y)) / √|y|) / √(x − y), for either sign of y (DLMF 19.2.19, 19.2.20). */
function byLogarithm({ hi: x, lo: y }: Parts): Parts {
  const gap = x - y;
  const logarithm = logarithmOfRoot((x + gap + 2 * Math.sqrt(x * gap)) / Math.abs(y), 0);
  const { hi, lo } = overRoot(logarithm.hi, logarithm.lo, gap, sumError(x, -y, gap));
  return parts(hi, lo);
}

/**
 * Three duplications (DLMF 19.26.18), each of which halves the angle of an arctangent or area tangent, and then its
 * series. A principal value is √(x / (x − y)) R_C(x − y, −y) (DLMF 19.2.20).
 */
function byDuplication({ hi: x, lo: y }: Parts): Parts {
  const principal = y < 0;
  const gap = principal ? x : x - y;
  const first = principal ? x - y : x;
  const size = Math.abs(y);
  const root1 = Math.sqrt(size * first);
  const once = 2 * (size + root1);
  const root2 = Math.sqrt(once * (once + gap));
  const twice = 2 * (once + root2);
  const root3 = Math.sqrt(twice * (twice + gap));
  const second = 2 * (twice + root3);
  // The sums lose the most to rounding, and each later step multiplies that by about 4. The last two have terms of like
  // size, so one subtraction finds nearly all that they lost.
  const lost = 8 * (once - (once + root2 - root2)) + 2 * (twice - (twice + root3 - root3));

  // A 26-bit guess at a root has an exact square, which shows how far off it is.
  const inverse = 1 / (second + gap);
  const guess = upperHalf(Math.sqrt(second + gap) * inverse);
  let miss = 1 - guess * guess * second - guess * guess * (gap + lost);
  let factor = 8;
  if (principal) {
    const share = upperHalf(Math.sqrt(Math.abs(x) / first));
    const shareMiss = x > 0 ? (x - share * share * x + share * share * y) / x : 0;
    miss += shareMiss - miss * shareMiss;
    factor *= share;
  }
  const series = arctangentExcess(-gap * inverse);
  const repair = (1 + series) * miss * (0.5 + 0.375 * miss);
  return parts(factor * guess, factor * guess * (series + repair));
}

/** R_C, where `areModerateForRC(x, y)`. */
export function rc(x: number, y: number): Parts {
  // The arguments go in by the record in which the result comes back.
  const record = parts(x, y);
  return x - y > LOGARITHMIC_FROM * Math.abs(y) ? byLogarithm(record) : byDuplication(record);
}

function carefulRC(x: number, y: number): number {
  if (!(x >= 0) || Number.isNaN(y)) return NaN;
  if (y === 0) return Infinity;
  return x === Infinity || Math.abs(y) === Infinity ? 0 : wideRC(wide(x), wide(y)).toNumber();
}

/**
 * Carlson's degenerate integral R_C = ½ ∫ dt / ((t + y) √(t + x)) from 0 to ∞ (DLMF 19.2.17), which covers the inverse
 * circular and hyperbolic functions.
 *
 * Within 3 ulp for x ≥ 0; for y < 0 it is the Cauchy principal value. It is Infinity at y = 0, and NaN for x < 0.
 *
 * @example
 * ```ts
 * carlsonRC(0, 0.25); // 3.14159265358979…
 * ```
 */
export function carlsonRC(x: number, y: number): number {
  requireNumber("carlsonRC", "x", x);
  requireNumber("carlsonRC", "y", y);
  return areModerateForRC(x, y) ? rounded(rc(x, y)) : carefulRC(x, y);
}
