// Legendre's incomplete integrals in wide numbers, and the edges of their domain.
import { wide, type Wide } from "@lemniscate/core";
import { thirdKind } from "../formulas/third-kind";
import { pointAt, reduceAmplitude, type Point } from "./amplitude";
import { WIDE_INTEGRALS, wideRD, wideRF } from "./carlson";
import type { WideParameter } from "./parameter";

/** F (DLMF 19.25.5). */
export function wideF({ s, x, y }: Point): Wide {
  return s.times(wideRF(x, y, wide(1)));
}

/** D (DLMF 19.25.13). */
export function wideD({ s, x, y }: Point): Wide {
  return s
    .squared()
    .times(s)
    .times(wideRD(x, y, wide(1)))
    .over(3);
}

/** E = F − m D. That cancels by a factor of F at most, which the spare digits absorb. */
export function wideE(point: Point, { m }: WideParameter): Wide {
  return wideF(point).minus(m.times(wideD(point)));
}

/** Π, or Infinity at the pole. */
export function widePi(n: number, { s, x, y }: Point, { m, mc }: WideParameter): Wide | number {
  const nc = wide(1).minus(n);
  const p = x.plus(nc.times(s.squared()));
  if (p.sign() === 0) return s.sign() * Infinity;
  return thirdKind(WIDE_INTEGRALS, { s, x, y, z: wide(1), p }, { n: wide(n), nc, m, mc });
}

/** One kind of integral, for `carefulIncomplete`. A plain number stands for a value that is not finite. */
export interface IncompleteIntegral {
  partial(point: Point, parameter: WideParameter): Wide | number;
  /** The complete integral, for m ≤ 1. */
  complete(parameter: WideParameter): Wide | number;
  /** Whether the integral tends to infinity, and not to 0, as m → −∞. */
  grows: boolean;
}

/** The integral from 0 to φ, for any real φ and modulus. */
export function carefulIncomplete(
  integral: IncompleteIntegral,
  phi: number,
  parameter: WideParameter | number,
): number {
  if (Number.isNaN(phi) || Number.isNaN(parameter)) return NaN;
  if (phi === 0) return phi;
  if (typeof parameter === "number") return parameter < 0 ? phi * (integral.grows ? Infinity : 0) : NaN;
  const periodic = parameter.mc.sign() >= 0;
  if (!Number.isFinite(phi)) return periodic ? phi : NaN;

  const { turns, s, c } = reduceAmplitude(phi);
  const point = pointAt(s, c.squared(), parameter);
  if (!point || (turns.sign() !== 0 && !periodic)) return NaN;
  const whole = turns.sign() === 0 ? wide(0) : integral.complete(parameter);
  if (typeof whole === "number") return turns.sign() * whole;
  const partial = integral.partial(point, parameter);
  return typeof partial === "number" ? partial : whole.times(turns).times(2).plus(partial).toNumber();
}
