import { requireNumber, wide, type Wide } from "@lemniscate/core";
import { completePi } from "../../complete/pi";
import type { Modulus } from "../../modulus";
import { parameterOf, type Parameter } from "../../parameter";
import { wideParameter, type WideParameter } from "../../wide/parameter";
import { wideCelSlopes } from "../careful/cel";
import { chainFactor, chainSign, inN, wideChainFactor, type ModulusGradient } from "../modulus";
import { areTuned, celSlopes } from "./cel";

/** The derivatives of Π in n and m. A plain number stands for one that is infinite. */
export interface WidePiSlopes {
  inN: Wide | number;
  inM: Wide | number;
}

/** For a finite n and m ≤ 1. */
export function wideCompletePiSlopes(n: number, parameter: WideParameter): WidePiSlopes {
  // At θ = π/2 the integrands are 1 / ((1 − n)² kc) and 1 / (2 (1 − n) kc³).
  if (n === 1 || parameter.mc.sign() === 0) return { inN: Infinity, inM: n > 1 ? -Infinity : Infinity };
  const { inP, inMc } = wideCelSlopes(parameter, wide(1).minus(n), wide(1), wide(1));
  return { inN: inP.negated(), inM: inMc.negated() };
}

function carefulPi<M extends Modulus>(value: number, n: number, given: Parameter): ModulusGradient<M, "n"> {
  const parameter = wideParameter(given);
  if (Number.isNaN(value)) return inN(given.form, NaN, NaN, NaN);
  if (typeof parameter === "number" || !Number.isFinite(n))
    return inN(given.form, value, value === 0 ? 0 : NaN, value === 0 ? 0 : NaN);
  const { inN: slope, inM } = wideCompletePiSlopes(n, parameter);
  return inN(
    given.form,
    value,
    typeof slope === "number" ? slope : slope.toNumber(),
    typeof inM === "number" ? chainSign(given) * inM : inM.times(wideChainFactor(given)).toNumber(),
  );
}

/**
 * The complete integral Π with its derivatives in n and the modulus. Within 32 units, also at and near n = 0 and n = m.
 *
 * @example
 * ```ts
 * ellipticPi(0, { m: 0 }).n; // 0.78539816339744…
 * ```
 */
export function ellipticPi<M extends Modulus>(n: number, modulus: M): ModulusGradient<M, "n"> {
  requireNumber("ellipticPi", "n", n);
  const parameter = parameterOf("ellipticPi", modulus);
  const value = completePi(n, parameter);
  const { form, m, mc } = parameter;
  if (!areTuned(mc, 1 - n)) return carefulPi(value, n, parameter);
  const factor = chainFactor(parameter);
  // Π is cel(kc, 1 − n, 1, 1).
  const { inP, inMc } = celSlopes(m, mc, 1 - n, 1, 1);
  return inN(form, value, -inP, -factor * inMc);
}
