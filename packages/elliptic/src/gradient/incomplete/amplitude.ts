// What the derivatives of the incomplete integrals share. That in φ is the integrand. Those in m and n are integrals of the
// same kind, so they too are odd in φ, and grow by twice their complete value in each turn.
import { wide, type Wide } from "@lemniscate/core";
import { deltaSquared } from "../../incomplete/delta";
import { amplitudeOf, LARGEST_ANGLE, type Amplitude } from "../../incomplete/reduction";
import { isOrdinary, type Parameter } from "../../parameter";
import { pointAt, reduceAmplitude, type Point } from "../../wide/amplitude";
import { carefulIncomplete, type IncompleteIntegral } from "../../wide/incomplete";
import { wideParameter, type WideParameter } from "../../wide/parameter";
import { chainSign, wideChainFactor } from "../modulus";

/** The reduced |φ| with its y, or undefined if the tuned code does not take these arguments. */
export function tunedAmplitude(phi: number, { mc, mcLow }: Parameter): Amplitude | undefined {
  const size = Math.abs(phi);
  if (!(size <= LARGEST_ANGLE && (size >= 1e-80 || size === 0))) return undefined;
  const amplitude = amplitudeOf(size);
  if (!isOrdinary(amplitude.turns === 0 ? 1 + Math.abs(mc) : mc)) return undefined;
  amplitude.y = deltaSquared(amplitude, mc, mcLow);
  return amplitude.y > 0 ? amplitude : undefined;
}

/** A function of the point at φ, which is NaN where there is no such point. */
export function carefulIntegrand(phi: number, given: Parameter, integrand: (point: Point) => Wide | number): number {
  if (!Number.isFinite(phi) || Number.isNaN(given.given)) return NaN;
  // A wide number stands in for an infinite modulus, and so gives the limit.
  const square = given.form.startsWith("k") ? wide(given.given).squared() : wide(given.given);
  const other = wide(1).minus(square);
  const { s, c } = reduceAmplitude(phi);
  const point = pointAt(s, c.squared(), given.form.endsWith("c") ? { m: other, mc: square } : { m: square, mc: other });
  const value = point ? integrand(point) : NaN;
  return typeof value === "number" ? value : value.toNumber();
}

export type Slope = Omit<IncompleteIntegral, "grows">;

/** The integral of a derivative up to φ, times a factor. */
export function carefulSlope(slope: Slope, phi: number, parameter: WideParameter | number, factor: Wide): number {
  const scaled = (value: Wide | number): Wide | number => (typeof value === "number" ? value : value.times(factor));
  const integral: IncompleteIntegral = {
    partial: (point, exact) => scaled(slope.partial(point, exact)),
    complete: (exact) => scaled(slope.complete(exact)),
    grows: false,
  };
  return phi < 0 ? -carefulIncomplete(integral, -phi, parameter) : carefulIncomplete(integral, phi, parameter);
}

/** The same for a derivative in m, converted to the modulus as it was given. */
export function carefulSlopeInModulus(slope: Slope, phi: number, given: Parameter): number {
  return chainSign(given) * carefulSlope(slope, phi, wideParameter(given), wideChainFactor(given).abs());
}
