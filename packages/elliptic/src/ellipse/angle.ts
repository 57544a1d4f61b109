import { dd, ddMul, ddProduct, ddSub, requireNumber } from "@lemniscate/core";
import { HalfPi } from "../coefficients/constants";
import { amplitudeOf } from "../incomplete/reduction";
import { carefulAngle } from "../wide/ellipse-angle";
import { arcFromAxis, areOrdinaryAxes, isOrdinaryAngle, quadrant } from "./arc";

/** Halley's method cubes the relative error, so after a step this small none is left. */
const LAST_STEP = 2 ** -19;

/**
 * The θ at which E(θ) reaches this length, for the parameter 1 − kc² and up to half of the complete integral. It takes
 * three steps of Halley's method at most.
 */
function invertE(kc: number, length: number): number {
  if (length === 0) return 0;
  // E² is θ² − m θ⁴ / 3 + … for small m θ², and tends to −m θ⁴ / 4 as m → −∞. A coefficient between the two gives θ to 7%.
  const m = 1 - kc * kc;
  let angle = length * Math.sqrt(2 / (1 + Math.sqrt(1 - 4 * 0.27 * m * length * length)));
  for (;;) {
    const { s, c } = amplitudeOf(angle);
    const y = c * c + kc * kc * (s * s);
    const newtonStep = (arcFromAxis(kc, s, c) - length) * Math.sqrt((c * c + s * s) / y);
    const step = newtonStep / (1 + (0.5 * newtonStep * m * s * c) / y);
    angle -= step;
    if (!(Math.abs(step) > LAST_STEP * angle)) return angle;
  }
}

/** Measures from the axis that is nearest along the curve, so that the angle left to find is π/3 at most. */
function tunedAngle(a: number, b: number, length: number): number {
  const major = Math.max(a, b);
  const { hi, lo } = quadrant(major, Math.min(a, b));
  const quarters = Math.floor(length / (major * (hi + lo)) + 0.5);
  const rest = ddSub(dd(length), ddMul(ddProduct(quarters, major), dd(hi, lo))).hi;
  const angle = quarters & 1 ? invertE(b / a, Math.abs(rest) / a) : invertE(a / b, Math.abs(rest) / b);
  return quarters * HalfPi.High + (quarters * (HalfPi.Middle + HalfPi.Low) + (rest < 0 ? -angle : angle));
}

/**
 * The t at which the curve (a cos t, b sin t) has covered the length s from t = 0: the inverse of `ellipseArcLength`.
 * Equal steps in s give evenly spaced points. Any real s will do, negative or many times round.
 *
 * Within 8 ulp of max(|t|, |s dt/ds|). It is NaN if both semi-axes are 0.
 *
 * @example
 * ```ts
 * ellipseAngleAtLength(5, 3, ellipsePerimeter(5, 3) / 2); // 3.14159265358979…
 * ```
 */
export function ellipseAngleAtLength(a: number, b: number, s: number): number {
  requireNumber("ellipseAngleAtLength", "a", a);
  requireNumber("ellipseAngleAtLength", "b", b);
  requireNumber("ellipseAngleAtLength", "s", s);
  const major = Math.max(Math.abs(a), Math.abs(b));
  const minor = Math.min(Math.abs(a), Math.abs(b));
  if (!(areOrdinaryAxes(major, minor) && isOrdinaryAngle(s / major) && s / major !== 0)) return carefulAngle(a, b, s);
  return Math.sign(s) * tunedAngle(Math.abs(a), Math.abs(b), Math.abs(s));
}
