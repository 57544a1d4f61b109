import { requireNumber } from "@lemniscate/core";
import type { Modulus } from "../modulus";
import { parameterOf, type Parameter } from "../parameter";
import { wideJacobi } from "../wide/jacobi";
import { wideParameter, type WideParameter } from "../wide/parameter";
import { tunedJacobi } from "./tuned";
import type { JacobiValues } from "./values";

/** A class of its own keeps this record's fields unboxed, whatever other objects have the same four names. */
class Values implements JacobiValues {
  sn = NaN;
  cn = NaN;
  dn = NaN;
  am = NaN;
}

const VALUES = /* @__PURE__ */ new Values();

/** The limit m = 1 (DLMF 22.5.ii), at the u that it finds in `values.am`. */
function hyperbolic(values: JacobiValues): void {
  const u = values.am;
  const decay = Math.exp(-Math.abs(u));
  values.sn = Math.tanh(u);
  values.cn = values.dn = (2 * decay) / (1 + decay * decay);
  values.am = Math.atan2(values.sn, values.cn);
}

function carefulJacobi(u: number, parameter: WideParameter | number): JacobiValues {
  const unknown = { sn: NaN, cn: NaN, dn: NaN, am: NaN };
  if (Number.isNaN(u) || Number.isNaN(parameter)) return unknown;
  if (u === 0) return { sn: u, cn: 1, dn: 1, am: u };
  if (typeof parameter === "number") {
    const vanishing = Math.sign(u) * 0;
    return parameter > 0 ? { sn: vanishing, cn: 1, dn: NaN, am: vanishing } : { ...unknown, am: u * Infinity };
  }
  if (Number.isFinite(u)) return wideJacobi(u, parameter);
  return parameter.mc.sign() < 0 ? unknown : { ...unknown, dn: parameter.m.sign() === 0 ? 1 : NaN, am: u };
}

/** @noinline */
function untunedJacobi(values: JacobiValues, parameter: Parameter): void {
  // The square of a tiny kc is 0 as well.
  if (parameter.mc === 0 && (parameter.form !== "kc" || parameter.given === 0)) hyperbolic(values);
  else Object.assign(values, carefulJacobi(values.am, wideParameter(parameter)));
}

/** The functions for any arguments, in a reused record as parts.ts explains. */
export function jacobi(u: number, parameter: Parameter): JacobiValues {
  VALUES.am = u;
  if (!tunedJacobi(VALUES, parameter)) untunedJacobi(VALUES, parameter);
  return VALUES;
}

/**
 * The Jacobi elliptic functions sn, cn and dn and the amplitude am (DLMF 22.2, 22.16.1), for every real u and m.
 *
 * Each f is within 4 ulp of max(|f|, |u f′|), which is about what rounding u itself does to it.
 *
 * @example
 * ```ts
 * const { sn, cn, dn, am } = jacobiElliptic(1, { m: 0.5 });
 * sn; // 0.80300182489564…
 * ellipticF(am, { m: 0.5 }).toFixed(14); // "1.00000000000000"
 * ```
 */
export function jacobiElliptic(u: number, modulus: Modulus): JacobiValues {
  requireNumber("jacobiElliptic", "u", u);
  const { sn, cn, dn, am } = jacobi(u, parameterOf("jacobiElliptic", modulus));
  return { sn, cn, dn, am };
}
