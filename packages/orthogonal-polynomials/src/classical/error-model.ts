// How accurate the recurrence of differences.ts is at a point. Its roundings are taken as independent, and the variance
// of the relative error of p that they cause, in units of 2⁻¹⁰⁶, is modelled as
//
//   Step · m + (Root + Turning · min(t, 4m)) / m · Σ (t / (t − r))² + Spike · (t / (t − 1))²,   over the roots r of p.
//
// The first term is for the size of p, and the others for the shifts of its roots. The differential equation
// t w p″ + (a − s t) p′ + λ p = 0, with w = 1 − κt, gives the sum in closed form. The error must keep below the
// tolerance times the unit, whose relative size is max(1, |x f′ / f|).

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

export const spikeAt = (b: number): number => (b < 0.25 ? Variance.Spike : 0);

/**
 * The lowest degree that needs a test, if t is x or a square. The model's variance is greatest at the last extremum, where
 * t / w is less than its sum over all the extrema, (m − 1) (m + a − 1) / (b + 1).
 */
export function lowestTestedDegree(kappa: number, a: number, b: number, tolerance: number): number {
  for (let m = 2; m < Degree.Few; m++) {
    const reach = ((m - 1) * (m + a - 1)) / (b + 1);
    const shifts = kappa
      ? Variance.Root * (m - 1 + a + b) + spikeAt(b) * reach
      : Variance.Root + Variance.Turning * 4 * m;
    if (Variance.Step * m + shifts * reach > tolerance * tolerance) return m;
  }
  return Degree.Few;
}
