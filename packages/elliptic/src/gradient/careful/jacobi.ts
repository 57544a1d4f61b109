// The derivatives of the Jacobi functions in the modulus, in wide numbers. See ../jacobi.ts for the formulas.
import { dd, ddExpParts, scaled, wide, type Wide } from "@lemniscate/core";
import type { JacobiValues } from "../../jacobi/values";
import type { Parameter } from "../../parameter";
import { wideAgm, wideHalfPi } from "../../wide/agm";
import { wideRD } from "../../wide/carlson";
import { wideParameter } from "../../wide/parameter";
import { wideChainFactor } from "../modulus";

/** sech u for a large |u|, where a double would underflow. Beyond 3,000 no derivative changes any more. */
function wideSecant(u: number): Wide {
  const { mantissa, exponent } = ddExpParts(dd(-Math.min(Math.abs(u), 3000)));
  return scaled(mantissa, exponent + 1);
}

/** The whole turns in u, times the integral over two quarter periods. */
function wholeTurns(u: number, side: number, alpha: Wide, beta: Wide): Wide {
  if (beta.sign() === 0) return wide(0);
  const count = wide(u).times(wideAgm(alpha.sqrt(), beta.sqrt())).over(wideHalfPi().times(2));
  const turns = count.abs().exceeds(2 ** 50) ? count : Math.round(count.toNumber() - 0.25 * side);
  return wideRD(wide(0), alpha, beta).times(turns).times(2).over(3);
}

/** The derivatives in the modulus, and that of dn in u, in which m may be out of the range of doubles. */
export function wideJacobiSlopes(u: number, values: JacobiValues, given: Parameter): JacobiValues & { dnInU: number } {
  const parameter = wideParameter(given);
  if (typeof parameter === "number" || Number.isNaN(values.sn)) {
    const slope = u === 0 && !Number.isNaN(given.given) ? 0 : NaN;
    return { sn: slope, cn: slope, dn: slope, am: slope, dnInU: slope };
  }
  const { m, mc } = parameter;
  const sn = wide(values.sn);
  const isFaded = mc.sign() === 0 && Math.abs(u) > 700;
  const [cn, dn] = [values.cn, values.dn].map((value) => (isFaded ? wideSecant(u) : wide(value)));
  const isReciprocal = mc.sign() < 0 && (values.dn ** 2 < 0.5 || wide(u).squared().times(m).exceeds(1));
  const [crossing, positive] = isReciprocal ? [dn, cn] : [cn, dn];
  const s = crossing.sign() < 0 ? sn.negated() : sn;
  const integral = wideRD(crossing.squared(), wide(1), positive.squared())
    .times(s.squared().times(s).over(3))
    .plus(wholeTurns(u, s.sign(), mc.sign() < 0 ? m : wide(1), mc.abs()));

  const half = wideChainFactor(given).times(0.5);
  const am = half.times(
    isReciprocal ? dn.times(integral.plus(u)).minus(sn.over(cn)).over(m) : dn.times(integral).negated(),
  );
  const ofDn = isReciprocal ? cn.times(integral.plus(u)).negated() : m.times(cn).times(integral).minus(sn.over(dn));
  return {
    sn: cn.times(am).toNumber(),
    cn: -sn.times(am).toNumber(),
    dn: half.times(sn).times(ofDn).toNumber(),
    am: am.toNumber(),
    dnInU: -m.times(sn).times(cn).toNumber(),
  };
}
