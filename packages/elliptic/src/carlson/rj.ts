import { dd, ddAdd, ddDiv, ddMul, ddProduct, ddSum, requireNumber, sumError, wide } from "@lemniscate/core";
import { greater, lesser, median } from "../elementary/select";
import { parts, rounded, type Parts } from "../parts";
import { wideRJ } from "../wide/carlson";
import { areModerate, countZeros, Moderate } from "./domain";
import { startAt, type Duplication } from "./duplication";
import { areModerateForRC, rc } from "./rc";
import { rcOfSquare } from "./rc-of-one";
import { rfAlongside } from "./rf";
import { errorOfElementary, errorOfFirstKind, errorOfThirdKind } from "./rounding";
import { enoughForThirdKind, withTail } from "./third-kind-tail";

/** Each factor 4 by which p leads the other arguments costs one more duplication, and its rounding. */
const GREATEST_LEAD = 4096;

/**
 * R_F and R_C are each good to about 2 ulp, and R_J to 4. If cancellation magnifies 2 ulp by more than this, the limit of
 * 6 is in reach, and the rounding errors are worth the time to find.
 */
const GREATEST_GAIN = 3;

/**
 * factor · R_J / 3 for moderate arguments and p > 0, by at most 18 duplications (Carlson, Numer. Algorithms 10, 1995):
 * R_J(x, y, z, p) = 2 R_J(x + λ, y + λ, z + λ, p + λ) + 6 R_C(d², d² + δ),
 * where d = (√p + √x)(√p + √y)(√p + √z), and δ = (p − x)(p − y)(p − z) is the same at every step.
 */
export function rj(state: Duplication): Parts {
  const { x, y, z, p: p0, factor } = state;
  const mean = (x + y + z + 2 * p0) * 0.2;
  const enough = enoughForThirdKind(mean - x, mean - y, mean - z, mean - p0, mean);
  const delta = (p0 - x) * (p0 - y) * (p0 - z);
  let total = 0;
  let weight = 1;
  let sum = 0;
  let lost = 0;
  while (total <= enough) {
    const p = p0 + total;
    const rootX = Math.sqrt(x + total);
    const rootY = Math.sqrt(y + total);
    const rootZ = Math.sqrt(z + total);
    total += rootX * rootY + rootZ * (rootX + rootY);
    // Multiplied out, d is a sum of two parts whose roundings partly average out.
    const even = p * (rootX + rootY + rootZ) + rootX * rootY * rootZ;
    const odd = Math.sqrt(p) * (p0 + total);

    const { hi, lo } = rcOfSquare(2 * weight * factor, even + odd, 2 * odd, delta);
    lost += sumError(sum, hi, sum + hi) + lo;
    sum += hi;
    weight *= 2;
  }
  state.mean = mean;
  state.total = total;
  state.weight = weight;
  return withTail(parts(sum, lost), state);
}

/**
 * R_J for a negative or very large p, or NaN if that is out of range. It trades p for a q among the other arguments, with
 * (p − w)(q − w) = (u − w)(v − w), where w is the one farthest from p (DLMF 19.21.12):
 * (p − w) R_J(p) = 3 R_F − 3 R_C(uv / w, pq / w) − (q − w) R_J(q).
 * These terms cancel near the zero of the principal value, so their factors and their sum are kept in two parts.
 */
function tradedRJ({ x, y, z, p }: Duplication): Parts {
  const least = lesser(lesser(x, y), z);
  const most = greater(greater(x, y), z);
  const u = median(x, y, z);
  const v = p < 0 ? least : most;
  const w = p < 0 ? most : least;
  const gap = ddSum(p, -w);
  const uGap = ddSum(u, -w);
  const inverse = ddDiv(dd(1), gap);
  const q = ddMul(ddAdd(ddMul(ddSum(p, -u), dd(w)), ddMul(uGap, dd(v))), inverse);

  // R_C is homogeneous, so dividing by the largest argument in place of w only leaves a factor.
  const first = (u * v) / most;
  const second = (p / most) * q.hi;
  if (!(areModerateForRC(first, second) && q.hi >= Moderate.Least)) return parts(NaN, NaN);
  const { hi, lo } = rc(first, second);
  const share = p < 0 ? 1 : Math.sqrt(least / most);

  const weight = ddMul(ddMul(uGap, ddSum(w, -v)), inverse);
  const scale = ddMul(dd(3), inverse);
  const state = startAt(x, y, z, weight.hi);
  state.p = q.hi;
  const { hi: third, lo: thirdLow } = rj(state);
  const { hi: symmetric, lo: symmetricLow } = rfAlongside(state, 1);

  const difference = ddSum(symmetric, -share * hi);
  const sum = ddSum(difference.hi, third);
  // R_J varies as a power of q between 0 and −1, so taking −1/2 makes up for most of the rounding of q.
  const qShare = (0.5 * q.lo) / q.hi;
  const repair = weight.hi === 0 ? 0 : (third + thirdLow) * (weight.lo / weight.hi - qShare);
  let low = symmetricLow - share * lo + thirdLow + (difference.lo + sum.lo + repair);
  // The unit of the error never falls to 0 with the sum, since the derivative in p is about half of the R_C term.
  const size = greater(Math.abs(sum.hi + low), 0.5 * hi);
  if (p < 0 && symmetric + hi + 2 * Math.abs(third) > GREATEST_GAIN * size) {
    low += errorOfElementary(parts(hi, p), state).hi + hi * qShare;
    low -= third * errorOfThirdKind(state).hi;
    if (symmetric > 0.5 * GREATEST_GAIN * size) low -= symmetric * errorOfFirstKind(state).hi;
  }
  const value = ddProduct(sum.hi, scale.hi);
  return parts(value.hi, value.lo + (low * scale.hi + (sum.hi + low) * scale.lo));
}

function carefulRJ(x: number, y: number, z: number, p: number): number {
  if (!(x >= 0 && y >= 0 && z >= 0) || Number.isNaN(p)) return NaN;
  if (p === 0 || countZeros(x, y, z) > 1) return p < 0 ? -Infinity : Infinity;
  if (Math.max(x, y, z, Math.abs(p)) === Infinity) return 0;
  return wideRJ(wide(x), wide(y), wide(z), wide(p)).toNumber();
}

/**
 * Carlson's integral of the third kind, R_J = (3/2) ∫ dt / ((t + p) √((t + x)(t + y)(t + z))) from 0 to ∞
 * (DLMF 19.16.2).
 *
 * Within 6 ulp for x, y, z ≥ 0. For p < 0 it is the Cauchy principal value, which has a zero, so the unit is the ulp of
 * max(|R_J|, |p ∂R_J/∂p|). It is infinite if p is 0 or two of the others are, and NaN if one of those is negative.
 *
 * @example
 * ```ts
 * carlsonRJ(0, 1, 2, 3); // 0.77688623778582…
 * ```
 */
export function carlsonRJ(x: number, y: number, z: number, p: number): number {
  requireNumber("carlsonRJ", "x", x);
  requireNumber("carlsonRJ", "y", y);
  requireNumber("carlsonRJ", "z", z);
  requireNumber("carlsonRJ", "p", p);
  if (!(areModerate(x, y, z) && Math.abs(p) >= Moderate.Least && Math.abs(p) <= Moderate.Most))
    return carefulRJ(x, y, z, p);
  const state = startAt(x, y, z, 3);
  state.p = p;
  const value = rounded(p > 0 && p <= GREATEST_LEAD * (x + y + z) ? rj(state) : tradedRJ(state));
  return Number.isNaN(value) ? carefulRJ(x, y, z, p) : value;
}
