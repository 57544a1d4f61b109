// How accurate the recurrence of differences.ts is at a point. Its roundings are taken as independent, and the variance
// of the relative error of p that they cause, in units of 2⁻¹⁰⁶, is modelled as
//
//   Step · m + (Root + Turning · min(t, 4m)) / m · Σ (t / (t − r))² + Spike · (t / (t − 1))²,   over the roots r of p.
//
// The first term is for the size of p, and the others for the shifts of its roots. The differential equation
// t w p″ + (a − s t) p′ + λ p = 0, with w = 1 − κt, gives the sum in closed form. The error must keep below the
// tolerance times the unit, whose relative size is max(1, |x f′ / f|).
import { Variable, type Reduction } from "./reduction";

/**
 * Each constant is about 36 times the variance fitted to exact values beside the extrema, so that a value which barely
 * passes has a standard deviation of a sixth of the tolerance.
 */
export enum Variance {
  Step = 10,
  Root = 18,
  /** For Laguerre's polynomial only. Its largest roots, near t = 4m, depend on few steps, so their shifts are larger. */
  Turning = 0.8,
  /** For Jacobi's with b < 1/4 only. The weight then gathers at t = 1, and the last root depends on the first steps. */
  Spike = 60,
}

/** Up to this degree the model holds all the way to t = 0. */
export enum Degree {
  Few = 8,
}

export const spikeOf = ({ kappa, b }: Reduction): number => (kappa && b.hi < 0.25 ? Variance.Spike : 0);

/**
 * The λ|t| below which the model fails. The first roots shift by as much as p itself errs, which shows while λt is under
 * a tenth of m, or a fortieth if t is a square. And while λt is far below a, every step adds nearly the same d and so
 * rounds alike. Neither matters where t = 0 is x = 1, since x f′ is large there.
 */
export function leastPhase({ variable, a }: Reduction, m: number): number {
  if (variable === Variable.FromOne) return 0;
  return (m - Degree.Few) * ((variable === Variable.Square ? 0.025 : 0.1) + 1e-4 * a.hi);
}

/**
 * The lowest degree that needs a test. The model's variance is greatest at the last extremum, where t / w is less than
 * its sum over all the extrema, (m − 1) (m + a − 1) / (b + 1). For t measured from 1, a root near x = 0 is worse still.
 */
export function lowestTestedDegree(reduction: Reduction): number {
  const { variable, kappa, a, b, tolerance } = reduction;
  if (variable === Variable.FromOne) return 1;
  for (let m = 2; m < Degree.Few; m++) {
    const reach = ((m - 1) * (m + a.hi - 1)) / (b.hi + 1);
    const root = kappa ? Variance.Root * (m - 1 + a.hi + b.hi) : Variance.Root + Variance.Turning * 4 * m;
    if (Variance.Step * m + (root + spikeOf(reduction) * reach) * reach > tolerance * tolerance) return m;
  }
  return Degree.Few;
}
