// The Jacobi functions from one function w(u) that satisfies w′² = 4w (w + α)(w + β), a shifted Weierstrass ℘
// (DLMF 23.6.ii). For m < 1, w = cs², α = 1 and β = mc; for m > 1, w = ds², α = m and β = −mc. Every step below adds
// only positive terms, so small values of cn and dn keep their relative accuracy.
import { upperHalf } from "@lemniscate/core";
import { HalfPi } from "../coefficients/constants";
import { arctangentExcess, weierstrassSeries } from "../coefficients/polynomials";
import { greater, lesser, select } from "../elementary/select";
import { isOrdinary, type Parameter } from "../parameter";
import { parts, type Parts } from "../parts";
import { quarterPeriod } from "./period";
import type { JacobiValues } from "./values";

/** The nearest pole is at least π / √max(α, β) away, so up to this v² max(α, β) the series is good to 3e-17. */
const SERIES_REACH = 0.86;

/** tan²(π/8). */
const EIGHTH = 3 - 2 * Math.SQRT2;

/** v² w(v) from a = αv² and b = βv², for v up to half a quarter period: by the series at v / 2ⁿ, then n ≤ 5 doublings. */
function scaledW({ hi: a, lo: b }: Parts): Parts {
  let doublings = 0;
  for (; a > SERIES_REACH || b > SERIES_REACH; doublings++) {
    a *= 0.25;
    b *= 0.25;
  }
  const sum = a + b;
  const invariant2 = ((a - b) * (a - b) + a * b) * (1 / 15);
  const invariant3 = sum * (b - 2 * a) * (a - 2 * b) * (1 / 189);
  let h = 1 + (weierstrassSeries(invariant2, invariant3) - sum * (1 / 3));
  for (; doublings > 0; doublings--) {
    const top = h * h - a * b;
    h = (top * top) / (h * (h + a) * (h + b));
    a *= 4;
    b *= 4;
  }
  return parts(h, 0);
}

/**
 * Writes the functions at u, which it finds in `values.am`, and tells whether it could: |u| must be under 2²⁵ quarter
 * periods, and u² must not underflow. For m > 1 the amplitude swings to and fro, and cn and dn change places.
 */
export function tunedJacobi(values: JacobiValues, parameter: Parameter): boolean {
  const u = values.am;
  const { m, mc } = parameter;
  const swings = mc < 0;
  const alpha = swings ? m : 1;
  const beta = Math.abs(mc);
  if (!isOrdinary(beta)) return false;
  const { hi, lo } = quarterPeriod(parameter);
  const size = Math.abs(u);
  if (!(size >= 1e-100 && size <= 2 ** 25 * (hi + lo))) return false;

  const quarters = (size / (hi + lo) + 0.5) | 0;
  const high = upperHalf(hi + lo);
  const v = size - quarters * high - quarters * (hi - high + lo);
  const x = v * v;
  const h = scaledW(parts(alpha * x, beta * x)).hi;

  // w = below / above. A quarter period takes w to αβ / w.
  const odd = quarters & 1;
  const above = select(odd, h, x);
  const below = select(odd, alpha * beta * x, h);
  const total = below + alpha * above;
  const rest = below + beta * above;

  const quadrant = quarters - +(v < 0);
  const sign = 1 - 2 * +(u < 0);
  const sineSign = sign * (1 - (quadrant & 2));
  const crossing = (1 - ((quadrant + 1) & 2)) * Math.sqrt(below / total);
  const positive = Math.sqrt(rest / total);
  values.sn = sineSign * Math.sqrt(above / total);
  values.cn = swings ? positive : crossing;
  values.dn = swings ? crossing : positive;

  // The amplitude is base · π/2 + direction · arctan t, where t is brought within tan(π/8) of 0.
  const adjacent = swings ? rest : below;
  const steep = +(above > adjacent);
  const square = lesser(above, adjacent) / greater(above, adjacent);
  const falling = swings ? 0 : quadrant & 1;
  const direction = 1 - 2 * (falling ^ steep);
  const middling = +(square > EIGHTH);
  const base = (swings ? 0 : quadrant + falling) + (0.5 * middling - steep) * direction;
  const root = Math.sqrt(square);
  const t = (root - middling) / (middling * root + 1);
  const low = direction * t * arctangentExcess(t * t) + base * (HalfPi.Middle + HalfPi.Low);
  values.am = (swings ? sineSign : sign) * (base * HalfPi.High + (direction * t + low));
  return true;
}
