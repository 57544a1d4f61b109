// What the odd functions of an amplitude φ share: reducing φ, adding whole turns, and choosing the path.
import type { Table } from "../coefficients/table";
import { lookUp } from "../complete/table";
import { isOrdinary, type Parameter } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { wideParameter, type WideParameter } from "../wide/parameter";
import { deltaSquared } from "./delta";
import { amplitudeOf, LARGEST_ANGLE, type Amplitude } from "./reduction";

export interface AmplitudeFunction {
  /** The value at |φ|, or at θ if there is a `complete` integral to add twice for each turn. NaN declines. */
  tuned(amplitude: Amplitude, parameter: Parameter): Parts;
  complete?: Table;
  careful(phi: number, parameter: WideParameter | number, n: number): number;
}

/** @noinline */
function evaluate(f: AmplitudeFunction, { hi: phi, lo: n }: Parts, parameter: Parameter): Parts {
  const { m, mc, mcLow } = parameter;
  const size = Math.abs(phi);
  let value = NaN;
  if (size > 0 && size <= LARGEST_ANGLE) {
    const amplitude = amplitudeOf(size);
    const { turns } = amplitude;
    // Short of a quarter turn, mc may also be 0 or negative. E alone stays finite past it as mc goes to 0.
    if (isOrdinary(turns === 0 || (mc >= 0 && f.complete?.grows) ? 1 + Math.abs(mc) : mc)) {
      amplitude.m = m;
      amplitude.mc = mc;
      amplitude.n = n;
      amplitude.y = deltaSquared(amplitude, mc, mcLow);
      value = rounded(f.tuned(amplitude, parameter));
      if (turns !== 0 && f.complete !== undefined) {
        const { hi, lo } = lookUp(f.complete, parameter);
        value = 2 * turns * hi + (value + 2 * turns * lo);
      }
    }
  }
  if (Number.isNaN(value)) return parts(f.careful(phi, wideParameter(parameter), n), 0);
  return parts((1 - 2 * +(phi < 0)) * value, 0);
}

/** f at φ, for any arguments; n is for Π alone. */
export function atAmplitude(f: AmplitudeFunction, phi: number, parameter: Parameter, n: number): number {
  return evaluate(f, parts(phi, n), parameter).hi;
}
