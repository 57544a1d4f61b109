import { dd, DD_PI, ddDiv, ddMul, ddSqrt, ddSub, ddSum, requireNumber, wide } from "@lemniscate/core";
import { weightedIntegral } from "../complete/weighted-mean";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../parameter";
import { parts, type Parts } from "../parts";
import { wideAgm, wideHalfPi } from "../wide/agm";
import { pointAt, reduceAmplitude } from "../wide/amplitude";
import { wideWeightedMean } from "../wide/complete";
import type { WideParameter } from "../wide/parameter";
import { atAmplitude, type AmplitudeFunction } from "./amplitude";
import { deltaSquared } from "./delta";
import type { Amplitude } from "./reduction";

/**
 * Λ₀ = (2/π) √p sin φ cel(kc, p, 1, mc), with p = 1 + m tan²φ, has none of the definition's cancellation. Its many
 * factors are multiplied in double-double.
 */
function tunedLambda(amplitude: Amplitude, parameter: Parameter): Parts {
  const { m, mc, mcLow } = parameter;
  const { turns, s, c } = amplitude;
  // The factor s must leave room for the low parts of its products.
  if (!isOrdinary(mc) || (m < 0 && turns !== 0) || Math.abs(s) < 1e-200) return parts(NaN, 0);
  const exactM = ddSub(dd(1), dd(mc, mcLow));
  const p = deltaSquared(amplitude, m, exactM.hi - m + exactM.lo) / (c * c);
  const factor = ddMul(ddSqrt(ddDiv(dd(p), ddSum(c * c, s * s))), ddDiv(dd(2 * s), DD_PI));
  const integral = weightedIntegral(parameter, p, 1, mc / p);
  const value = ddMul(factor, ddSum(integral.hi, integral.lo));
  return parts(2 * turns, value.hi);
}

function carefulLambda(phi: number, parameter: WideParameter | number): number {
  if (phi === 0 && parameter === -Infinity) return phi;
  if (typeof parameter === "number" || parameter.mc.sign() < 0) return NaN;
  const { m, mc } = parameter;
  if (phi === 0) return phi;
  if (!Number.isFinite(phi)) return m.sign() < 0 ? NaN : phi;
  if (mc.sign() === 0) return wide(phi).over(wideHalfPi()).toNumber();

  const { turns, s, c } = reduceAmplitude(phi);
  const point = pointAt(s, c.squared(), { m: mc, mc: m });
  if (!point || (turns.sign() !== 0 && m.sign() < 0)) return NaN;
  if (point.y.sign() === 0) return point.s.sign();
  const p = point.y.over(point.x);
  const mean = wideWeightedMean(mc, p, wide(1), mc.over(p));
  return p
    .sqrt()
    .times(s)
    .times(mean)
    .over(wideAgm(wide(1), mc.sqrt()))
    .plus(turns.times(2))
    .toNumber();
}

export const LAMBDA: AmplitudeFunction = { tuned: tunedLambda, careful: carefulLambda };

/**
 * Heuman's lambda function Λ₀ = (2/π) (E F′(φ) + K E′(φ) − K F′(φ)), where a prime stands for the complementary modulus
 * (Abramowitz and Stegun 17.4.39). It rises from 0 to 1 as φ goes from 0 to π/2, and by 2 with each further π.
 *
 * Within 6 ulp for every φ if 0 ≤ m ≤ 1. For m < 0 it is real until mc sin²φ first reaches 1. Otherwise it is NaN.
 *
 * @example
 * ```ts
 * heumanLambda(Math.PI / 2, { k: 0.3 }).toFixed(14); // "1.00000000000000"
 * ```
 */
export function heumanLambda(phi: number, modulus: Modulus): number {
  requireNumber("heumanLambda", "phi", phi);
  return atAmplitude(LAMBDA, phi, parameterOf("heumanLambda", modulus), 0);
}
