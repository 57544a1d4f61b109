// One call of `integrate`: lay out the range, run the main loop, and then test what the result takes for granted.
import { allowedError, ConvergenceError, type Estimate, ulp } from "@lemniscate/core";
import { adapt, type Problem, type Remedy } from "./adapt";
import { Exhausted, Failure, type Integrand, NotFinite } from "./integrand";
import { cutsOf, layOut } from "./layout";
import { Partition } from "./partition";
import { weightEnd } from "./remedies/algebraic-end";
import { gradeChecks } from "./remedies/end-noise";
import { gapsAreHarmless } from "./remedies/gaps";
import { breakAtJump } from "./remedies/jump";
import { searchForPeaks } from "./remedies/peaks";
import { approachEnd } from "./remedies/singular-end";
import { MAX_BELIEVED_WIDTH, searchForSupport } from "./remedies/support";
import type { Segment } from "./segment";

export const DEFAULT_TOLERANCE = 1e-10;
export const DEFAULTS = { tolerance: DEFAULT_TOLERANCE, maxEvaluations: 500_000 };

/** What is tried on a rough segment, in this order, before it is halved. */
export const REMEDIES: readonly Remedy[] = [gradeChecks, weightEnd, approachEnd, breakAtJump];

/** Whether an error above the tolerance is down to rounding: of the samples, when they cancel, or of the limits. */
function isRoundingLimited({ error, segments, magnitude }: Partition, lo: number, hi: number): boolean {
  const rounding = segments.reduce((sum, segment) => sum + segment.rounding, 0);
  const coarseness = Number.isFinite(hi - lo) ? (100 * ulp(Math.max(-lo, hi))) / (hi - lo) : 0;
  // The cap keeps an f that is mostly noise from passing. 2⁻¹⁰²² is where doubles start to lose digits.
  return error <= 2 * rounding && error <= Math.max(DEFAULT_TOLERANCE, coarseness) * magnitude + 2 ** -1022;
}

/** The innermost call of `integrate` that is under way. */
let current: Integration | undefined;

export class Integration implements Problem {
  readonly remedies = REMEDIES;
  readonly outer = current;
  /** Whether an inner integral that is 0 at every sample may return 0 at once, for this one to judge. */
  private trustsZeros = true;
  private state: Partition | Segment | undefined = undefined;

  constructor(
    readonly f: Integrand,
    protected readonly cuts: number[],
    private readonly sign: number,
  ) {}

  get estimate(): Estimate {
    const { state, sign, f } = this;
    return { value: state ? sign * state.value + 0 : 0, error: state?.error ?? Infinity, evaluations: f.evaluations };
  }

  run(): Estimate {
    const failure = this.solve();
    if (failure === undefined) return this.estimate;
    throw new ConvergenceError(`integrate: ${failure}.`, this.estimate);
  }

  /** Leaves the result in `estimate`, and says why if it cannot be vouched for. */
  solve(): string | undefined {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- An inner call finds the outer one here.
    current = this;
    try {
      try {
        if (!this.attempt()) {
          this.trustsZeros = false;
          this.attempt();
        }
      } catch (failure) {
        if (!(failure instanceof NotFinite && this.fillGaps())) throw failure;
      }
      return undefined;
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      return failure instanceof Exhausted ? this.whyExhausted() : failure.message;
    } finally {
      current = this.outer;
      this.f.release();
    }
  }

  /** Integrates from the start, and says whether the samples that were presumed to be 0 can be trusted. */
  private attempt(): boolean {
    const { f } = this;
    const since = f.evaluations;
    if (since > 0) f.presumed.length = 0;
    let result = this.converge(this.cuts);
    if (result.magnitude === 0 && result.error === 0) {
      if (f.presumed.length > 0 && !f.fillsGaps && !this.outer?.trustsZeros) return false;
      result = this.doubtZero(result);
    }
    if (f.presumed.length === 0) return true;
    if (result.magnitude === 0) return !f.fillsGaps;
    return gapsAreHarmless(
      f,
      since,
      Math.max(Number.EPSILON, f.fillsGaps ? 0 : f.settings.tolerance / 100),
      result.magnitude,
    );
  }

  /** Tries again with NaN and Infinity taken for 0, and says whether that was justified. */
  private fillGaps(): boolean {
    const { state } = this;
    this.f.fillsGaps = true;
    try {
      if (this.attempt()) return true;
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
    }
    this.state = state;
    return false;
  }

  /** The first segments between two neighbouring limits or break points. */
  protected layOut(lo: number, hi: number): Segment[] {
    return layOut(this, lo, hi);
  }

  protected converge(cuts: number[]): Partition | Segment {
    const { f } = this;
    let segments = this.layOut(cuts[0], cuts[1]);
    for (let i = 2; i < cuts.length; i++) segments = segments.concat(this.layOut(cuts[i - 1], cuts[i]));
    const only = segments[0];
    if (
      segments.length === 1 &&
      !only.suspect &&
      only.error <= allowedError(f.settings, only.value) &&
      only.error < Infinity
    ) {
      this.state = only;
      f.settings.onStep?.(this.estimate);
      return only;
    }
    const partition = this.refine(segments);
    const searched = searchForPeaks(f, partition.segments, cuts[0], cuts[cuts.length - 1]);
    return searched ? this.refine(partition.segments) : partition;
  }

  private refine(segments: Segment[]): Partition {
    const { settings } = this.f;
    const partition = (this.state = new Partition(segments));
    const goal = (): number => allowedError(settings, partition.value);
    const report = (): boolean => {
      settings.onStep?.(this.estimate);
      if (Number.isFinite(partition.value)) return false;
      throw new Failure(this.diagnose(partition, "the integral overflows. Scale f down"));
    };
    adapt(this, partition, goal, report);
    report();
    if (partition.error <= goal() || isRoundingLimited(partition, this.cuts[0], this.cuts[this.cuts.length - 1]))
      return partition;
    throw new Failure(this.diagnose(partition, "rounding keeps the error above the tolerance. Loosen the tolerance"));
  }

  /** Looks for what samples that were all 0 may have missed, and starts again from there. */
  protected doubtZero(zero: Partition | Segment): Partition | Segment {
    const { f, cuts, outer } = this;
    const [lo, hi] = [cuts[0], cuts[cuts.length - 1]];
    const believable = hi - lo <= MAX_BELIEVED_WIDTH;
    if (outer?.trustsZeros && (!believable || f.presumed.length > 0)) {
      outer.f.presumed.push(outer.f.evaluations);
      return zero;
    }
    this.state = undefined;
    const found = searchForSupport(f, cuts);
    const again = found && this.converge(cutsOf(lo, hi, [...cuts, ...found]));
    if (again && (again.magnitude > 0 || again.error > 0)) return again;
    this.state = undefined;
    if (believable || f.settings.absoluteTolerance > 0) return (this.state = zero);
    throw new Failure(
      `f was 0 at every sample from ${lo} to ${hi}, a range wide enough to hide a peak. ` +
        "List a place where f is not 0 in points, or set absoluteTolerance to accept 0",
    );
  }

  /** Says where the largest error lies, and what is known about it. */
  private diagnose({ segments }: Partition, otherwise: string): string {
    const { lo, hi, worst, fault } = segments.reduce((p, q) => (q.error > p.error ? q : p));
    const x = fault?.x ?? (worst >= 0 ? this.f.x[worst] : (lo + hi) / 2);
    return `${Number.isFinite(x) ? "near" : "towards"} x = ${x}, ${fault?.text ?? otherwise}`;
  }

  private whyExhausted(): string {
    const spent = `${this.f.settings.maxEvaluations} evaluations were not enough`;
    if (!(this.state instanceof Partition)) return `${spent} for a first estimate. Raise maxEvaluations`;
    const advice = "Raise maxEvaluations, list hard places in points, or loosen tolerance or absoluteTolerance";
    return `${spent}: ${this.diagnose(this.state, "f is still not resolved")}. ${advice}`;
  }
}
