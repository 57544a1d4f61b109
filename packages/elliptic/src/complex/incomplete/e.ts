import { ellipticEInc as realEInc } from "../../incomplete/e";
import type { Modulus } from "../../modulus";
import { add, complex, div, isBounded, isZero, mul, size, square, sub, times, type Complex } from "../arithmetic";
import { rootsOf } from "../carlson/duplication";
import { rd } from "../carlson/rd";
import { completeE } from "../complete/e";
import { isCircular, isReal, parameterOf, realModulus, type Parameter } from "../parameter";
import { argument, infinity, realResult, resultOrPole } from "../values";
import { amplitudeOf, beyondThePlane, deltaOf, extremeModulus, withTurns, type Amplitude } from "./amplitude";

function secondKind(amplitude: Amplitude, parameter: Parameter): Complex {
  const { s, c, one } = amplitude;
  const { m, mc } = parameter;
  const delta = deltaOf(amplitude, parameter);
  const unit = complex(one, 0);
  if (size(c) + size(delta) > 0.5 * one) {
    // DLMF 19.25.9. An extreme modulus is applied as two factors k, so that m is never formed.
    const k = extremeModulus(parameter);
    const ks = k && mul(k, s);
    const { first, third } = rd(rootsOf(c, delta, unit), mul(ks ?? mul(m, square(s)), times(1 / 3, s)));
    return sub(mul(s, first), ks ? mul(ks, third) : third);
  }
  // Near m = 1 and θ = ±π/2 both terms of that form grow like a logarithm, and cancel. These two have no large term.
  const factor = times(1 / 3, mul(mc, square(s)));
  if (size(delta) > size(c)) {
    // DLMF 19.25.10.
    const { first, third } = rd(rootsOf(c, unit, delta), factor);
    return mul(s, add(mul(mc, first), mul(m, add(third, div(c, times(one, delta))))));
  }
  // DLMF 19.25.11.
  return mul(s, sub(div(delta, times(one, c)), rd(rootsOf(delta, unit, c), factor).third));
}

/**
 * The incomplete elliptic integral of the second kind, E(φ) = ∫ √(1 − m sin²θ) dθ from 0 to φ, in Carlson's form
 * (DLMF 19.25.9) for |Re φ| ≤ π/2. Elsewhere E(φ + π) = E(φ) + 2E.
 *
 * Within 16 units. It has the cuts of `ellipticF`. Beyond |Im φ| = 709, where sin φ overflows, it counts as overflowed too
 * unless m is 0.
 *
 * @example
 * ```ts
 * ellipticEInc({ re: 0, im: 1 }, { m: 1 }).im; // 1.17520119364380…
 * ```
 */
export function ellipticEInc(phi: number | Complex, modulus: Modulus<number | Complex>): Complex {
  const z = argument("ellipticEInc", "phi", phi);
  const parameter = parameterOf("ellipticEInc", modulus);
  if (z.im === 0 && isReal(parameter)) return realResult(realEInc(z.re, realModulus(parameter)));
  if (!isBounded(z) || !isBounded(parameter.given))
    return beyondThePlane(z, parameter.given) ?? (isZero(z) ? z : infinity());
  if (isCircular(parameter)) return resultOrPole(z);
  if (Math.abs(z.im) > 709) return infinity();
  const amplitude = amplitudeOf(z, parameter);
  const partial = secondKind(amplitude, parameter);
  return amplitude.turns === 0 ? resultOrPole(partial) : withTurns(partial, amplitude.turns, completeE(parameter));
}
