// The derivatives in m rest on one integral. For m ≤ 1 it is S = ∫ (sn / dn)² du, which is 2 ∂F/∂m at the amplitude, so that
//
//   ∂am/∂m = −dn · S / 2,   ∂dn/∂m = sn (m · cn · S − sn / dn) / 2.
//
// For m > 1, dn has zeros. The reciprocal modulus (DLMF 22.17.2) then gives, with S = ∫ (sn / cn)² du,
//
//   ∂am/∂m = (dn (u + S) − sn / cn) / 2m,   ∂dn/∂m = −sn · cn (u + S) / 2.
//
// The first of those cancels for a small u, so the formulas for m ≤ 1 serve until dn² has fallen to ½.
import { requireNumber } from "@lemniscate/core";
import { startAt } from "../carlson/duplication";
import { carlsonRD, rd } from "../carlson/rd";
import { jacobi } from "../jacobi/functions";
import { quarterPeriod } from "../jacobi/period";
import type { JacobiValues } from "../jacobi/values";
import type { Modulus } from "../modulus";
import { isOrdinary, parameterOf, type Parameter } from "../parameter";
import { rounded } from "../parts";
import { wideJacobiSlopes } from "./careful/jacobi";
import { chainFactor, inU, type ModulusGradient } from "./modulus";

/** The derivatives in the modulus, and that of dn in u, in a reused record as parts.ts explains. */
class Slopes implements JacobiValues {
  sn = NaN;
  cn = NaN;
  dn = NaN;
  am = NaN;
  dnInU = NaN;
}

const SLOPES = /* @__PURE__ */ new Slopes();

/** The derivatives in the modulus, for an ordinary |mc|, at the u that it finds in `slopes.am`. */
function tunedSlopes(slopes: JacobiValues, { sn, cn, dn }: JacobiValues, parameter: Parameter): void {
  const u = slopes.am;
  const { m, mc } = parameter;
  const factor = chainFactor(parameter);
  const quarter = rounded(quarterPeriod(parameter));
  const isReciprocal = mc < 0 && (Math.abs(u) > quarter || dn * dn < 0.5);
  const crossing = isReciprocal ? dn : cn;
  const positive = isReciprocal ? cn : dn;
  // The sine of the amplitude less its whole turns. Its sign says on which side of a turn u lies, even beside a quarter period.
  const s = crossing < 0 ? -sn : sn;
  const turns = Math.round(u / (2 * quarter) - (s < 0 ? -0.25 : 0.25));
  let integral = s * rounded(rd(startAt(crossing * crossing, 1, positive * positive, s * s), false));
  if (turns !== 0) integral += (2 / 3) * turns * carlsonRD(0, mc < 0 ? m : 1, Math.abs(mc));

  const am = factor * (isReciprocal ? (dn * (u + integral) - sn / cn) / (2 * m) : -0.5 * dn * integral);
  slopes.am = am;
  slopes.sn = cn * am;
  slopes.cn = -sn * am;
  slopes.dn = 0.5 * factor * sn * (isReciprocal ? -cn * (u + integral) : m * cn * integral - sn / dn);
}

/**
 * sn, cn, dn and am, each with its derivatives in u and the modulus (DLMF 22.13.i). Within 32 units.
 *
 * @example
 * ```ts
 * const { sn, am } = jacobiElliptic(1, { m: 0 });
 * sn.u; // 0.5403023058681…, which is cos 1
 * am.m; // -0.1363378216467…
 * ```
 */
export function jacobiElliptic<M extends Modulus>(u: number, modulus: M): JacobiValues<ModulusGradient<M, "u">> {
  requireNumber("jacobiElliptic", "u", u);
  const parameter = parameterOf("jacobiElliptic", modulus);
  const { form, m, mc } = parameter;
  const values = jacobi(u, parameter);
  const { sn, cn, dn, am } = values;
  const slopes = SLOPES;
  slopes.am = u;
  slopes.dnInU = -m * sn * cn;
  if (isOrdinary(Math.abs(mc)) && (isOrdinary(Math.abs(u)) || u === 0)) tunedSlopes(slopes, values, parameter);
  else Object.assign(slopes, wideJacobiSlopes(u, values, parameter));
  return {
    sn: inU(form, sn, cn * dn, slopes.sn),
    cn: inU(form, cn, -sn * dn, slopes.cn),
    dn: inU(form, dn, slopes.dnInU, slopes.dn),
    am: inU(form, am, dn, slopes.am),
  };
}
