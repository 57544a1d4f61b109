// The components of a vector take turns on the scalar loop, so that each gets the remedies that it needs. The loop's
// nodes depend only on how the range was divided, so they ask for the same places for the most part, and f is called
// once at each. A component is finished when its error is small beside the largest one that is already known.
import { allowedError, type Estimate, type Settings } from "@lemniscate/core";
import { Integrand } from "../integrand";
import { Integration } from "../integration";
import { cutsOf } from "../layout";
import type { Partition } from "../partition";
import type { Segment } from "../segment";
import type { VectorSamples } from "./samples";

/** The samples that a component may use before the sizes of the others are known. It may be negligible, or noise. */
const TRIAL_BUDGET = 600;

/** One component. That it is 0 is no cause for a search of its own, but it must be 0 at the others' samples too. */
class Component extends Integration {
  constructor(
    private readonly samples: VectorSamples,
    private readonly index: number,
    cuts: number[],
    sign: number,
    settings: Settings,
  ) {
    // An empty vector, which only the first call reveals, is read as 0.
    super(new Integrand((x) => samples.at(x)[index] ?? 0, settings), cuts, sign);
    this.f.shared = true;
  }

  protected override doubtZero(zero: Partition | Segment): Partition | Segment {
    const { cuts, index } = this;
    let [place, height] = [NaN, 0];
    for (const [x, row] of this.samples.rows) {
      const size = Math.abs(row[index]);
      if (size > height && size < Infinity) [place, height] = [x, size];
    }
    return height > 0 ? this.converge(cutsOf(cuts[0], cuts[cuts.length - 1], [...cuts, place])) : zero;
  }
}

export class VectorIntegration {
  private readonly values: number[] = [];
  private readonly errors: number[] = [];
  /** The size of the largest finished component. */
  private norm = 0;
  /** The number of samples at the last call of `onStep`. */
  private reported = 0;

  constructor(
    private readonly samples: VectorSamples,
    private readonly cuts: number[],
    private readonly sign: number,
    private readonly settings: Settings<Float64Array>,
  ) {}

  get estimate(): Estimate<Float64Array> {
    const { samples, values, errors } = this;
    const value = Float64Array.from({ length: samples.length }, (_, i) => values[i] ?? 0);
    const error = errors.length >= samples.length ? errors.reduce((p, q) => Math.max(p, q), 0) : Infinity;
    return { value, error, evaluations: samples.rows.size };
  }

  /** Leaves the result in `estimate`, and says why if it cannot be vouched for. */
  solve(): string | undefined {
    let failure = this.solveAll();
    if (failure === undefined && this.samples.length > 0 && this.norm === 0 && this.estimate.error === 0)
      failure = this.doubtZero();
    if (failure === undefined) this.settings.onStep?.(this.estimate);
    return failure;
  }

  private solveAll(): string | undefined {
    const { samples, values, errors, settings } = this;
    const { maxEvaluations } = settings;
    const unfinished: number[] = [];
    for (let i = 0; i === 0 || i < samples.length; i++)
      if (this.solveOne(i, Math.min(TRIAL_BUDGET, maxEvaluations)) !== undefined) unfinished.push(i);
    // The largest go first, since they set the tolerance of the rest.
    const failed = unfinished
      .sort((i, j) => Math.abs(values[j]) - Math.abs(values[i]))
      .map((index) => ({ index, norm: this.norm, failure: this.solveOne(index, maxEvaluations) }))
      .filter(({ failure }) => failure !== undefined);
    for (const { index, norm, failure } of failed) {
      const lasting = this.norm > norm ? this.solveOne(index, maxEvaluations) : failure;
      if (lasting !== undefined) return `in component ${index}, ${lasting}`;
    }
    // Those that were 0 have not seen the samples that were taken after their turn.
    for (let i = 0; i < samples.length; i++) {
      const failure = values[i] === 0 && errors[i] === 0 ? this.solveOne(i, maxEvaluations) : undefined;
      if (failure !== undefined) return `in component ${i}, ${failure}`;
    }
    return undefined;
  }

  private solveOne(index: number, maxEvaluations: number): string | undefined {
    const { samples, settings } = this;
    const record = ({ value, error }: Estimate): void => {
      this.values[index] = value;
      this.errors[index] = error;
      if (!settings.onStep || samples.rows.size === this.reported) return;
      this.reported = samples.rows.size;
      settings.onStep(this.estimate);
    };
    const component = new Component(samples, index, this.cuts, this.sign, {
      tolerance: settings.tolerance,
      absoluteTolerance: allowedError(settings, this.norm),
      maxEvaluations,
      onStep: settings.onStep && record,
    });
    const failure = component.solve();
    record(component.estimate);
    if (failure === undefined) this.norm = Math.max(this.norm, Math.abs(this.values[index]));
    return failure;
  }

  /** Every component was 0. The scalar search looks for a place where one is not, and its samples show them the way. */
  private doubtZero(): string | undefined {
    const { samples, settings } = this;
    const size = (x: number): number => samples.at(x).reduce((most, y) => Math.max(most, Math.abs(y)), 0);
    const search = new Integration(new Integrand(size, { ...settings, onStep: undefined }), this.cuts, 1);
    const failure = search.solve();
    if (search.estimate.value > 0) return this.solveAll();
    if (failure !== undefined) this.errors.fill(Infinity);
    return failure;
  }
}
