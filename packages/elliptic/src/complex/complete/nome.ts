import type { Modulus } from "../../modulus";
import { nome as realNome } from "../../theta/nome";
import {
  absSquared,
  complex,
  div,
  isZero,
  minus,
  mul,
  plus,
  reciprocal,
  sqrt,
  square,
  times,
  type Complex,
} from "../arithmetic";
import { parameterOf, realModulus, type Parameter } from "../parameter";
import { isInfinite, realResult, result } from "../values";

/**
 * 4q / k₁, where k₁ = (1 − kc) / (1 + kc) is the modulus after a descending Landen transformation. That squares the nome
 * (DLMF 20.7.16), so q is a nest of at most 13 square roots. Each halves the error so far, whereas exp(−πK′/K) would
 * magnify it by |ln q|.
 */
function nomeOverLandenModulus(kc: Complex): Complex {
  const inverse = reciprocal(plus(1, kc));
  const m1 = square(mul(minus(1, kc), inverse));
  // The root of the series DLMF 19.5.5. The first term left out is m₁³ / 11.
  if (!(absSquared(m1) > 1e-11)) return plus(1, mul(m1, plus(1 / 4, times(17 / 128, m1))));
  const kc1 = times(2, mul(sqrt(kc), inverse));
  return times(2, div(sqrt(nomeOverLandenModulus(kc1)), plus(1, kc1)));
}

function nomeOf({ given, m, kc }: Parameter): Complex {
  if (isInfinite(given)) return complex(-1, 0);
  if (isZero(kc)) return complex(1, 0);
  // Near kc = 1 the difference 1 − kc has lost the digits that m still has.
  const k1 = absSquared(m) < 1 ? div(m, square(plus(1, kc))) : div(minus(1, kc), plus(1, kc));
  return mul(times(0.25, k1), nomeOverLandenModulus(kc));
}

/**
 * The nome q = exp(−π K(1 − m) / K(m)) (DLMF 22.2.1).
 *
 * Within 16 units. It is cut along m > 1, and takes the limit from below there.
 *
 * @example
 * ```ts
 * nome({ m: 2 }).im; // -0.207879576350761…
 * ```
 */
export function nome(modulus: Modulus<number | Complex>): Complex {
  const parameter = parameterOf("nome", modulus);
  const { given, m, mc } = parameter;
  if (given.im === 0 && m.re >= 0 && mc.re >= 0) return realResult(realNome(realModulus(parameter)));
  return result(nomeOf(parameter));
}
