import { NONE, type Samples } from "./samples";

/** Newton steps, and Schröder's correction of them for a multiple root. */
export class Tangent {
  /** The latest estimate of the multiplicity m. Near the root Newton's step is (r − x)/m. */
  multiplicity = NaN;
  /** The relative change between the last two estimates. */
  private drift = Infinity;
  private last = NONE;
  private lastStep = NaN;

  constructor(
    private readonly samples: Samples,
    private readonly slopeAt: (index: number) => number,
  ) {}

  /** −f/f′ at a sample, or NaN where the slope is 0, infinite or NaN. */
  step(index: number): number {
    const { x, y } = this.samples;
    const slope = this.slopeAt(index);
    const step = slope !== 0 && Number.isFinite(slope) ? -y[index] / slope : NaN;
    const multiplicity = this.last === NONE ? NaN : (x[index] - x[this.last]) / (this.lastStep - step);
    this.drift = Math.abs(multiplicity / this.multiplicity - 1);
    this.multiplicity = multiplicity;
    this.last = index;
    this.lastStep = step;
    return step;
  }

  /** The step from the better end of a bracket, or NaN if it leaves the bracket or has been tried already. */
  stepTowards(best: number, other: number): number {
    if (best === this.last) return NaN;
    let step = this.step(best);
    if (this.drift < 1 / 8 && Math.abs(this.multiplicity - 1) > 1 / 3) step *= this.multiplicity;
    const share = step / (this.samples.x[other] - this.samples.x[best]);
    return share >= 0 && share < 1 ? step : NaN;
  }

  /**
   * How many steps to take at once where there is no bracket, after `previous` last time. Towards a multiple root that
   * is almost m. From afar a cluster of roots looks the same, but its radius shows in the drift of m, so the step stops
   * short by a matching margin and passes none of them.
   */
  stretch(previous: number): number {
    const { multiplicity, drift } = this;
    // Steps that do not shrink are crawling along an exponential.
    if (Math.abs(multiplicity) > 64 || (multiplicity < 0 && drift < 1 / 8)) return 2 * previous;
    if (!(drift < 1e-3 && multiplicity > 1)) return 1;
    // The margin is capped because m is only known to rounding, which hides a cluster narrower than √ε.
    return Math.max(1, multiplicity * (1 - Math.max(8 * Math.sqrt(drift), 2 ** -20)));
  }
}
