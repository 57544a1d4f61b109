import { dd, DD_PI, ddDiv, ddMul, requireNumber } from "@lemniscate/core";
import { logarithm } from "../elementary/logarithm";

/** Just above exp(−π), the nome of m = 1/2, which is its own complement. */
const SELF_COMPLEMENTARY = 0.0433;

/** m / q, from m = (θ₂ / θ₃)⁴ (DLMF 22.2.2), for 0 ≤ q ≤ exp(−π), where q¹⁶ is negligible. */
function parameterOverNome(q: number): number {
  const square = q * q;
  const fourth = square * square;
  const top = square * (1 + fourth * (1 + fourth * square));
  const bottom = 2 * (q + fourth * (1 + fourth * q));
  const excess = (top - bottom) / (1 + bottom);
  return 16 * (1 + excess * (4 + excess * (6 + excess * (4 + excess))));
}

/**
 * The modulus with this nome, as both m and mc, since either may be too close to 1 to give the other. To use it as a modulus,
 * take the smaller: `m < 0.5 ? { m } : { mc }`.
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
  const size = Math.abs(q);
  let m = NaN;
  let mc = NaN;
  // A negative nome turns m into −m / mc, and mc into 1 / mc.
  if (size <= SELF_COMPLEMENTARY) {
    const positive = size * parameterOverNome(size);
    m = q > 0 ? positive : q === 0 ? q : -positive / (1 - positive);
    mc = 1 - m;
  } else if (size < 1) {
    // The complementary nome, from ln q · ln q′ = π². Its exponent runs into the hundreds, so it needs two parts.
    const { hi, lo } = logarithm(size);
    const exponent = ddDiv(ddMul(DD_PI, DD_PI), dd(hi, lo));
    const complementary = Math.exp(exponent.hi);
    const factor = parameterOverNome(complementary) * (1 + exponent.lo);
    // Where the exponential is subnormal, its two halves keep the digits that the factor brings back into range.
    const half = complementary > 1e-300 ? 1 : Math.exp(exponent.hi / 2);
    const rest = complementary > 1e-300 ? complementary : half;
    mc = q > 0 ? factor * half * rest : 1 / (factor * half) / rest;
    m = 1 - mc;
  } else if (size === 1) {
    m = q > 0 ? 1 : -Infinity;
    mc = 1 - m;
  }
  return { m, mc };
}
