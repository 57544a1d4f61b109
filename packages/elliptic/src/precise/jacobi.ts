import type { Modulus } from "../modulus";
import type { Rational } from "./arithmetic/rational";
import { digitsOf, type Exact, exactOf, parameterOf, type Precision } from "./decimal/arguments";
import { refine, round, type Value } from "./decimal/rounding";
import { encloseHyperbolic } from "./enclosures/hyperbolic";
import { encloseJacobi } from "./enclosures/landen";

/** The three functions, with cn and dn divided by 10^decades. */
function values(u: Rational, m: Rational, precision: number): Record<"sn" | "cn" | "dn", Value> & { decades?: bigint } {
  const unknown = { sn: NaN, cn: NaN, dn: NaN };
  if (Number.isNaN(u.sign() + m.sign())) return unknown;
  if (u.sign() === 0) return { sn: 0, cn: 1, dn: 1 };
  if (!m.isFinite()) return m.sign() > 0 ? { sn: 0, cn: 1, dn: NaN } : unknown;
  if (m.complement().sign() === 0) {
    // DLMF 22.5.ii.
    if (!u.isFinite()) return { sn: u.sign(), cn: 0, dn: 0 };
    const { tanh, sech, decades } = encloseHyperbolic(u, precision);
    return { sn: tanh, cn: sech, dn: sech, decades };
  }
  return u.isFinite() ? encloseJacobi(u, m, precision) : { ...unknown, dn: m.sign() === 0 ? 1 : NaN };
}

/**
 * The Jacobi elliptic functions sn, cn and dn (DLMF 22.2), each correctly rounded, for every real u and m.
 *
 * @example
 * ```ts
 * jacobiElliptic(1, { m: "1/2" }, { digits: 30 }).sn; // "0.803001824895643887639397342819"
 * ```
 */
export function jacobiElliptic(
  u: Exact,
  modulus: Modulus<Exact>,
  options: Precision,
): { sn: string; cn: string; dn: string } {
  const digits = digitsOf("jacobiElliptic", options);
  const [argument, m] = [exactOf("jacobiElliptic", "u", u), parameterOf("jacobiElliptic", modulus)];
  return refine(digits, (precision) => {
    const { sn, cn, dn, decades } = values(argument, m, precision);
    return { sn: round(sn, digits), cn: round(cn, digits, decades), dn: round(dn, digits, decades) };
  });
}
