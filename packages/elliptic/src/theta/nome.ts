import { dd, DD_PI, ddDiv, ddExpParts, ddLog, ddMul, ddScale, requireNumber, scaled, wide } from "@lemniscate/core";
import type { Modulus } from "../modulus";
import { wideAgm, wideHalfPi } from "../wide/agm";
import { wideParameterOf, type WideParameter } from "../wide/parameter";

/**
 * The nome q = exp(−π K′ / K) (DLMF 22.2.1), the second argument of the theta functions.
 *
 * Within 2 ulp for m ≤ 1. It has the sign of m, runs from −1 at m = −∞ to 1 at m = 1, and is NaN above.
 *
 * @example
 * ```ts
 * nome({ m: 0.5 }); // 0.04321391826377…
 * ```
 */
export function nome(modulus: Modulus): number {
  const parameter = wideParameterOf("nome", modulus);
  if (typeof parameter === "number") return parameter < 0 ? -1 : NaN;
  const { m, mc } = parameter;
  if (m.sign() === 0) return m.toNumber();
  if (mc.sign() <= 0) return mc.sign() === 0 ? 1 : NaN;
  // For m < 0, q is minus the nome of m / (m − 1), whose two means both gain a factor kc.
  const kc = mc.sqrt();
  const ratio = wideAgm(wide(1), kc).over(wideAgm(m.sign() < 0 ? kc : wide(1), m.abs().sqrt()));
  // The exponent runs to 745, so it needs more digits than a double has.
  const exponent = ratio.times(wideHalfPi()).times(-2);
  const { hi, lo } = ddScale(exponent, exponent.exponent);
  return m.sign() * (Math.exp(hi) * (1 + lo));
}

/** m / q, from m = (θ₂ / θ₃)⁴ (DLMF 22.2.2), for 0 ≤ q ≤ exp(−π), where q¹⁶ is negligible. */
function parameterOverNome(q: number): number {
  return 16 * Math.exp(4 * (Math.log1p(q ** 2 + q ** 6 + q ** 12) - Math.log1p(2 * (q + q ** 4 + q ** 9))));
}

/** For 0 < q < 1. Near q = 1, mc is far below the least double. */
function parameterOfNome(q: number): WideParameter {
  if (q <= Math.exp(-Math.PI)) {
    const m = wide(q).times(parameterOverNome(q));
    return { m, mc: wide(1).minus(m) };
  }
  // The complementary nome, from ln q · ln q′ = π². Past exp(−2000), every result is 0 or infinite anyway.
  const logarithm = ddDiv(ddMul(DD_PI, DD_PI), ddLog(dd(q)));
  const { mantissa, exponent } = ddExpParts(logarithm.hi < -2000 ? dd(-2000) : logarithm);
  const complementary = scaled(mantissa, exponent);
  const mc = complementary.times(parameterOverNome(complementary.toNumber()));
  return { m: wide(1).minus(mc), mc };
}

/**
 * The modulus with this nome, as both m and mc, since either may be too close to 1 to give the other. To pass it on,
 * pick the smaller: `m < 0.5 ? { m } : { mc }`.
 *
 * Both are within 6 ulp for |q| ≤ 1, and NaN elsewhere.
 *
 * @example
 * ```ts
 * const { m, mc } = inverseNome(0.75);
 * mc; // 2.0166705646685…e-14
 * nome(m < 0.5 ? { m } : { mc }); // 0.75
 * ```
 */
export function inverseNome(q: number): { m: number; mc: number } {
  requireNumber("inverseNome", "q", q);
  if (!(Math.abs(q) <= 1)) return { m: NaN, mc: NaN };
  if (q === 0) return { m: q, mc: 1 };
  if (Math.abs(q) === 1) return q > 0 ? { m: 1, mc: 0 } : { m: -Infinity, mc: Infinity };
  const { m, mc } = parameterOfNome(Math.abs(q));
  if (q > 0) return { m: m.toNumber(), mc: mc.toNumber() };
  return { m: -m.over(mc).toNumber(), mc: wide(1).over(mc).toNumber() };
}
