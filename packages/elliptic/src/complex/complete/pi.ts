import { ellipticPi as realPi } from "../../complete/pi";
import type { Modulus } from "../../modulus";
import { complex, isBounded, isZero, type Complex } from "../arithmetic";
import { legendrePi } from "../carlson/legendre-pi";
import { isReal, parameterFrom, parameterOf, realModulus, type Parameter } from "../parameter";
import { anyNaN, argument, infinity, notANumber, realResult, resultOrPole } from "../values";

/** The characteristic n comes as a parameter too, so that its `kc` is √(1 − n). */
export function completePi(characteristic: Parameter, { given, kc }: Parameter): Complex {
  const { m: n, kc: s } = characteristic;
  if (isZero(kc) || isZero(s)) return infinity();
  if (!isBounded(n) || !isBounded(given)) return complex(0, 0);
  return legendrePi({ a: complex(0, 0), b: kc, c: complex(1, 0) }, s, n);
}

/**
 * The complete elliptic integral of the third kind, Π = K + n R_J(0, 1 − m, 1, 1 − n) / 3 (DLMF 19.25.2).
 *
 * Within 16 units. It is cut along m > 1 and along n > 1, and takes the limit from below there. For n > 1 and m < 1, the
 * real part is the principal value.
 *
 * @example
 * ```ts
 * ellipticPi(2, { m: 0 }).im; // -1.57079632679489…
 * ```
 */
export function ellipticPi(n: number | Complex, modulus: Modulus<number | Complex>): Complex {
  const characteristic = parameterFrom("m", argument("ellipticPi", "n", n));
  const parameter = parameterOf("ellipticPi", modulus);
  if (isReal(characteristic) && isReal(parameter))
    return realResult(realPi(characteristic.m.re, realModulus(parameter)));
  return anyNaN(characteristic.m, parameter.given) ? notANumber() : resultOrPole(completePi(characteristic, parameter));
}
