// One call of `integrateRegion`: the methods in the order of their cost, and the words for a refusal.
import { allowedError, ConvergenceError, type Estimate } from "@lemniscate/core";
import { Cubature, type Outcome } from "./cubature";
import { Cube } from "./cube";
import { genzMalik } from "./genz-malik";
import { iterated } from "./iterated";
import { productRule } from "./product-rule";
import { BudgetSpent, CALLER, type Region } from "./region";

/** Iterated integrals take at least 23 samples on each axis, and hundreds where they are needed. */
const MAX_ITERATED_DIMENSION = 4;

/** The share of the remaining budget that iterated integrals get, if boxes could go on after them. */
const ITERATED_SHARE = 0.8;

/** The number of samples that look for a place where f is not 0. */
const SEARCH = 100_000;

export class Strategy {
  private readonly cube: Cube;
  private cubature: Cubature | undefined;
  private nested: ReturnType<typeof iterated> | undefined;

  constructor(private readonly region: Region) {
    this.cube = new Cube(region);
  }

  run(): Estimate {
    const { region } = this;
    const result = this.within(1, () => this.solve()) ?? "spent";
    if (typeof result === "string") throw new ConvergenceError(`${CALLER}: ${this.explain(result)}.`, this.best());
    const estimate = { value: result.value + 0, error: result.error, evaluations: region.evaluations };
    region.settings.onStep?.({ ...estimate });
    return estimate;
  }

  private solve(): Estimate | Outcome | "zero" | "spent" {
    const { cube, region } = this;
    if (cube.dimension === 1) return this.iterate(1) ?? "unresolved";
    const quick = genzMalik(cube);
    if (quick) return quick;
    const iterable = cube.dimension <= MAX_ITERATED_DIMENSION;
    let cubature = (this.cubature = new Cubature(cube));
    if (cubature.estimate.error === 0) {
      const order = Math.floor(SEARCH ** (1 / cube.dimension));
      const [from, to, orders] = [0, 1, order].map((entry) => cube.grading.map(() => entry));
      if (productRule(cube, from, to, orders).magnitude === 0) {
        return cube.unbounded && region.settings.absoluteTolerance === 0 ? "zero" : cubature.estimate;
      }
      cubature = this.cubature = new Cubature(cube);
    }
    let outcome = cubature.run(iterable);
    if (outcome !== "converged" && iterable) {
      const nested = this.within(outcome === "slow" ? ITERATED_SHARE : 1, () => this.iterate(cubature.magnitude));
      if (nested) return nested;
      if (outcome === "slow" && !this.nested?.refusal) outcome = cubature.run(false);
    }
    if (outcome !== "converged") return outcome;
    return cubature.magnitude === 0 && cubature.estimate.error === 0 ? "zero" : cubature.estimate;
  }

  /** Iterated integrals. `magnitude` is a guess at ∫|f|, by which the tolerance allows for cancellation. */
  private iterate(magnitude: number): Estimate | undefined {
    const { region, cubature } = this;
    const { settings } = region;
    const guess = cubature && magnitude > 0 ? allowedError(settings, cubature.estimate.value) / magnitude : NaN;
    const nested = (this.nested = iterated(region, Math.min(guess >= 0 ? guess : settings.tolerance, 1e-3)));
    if (nested.refusal !== undefined) return undefined;
    if (!cubature) return nested.error < Infinity ? nested : undefined;
    // Boxes have seen that f is not 0, so a result of exactly 0 has missed something.
    if (nested.error === 0 && magnitude > 0) return (this.nested = undefined);
    const rounding = cubature.estimate.error < magnitude ? 1e-12 * magnitude : 0;
    const cancels = Math.abs(nested.value) < magnitude / 100 && nested.error <= rounding;
    return nested.error <= allowedError(settings, nested.value) || cancels ? nested : undefined;
  }

  /** Runs a method on a share of the remaining budget. */
  private within<T>(share: number, method: () => T): T | undefined {
    const { region } = this;
    const { budget, evaluations } = region;
    region.budget = evaluations + Math.floor(share * (budget - evaluations));
    try {
      return method();
    } catch (failure) {
      if (failure instanceof BudgetSpent) return undefined;
      throw failure;
    } finally {
      region.budget = budget;
    }
  }

  private best(): Estimate {
    const { nested, cubature, region } = this;
    const boxes = cubature?.estimate;
    const { value = 0, error = Infinity } = (boxes && !(nested && nested.error < boxes.error) ? boxes : nested) ?? {};
    const isBounded = error > 0 && !nested?.refusal?.includes("diverge");
    return { value, error: isBounded ? error : Infinity, evaluations: region.evaluations };
  }

  private explain(reason: Outcome | "zero" | "spent"): string {
    const { region, cubature, nested } = this;
    if (reason === "zero") {
      return "f was 0 at nearly every sample, in a region that could hide a peak. Narrow the limits, or set absoluteTolerance to accept 0";
    }
    const advice =
      "Check that the integral exists, put hard places on the limits, or loosen tolerance or absoluteTolerance";
    const undefinedSomewhere = reason === "not finite" || (!cubature && nested?.error === Infinity && !nested.refusal);
    if (undefinedSomewhere && !nested?.refusal?.includes("diverge")) {
      return `${region.fault?.() ?? "the integral overflows"}. Check f and the limits, or scale f down`;
    }
    if (nested?.refusal) return `in the integral over the first coordinate, ${nested.refusal}. ${advice}`;
    this.cube.forget();
    const unresolved = cubature ? `f is not resolved near ${cubature.trouble}` : "there is no estimate yet";
    if (region.evaluations >= region.budget) {
      return `${region.budget} evaluations were not enough: ${unresolved}. Raise maxEvaluations, or loosen tolerance or absoluteTolerance`;
    }
    const limit = reason === "too many boxes" ? "with as many boxes as memory allows" : "as far as rounding allows";
    return `${unresolved}, though the region was divided ${limit}. ${advice}`;
  }
}
