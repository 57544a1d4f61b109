import { nomeExcess, nomeLogarithmExcess } from "../coefficients/polynomials";
import { isTabulated } from "../complete/table";
import { logarithmOfRoot } from "../elementary/logarithm";
import type { Modulus } from "../modulus";
import { parameterOf, type Parameter } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { carefulNome } from "../wide/nome";
import { wideParameter } from "../wide/parameter";

/** The series serves while mc is within this factor of 1. */
const REACH = 100;

/** q = λ + 2λ⁵ + 15λ⁹ + …, where 2λ = (1 − √kc) / (1 + √kc) (DLMF 19.5.5), here written so as not to cancel. */
function bySeries({ hi: m, lo: mc }: Parts): Parts {
  const kc = Math.sqrt(mc);
  const root = Math.sqrt(kc);
  // (1 + √kc)² (1 + kc), multiplied out so that the roundings of its terms partly average out.
  const leading = (0.5 * m) / (1 + mc + 2 * (kc + root * (1 + kc)));
  const square = leading * leading;
  return parts(leading, leading * nomeExcess(square * square));
}

/** ln q · ln q′ = π², where q′ is the nome of mc. For m < 0, q is minus the nome of m / (m − 1), whose mc is 1 / mc. */
function byComplement({ mc }: Parameter): Parts {
  const small = mc < 1 ? mc : 1 / mc;
  const { hi, lo } = logarithmOfRoot(small, -2);
  const half = hi + (lo + 0.25 * small * (1 + nomeLogarithmExcess(small)));
  const size = Math.exp((0.5 * Math.PI * Math.PI) / half);
  return parts(mc < 1 ? size : -size, 0);
}

/** The nome for any modulus. */
export function nomeOf(parameter: Parameter): number {
  const { m, mc } = parameter;
  // An m that has underflowed has lost digits.
  if (!(isTabulated(mc) && Math.abs(m) > 1e-300)) return carefulNome(wideParameter(parameter));
  return rounded(mc >= 1 / REACH && mc <= REACH ? bySeries(parts(m, mc)) : byComplement(parameter));
}

/**
 * The nome q = exp(−π K′ / K) (DLMF 22.2.1), the second argument of the theta functions.
 *
 * Within 6 ulp for m ≤ 1. It has the sign of m, runs from −1 at m = −∞ to 1 at m = 1, and is NaN above.
 *
 * @example
 * ```ts
 * nome({ m: 0.5 }); // 0.04321391826377…
 * ```
 */
export function nome(modulus: Modulus): number {
  return nomeOf(parameterOf("nome", modulus));
}
