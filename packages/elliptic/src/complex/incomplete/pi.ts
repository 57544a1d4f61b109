import { ellipticPiInc as realPiInc } from "../../incomplete/pi";
import type { Modulus } from "../../modulus";
import { complex, isBounded, isZero, mul, square, type Complex } from "../arithmetic";
import { legendrePi } from "../carlson/legendre-pi";
import { completePi } from "../complete/pi";
import { isReal, parameterFrom, parameterOf, realModulus, type Parameter } from "../parameter";
import { argument, infinity, realResult, resultOrPole } from "../values";
import { amplitudeOf, beyondThePlane, deltaOf, withTurns, type Amplitude } from "./amplitude";
import { ellipticF } from "./f";

/** Π(θ) = sin θ · R_F + n sin³θ · R_J(cos²θ, 1 − m sin²θ, 1, 1 − n sin²θ) / 3 (DLMF 19.25.14). */
function thirdKind(amplitude: Amplitude, characteristic: Parameter, parameter: Parameter): Complex {
  const { s, c, one } = amplitude;
  const rootP = deltaOf(amplitude, characteristic);
  if (isZero(rootP)) return infinity();
  const roots = { a: c, b: deltaOf(amplitude, parameter), c: complex(one, 0) };
  return mul(s, legendrePi(roots, rootP, mul(characteristic.m, square(s))));
}

/**
 * The incomplete elliptic integral of the third kind, Π(φ) = ∫ dθ / ((1 − n sin²θ) √(1 − m sin²θ)) from 0 to φ, in Carlson's
 * form (DLMF 19.25.14) for |Re φ| ≤ π/2. Elsewhere Π(φ + π) = Π(φ) + 2Π.
 *
 * Within 16 units. It is cut where 1 − m sin²φ or 1 − n sin²φ is negative, and takes the limit of that from above there.
 *
 * @example
 * ```ts
 * ellipticPiInc(1, { re: 0, im: 1 }, { m: 0 }).im; // 0.76159415595576…
 * ```
 */
export function ellipticPiInc(n: number | Complex, phi: number | Complex, modulus: Modulus<number | Complex>): Complex {
  const characteristic = parameterFrom("m", argument("ellipticPiInc", "n", n));
  const z = argument("ellipticPiInc", "phi", phi);
  const parameter = parameterOf("ellipticPiInc", modulus);
  if (z.im === 0 && isReal(characteristic) && isReal(parameter)) {
    return realResult(realPiInc(characteristic.m.re, z.re, realModulus(parameter)));
  }
  if (isZero(characteristic.m)) return ellipticF(z, modulus);
  if (!isBounded(z) || !isBounded(characteristic.m) || !isBounded(parameter.given)) {
    const limit = beyondThePlane(z, characteristic.m, parameter.given);
    if (limit) return limit;
    if (!isBounded(characteristic.m) || !isBounded(parameter.given)) return complex(0, 0);
  }
  const amplitude = amplitudeOf(z, parameter);
  const partial = thirdKind(amplitude, characteristic, parameter);
  if (amplitude.turns === 0) return resultOrPole(partial);
  return withTurns(partial, amplitude.turns, completePi(characteristic, parameter));
}
