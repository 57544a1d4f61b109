// Plain iteration always runs, and is never disturbed. From time to time a shortcut tries to reach its limit sooner, on
// at most half of the budget. So acceleration can waste evaluations, but cannot lose a problem.
import { ConvergenceError, type Estimate, norm, type Settings } from "@lemniscate/core";
import { Coarseness } from "../iteration/coarseness";
import { Orbit } from "../iteration/orbit";
import { headsForOrigin, ORIGIN_EVALUATIONS, type VectorMap } from "../iteration/origin";
import type { Shortcut, Solution } from "./shortcut";

/** How a fixed point is sought. Without a shortcut that is by plain iteration alone. */
export interface Strategy {
  shortcut?: Shortcut;
  /** Whether to wait until the plain iteration shows where it is going, and accept only that limit. */
  cautious: boolean;
}

/** The number of iterates that a shortcut is shown. */
const PATH_LENGTH = 4;
/** An orbit that still wanders after this many steps is taken to have no limit, so any fixed point will do. */
const WANDERING_STEPS = 256;

class Search {
  evaluations = 0;
  readonly orbit: Orbit<Float64Array>;
  /** The first iterates, and the latest. */
  private readonly opening: Float64Array[];
  private readonly path: Float64Array[];
  private readonly coarseness: Coarseness;
  private vanished = 0;
  private nextAttempt = 0;

  constructor(
    private readonly map: VectorMap,
    start: Float64Array,
    private readonly settings: Settings<Float64Array>,
    private readonly strategy: Strategy,
  ) {
    this.coarseness = new Coarseness(start.length);
    this.orbit = new Orbit<Float64Array>(
      start,
      { distance: norm, magnitude: norm, coarseness: this.coarseness },
      settings,
    );
    this.opening = [start];
    this.path = [start];
  }

  private readonly g: VectorMap = (x) => {
    this.evaluations++;
    const image = this.map(x);
    this.coarseness.observe(x, image);
    return image;
  };

  readonly report = (value: Float64Array, error: number): void => {
    this.settings.onStep?.({ value: value.slice(), error, evaluations: this.evaluations });
  };

  /** The fixed point, or the reason why there is none. */
  run(): Solution | string {
    const { orbit, path, opening } = this;
    while (orbit.status === "running" && this.evaluations < this.settings.maxEvaluations) {
      const next = this.g(orbit.state);
      const step = norm(next, orbit.state);
      if (!Number.isFinite(step)) {
        orbit.error = Infinity;
        const cause = Number.isNaN(step) ? "g gave NaN, so the iterates have left its domain" : "the iterates overflow";
        return this.attempt(opening, false) ?? `${cause}. Try another start, or rewrite g so that it contracts`;
      }
      orbit.advance(next, step);
      this.report(next, orbit.error);
      if (opening.length < 3) opening.push(next);
      if (path.push(next) > PATH_LENGTH) path.shift();
      const early = orbit.status === "running" ? (this.tryOrigin() ?? this.tryShortcut()) : undefined;
      if (early) return early;
    }
    if (orbit.status === "converged") return { value: orbit.state, error: orbit.error };
    return this.attempt(opening, false) ?? orbit.diagnosis();
  }

  /** Checks for a limit of 0 each time the iterates have fallen by another factor of ε. */
  private tryOrigin(): Solution | undefined {
    const { state, error, magnitude: size, largestMagnitude } = this.orbit;
    if (size > Number.EPSILON * (this.vanished || largestMagnitude) || error === Infinity) return undefined;
    if (this.evaluations + ORIGIN_EVALUATIONS > this.settings.maxEvaluations) return undefined;
    this.vanished = size;
    return headsForOrigin(this.g, state) ? { value: new Float64Array(state.length), error: size } : undefined;
  }

  private tryShortcut(): Solution | undefined {
    const { steps, wandering, error } = this.orbit;
    if (steps.length < Math.max(this.nextAttempt, this.strategy.cautious ? 3 : 2)) return undefined;
    const lost = wandering && error === Infinity && steps.length >= WANDERING_STEPS;
    if (this.strategy.cautious && !lost && !this.isPromising()) return undefined;
    const before = this.evaluations;
    const solution = this.attempt(this.path, this.strategy.cautious && !lost);
    // The plain iteration gets twice as far, and at least as many evaluations as this attempt took, before the next.
    this.nextAttempt = steps.length + Math.max(steps.length, this.evaluations - before);
    return solution;
  }

  /** Whether the orbit is heading somewhere, and not so fast that a shortcut would be the longer way. */
  private isPromising(): boolean {
    const [first, second, third] = this.orbit.steps.slice(-3);
    const rate = third / second;
    if (this.path[0].length > 1) return rate > 1 / 4 && rate < 1 && (second < first || this.orbit.error < Infinity);
    const [a, b, c, d] = this.path.map(([x]) => x);
    const monotone = a < b === b < c && b < c === c < d;
    const superlinear = rate < 1 / 8 && rate < (second / first) ** 1.5;
    return !superlinear && (monotone || (rate < 1 && second < first));
  }

  private attempt(path: readonly Float64Array[], faithful: boolean): Solution | undefined {
    const { settings, orbit, g, report } = this;
    const spent = this.evaluations - orbit.steps.length;
    const share = Math.min(Math.floor(settings.maxEvaluations / 2) - spent, settings.maxEvaluations - this.evaluations);
    if (share < 1 || path.length < 2) return undefined;
    return this.strategy.shortcut?.({
      g,
      settings: { ...settings, maxEvaluations: share },
      path,
      scale: Math.max(norm(this.opening[0]), norm(path[path.length - 1])),
      memory: path === this.path ? orbit.memory : 1,
      coarseness: this.coarseness,
      faithful,
      report,
    });
  }
}

/** The fixed point of a map on vectors. `present` turns a vector into the kind of value that the user started from. */
export function findFixedPoint<T>(
  map: VectorMap,
  start: Float64Array,
  settings: Settings<T>,
  strategy: Strategy,
  present: (x: Float64Array) => T,
): Estimate<T> {
  const { onStep } = settings;
  const relay =
    onStep && ((estimate: Estimate<Float64Array>) => onStep({ ...estimate, value: present(estimate.value) }));
  const search = new Search(map, start, { ...settings, onStep: relay }, strategy);
  const outcome = search.run();
  const { evaluations, orbit } = search;
  if (typeof outcome === "string") {
    const best = { value: present(orbit.state), error: orbit.error, evaluations };
    throw new ConvergenceError(`fixedPoint: no convergence after ${evaluations} evaluations: ${outcome}.`, best);
  }
  if (outcome.value !== orbit.state) search.report(outcome.value, outcome.error);
  return { value: present(outcome.value), error: outcome.error, evaluations };
}
