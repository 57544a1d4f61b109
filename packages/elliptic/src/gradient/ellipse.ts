// The curve (a cos t, b sin t) has the speed v = √(a² sin²t + b² cos²t). So a length has the derivatives a ∫ sin²t dt / v in a
// and b ∫ cos²t dt / v in b, and the second is the first with the axes exchanged and t measured from π/2.
import { requireNumber } from "@lemniscate/core";
import { carlsonRD } from "../carlson/rd";
import { carlsonRF } from "../carlson/rf";
import { D_TABLE } from "../coefficients/d-table";
import { ellipticD } from "../complete/d";
import { lookUpAt } from "../complete/table";
import { greater, lesser, select } from "../elementary/select";
import { quadrant } from "../ellipse/arc";
import { ellipseArcLength as valueOfArc, ellipsePerimeter as valueOfPerimeter } from "../ellipse/length";
import { isOrdinary } from "../parameter";
import { rounded } from "../parts";
import type { Gradient } from "./modulus";

/** A ratio of the axes beyond this changes no derivative that is above 1e-290. */
const THINNEST = 1e300;

/** The derivative of a quadrant's length in one axis: kc · D(kc), where kc is that axis over the other. */
function quadrantSlope(kc: number): number {
  if (isOrdinary(kc * kc)) return kc * rounded(lookUpAt(D_TABLE, kc * kc));
  return kc > 1 ? 1 : kc === 0 ? 0 : kc * ellipticD({ kc });
}

/** @noinline */
function thinPerimeter(a: number, b: number): Gradient<"a" | "b"> {
  const value = valueOfPerimeter(a, b);
  return {
    value,
    a: (a < 0 ? -4 : 4) * quadrantSlope(Math.abs(a / b)),
    b: (b < 0 ? -4 : 4) * quadrantSlope(Math.abs(b / a)),
  };
}

/**
 * The perimeter of an ellipse with its derivatives in the semi-axes. Within 32 units. Those are NaN if both axes are 0 or
 * infinite.
 *
 * @example
 * ```ts
 * ellipsePerimeter(1, 1).a; // 3.14159265358979…
 * ```
 */
export function ellipsePerimeter(a: number, b: number): Gradient<"a" | "b"> {
  requireNumber("ellipsePerimeter", "a", a);
  requireNumber("ellipsePerimeter", "b", b);
  const major = greater(Math.abs(a), Math.abs(b));
  const minor = lesser(Math.abs(a), Math.abs(b));
  if (!(minor > 1e-20 * major)) return thinPerimeter(a, b);
  const kc = minor / major;
  const second = rounded(quadrant(major, minor));
  // The perimeter is homogeneous of degree 1, so the derivative in the minor axis gives that in the major one.
  const inMinor = kc * rounded(lookUpAt(D_TABLE, kc * kc));
  const inMajor = second - kc * inMinor;
  const isA = +(Math.abs(a) === major);
  return {
    value: major * (4 * second),
    a: (a < 0 ? -4 : 4) * select(isA, inMajor, inMinor),
    b: (b < 0 ? -4 : 4) * select(isA, inMinor, inMajor),
  };
}

/** kc ∫ sin²θ dθ / √(cos²θ + kc² sin²θ), from 0 to the angle with this sine and cosine (DLMF 19.25.13). */
function sineIntegral(kc: number, s: number, c: number): number {
  if (kc === 0) return 0;
  // The arguments are divided by a scale that keeps all three within the range of doubles.
  const scale = 1 + kc * Math.abs(s);
  const share = (kc * s) / scale;
  const x = (c * c) / scale;
  return (share * s * s * (carlsonRD(x, x + share * kc * s, 1 / scale) / Math.sqrt(scale))) / 3;
}

/** ∫ cos²θ dθ / √(cos²θ + kc² sin²θ) likewise. It is F − D, which does not cancel up to π/4. */
function cosineIntegral(kc: number, s: number, c: number): number {
  const scale = 1 + kc * Math.abs(s);
  const x = (c * c) / scale;
  const y = x + ((kc * s) / scale) * kc * s;
  return (s * (carlsonRF(x, y, 1 / scale) - (s * s * (carlsonRD(x, y, 1 / scale) / scale)) / 3)) / Math.sqrt(scale);
}

/**
 * `sineIntegral` between two angles, whose sines and cosines are given. Each end is measured from the
 * nearest zero of the integrand, so that the difference cancels no more than the rounding of the ends allows.
 */
function betweenEnds(kc: number, t0: number, s0: number, c0: number, t1: number, s1: number, c1: number): number {
  const sine0 = c0 < 0 ? -s0 : s0;
  const sine1 = c1 < 0 ? -s1 : s1;
  // The sine is near enough to the reduced angle to leave no doubt about the number of turns.
  const turns = Math.round((t1 - sine1) / Math.PI) - Math.round((t0 - sine0) / Math.PI);
  const ends = sineIntegral(kc, sine1, c1) - sineIntegral(kc, sine0, c0);
  return turns === 0 ? ends : ends + 2 * turns * quadrantSlope(kc);
}

function speed(a: number, b: number, s: number, c: number): number {
  // An infinite axis adds nothing where its factor is exactly 0.
  const x = s === 0 ? 0 : a * s;
  const square = x * x + b * c * (b * c);
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, b * c);
}

/**
 * The length of an arc of (a cos t, b sin t), with its derivatives in the semi-axes and in both ends. Within 32 units. The one
 * exception is the derivative in b where |a / b| > 1e20, for a short arc within 1e-10 of t = 0, which can be ln |a / b| units off.
 *
 * @example
 * ```ts
 * const { t0, t1, a } = ellipseArcLength(5, 3, 0, Math.PI / 2);
 * [t0, t1]; // [-3, 5]
 * a; // 0.8719389737665…
 * ```
 */
export function ellipseArcLength(a: number, b: number, t0: number, t1: number): Gradient<"a" | "b" | "t0" | "t1"> {
  const value = valueOfArc(a, b, t0, t1);
  if (Number.isNaN(value)) return { value, a: NaN, b: NaN, t0: NaN, t1: NaN };
  const s0 = Math.sin(t0);
  const c0 = Math.cos(t0);
  const s1 = Math.sin(t1);
  const c1 = Math.cos(t1);
  const ratio = Math.min(Math.abs(a / b), THINNEST);
  const inverse = Math.min(Math.abs(b / a), THINNEST);
  const inA = betweenEnds(ratio, t0, s0, c0, t1, s1, c1);
  // Measured from π/2, a short arc near t = 0 would cancel by 1 / t or its logarithm. From 0 it cancels by ln(t · a / b).
  const farther = Math.max(Math.abs(t0), Math.abs(t1));
  const isNearZero = b !== 0 && farther * (1 + ratio * farther) < Math.PI / 4;
  const inB = isNearZero
    ? cosineIntegral(ratio, s1, c1) - cosineIntegral(ratio, s0, c0)
    : betweenEnds(inverse, t0 - Math.PI / 2, -c0, s0, t1 - Math.PI / 2, -c1, s1);
  return { value, a: a < 0 ? -inA : inA, b: b < 0 ? -inB : inB, t0: -speed(a, b, s0, c0), t1: speed(a, b, s1, c1) };
}
