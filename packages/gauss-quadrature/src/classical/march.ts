// Large classical rules in linear time: start at the mean of the weight and follow the differential equation outward
// from root to root, after Glaser, Liu and Rokhlin (2007). Outward is the way in which the polynomial grows, so its
// Taylor series does not cancel.
//
// The march stands on points that are only near the roots. Each root is a small correction to such a point, and the
// rounding of that correction is not carried on.
import { dd, ddAdd, upperHalf } from "@lemniscate/core";
import type { DraftRule } from "../weights";
import { needsEndSeries, setEndRoot } from "./end-root";
import { eigenvalue, type Equation } from "./equation";
import { solutionAtMean, weightAtRoot, type Solution } from "./solution";
import { taylorStep, taylorTable, type Coefficients } from "./taylor";

/** A root this near, on the scale on which the solution varies, needs only a cubic correction: NEAR⁴ is below 1e-18. */
const NEAR = 3e-5;

/** The most that |τ h / σ| may be. The solution then grows by about e⁴ in a step, which bounds the number of terms. */
const MAX_GROWTH = 8;

/** The longest way between two roots, at the edge of the largest rule, takes about 100 steps. */
const MAX_STEPS_PER_ROOT = 1000;

/** Sets every root of degree n ≥ 2 in the draft. */
export function marchToRoots(draft: DraftRule, equation: Equation, n: number): void {
  const { start, rootsAbove } = solutionAtMean(equation, n);
  const march = new March(equation, n, draft);
  march.run(start, 1, rootsAbove);
  if (!equation.symmetric) march.run(start, -1, n - rootsAbove);
}

class March {
  private readonly equation: Equation;
  private readonly n: number;
  private readonly draft: DraftRule;
  private readonly table: number[];
  private readonly lambda: number;

  constructor(equation: Equation, n: number, draft: DraftRule) {
    this.equation = equation;
    this.n = n;
    this.draft = draft;
    this.table = taylorTable(equation, n);
    this.lambda = eigenvalue(equation, n, 0).hi;
  }

  /** Sets the `count` roots that lie in `direction` from `start`. */
  run(start: Solution, direction: 1 | -1, count: number): void {
    const { equation, n } = this;
    const end = direction > 0 ? equation.upper : equation.lower;
    const leftOver = needsEndSeries(equation, end) ? 1 : 0;
    let here = start;
    let sign = start.value.hi < 0 ? -1 : 1; // of the solution just before the next root
    let remaining = count;
    for (let steps = 0; remaining > leftOver; steps++) {
      if (steps > MAX_STEPS_PER_ROOT) throw new Error(`gauss-quadrature lost a root of degree ${n}; this is a bug`);
      const { x } = here;
      const at = { sigma: equation.sigma(x), sigmaSlope: equation.sigmaSlope(x), tau: equation.tau(x) };
      const value = here.value.hi;
      const slope = here.slope.hi;
      const drift = at.tau.hi / at.sigma.hi;
      const frequency = Math.sqrt(this.squaredFrequency(at, 0));
      // The other solution is singular at a finite end, so rounding errors die out only in steps well short of it.
      const room = Math.min(x.hi - equation.lower + x.lo, equation.upper - x.hi - x.lo);
      const rate = frequency + Math.abs(drift) + 1 / room;

      if (sign * direction * slope < 0 && Math.abs(value) * rate <= NEAR * Math.abs(slope)) {
        this.setRoot(direction > 0 ? n - remaining : remaining - 1, here, at);
        sign = -sign;
        steps = 0;
        if (--remaining === leftOver) break;
      }

      // Locally u is a sine wave, and this is its phase short of the next root: slightly negative after an overshoot,
      // and about π from the root before.
      let phase = Math.atan2(sign * frequency * value, -sign * direction * (slope + (drift / 2) * value));
      if (phase < -Math.PI / 2) phase += 2 * Math.PI;
      const longest = Math.min(room / 2, MAX_GROWTH / Math.abs(drift));
      const guess = Math.min(phase / frequency, longest);
      const halfway = Math.sqrt(this.squaredFrequency(at, (direction * guess) / 2));
      // A step of few bits adds to x exactly.
      const h = upperHalf(direction * Math.min(phase / halfway, longest));
      here = taylorStep(this.table, at, here, h, ddAdd(x, dd(h)));
    }
    if (leftOver) setEndRoot(this.draft, equation, n, end, here);
  }

  /**
   * Ω at an offset from the point, in the normal form u″ + Ω u = 0 with u = y √(σ ω). It is positive among the roots.
   */
  private squaredFrequency(at: Coefficients, offset: number): number {
    const { sigmaLeading, tauSlope } = this.equation;
    const sigma = at.sigma.hi + offset * (at.sigmaSlope.hi + offset * sigmaLeading);
    const sigmaSlope = at.sigmaSlope.hi + 2 * offset * sigmaLeading;
    const tau = at.tau.hi + offset * tauSlope.hi;
    return (this.lambda - tauSlope.hi / 2 + (tau * (2 * sigmaSlope - tau)) / (4 * sigma)) / sigma;
  }

  /** Sets the root that is NEAR `here`, by reverting y / y′ = −newton + δ + second δ² / 2 + third δ³ / 6. */
  private setRoot(index: number, here: Solution, at: Coefficients): void {
    const { sigmaLeading, tauSlope } = this.equation;
    const sigma = at.sigma.hi;
    const sigmaSlope = at.sigmaSlope.hi;
    const tau = at.tau.hi;
    const lambda1 = this.lambda + tauSlope.hi;
    const lambda2 = lambda1 + tauSlope.hi + 2 * sigmaLeading;

    const newton = -here.value.hi / here.slope.hi;
    const second = (this.lambda * newton - tau) / sigma;
    const third = -((tau + sigmaSlope) * second + lambda1) / sigma;
    const fourth = -((tau + 2 * sigmaSlope) * third + lambda2 * second) / sigma;
    const delta = newton + newton * newton * (newton * ((second * second) / 2 - third / 6) - second / 2);

    const slopeChange = here.slope.hi * delta * (second + delta * (third / 2 + (delta * fourth) / 6));
    const weight = weightAtRoot(
      dd(sigma, at.sigma.lo + delta * (sigmaSlope + delta * sigmaLeading)),
      dd(here.slope.hi, here.slope.lo + slopeChange),
    );
    this.draft.set(index, ddAdd(here.x, dd(delta)), weight, -2 * here.exponent);
  }
}
