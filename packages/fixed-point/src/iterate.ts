import {
  ConvergenceError,
  type Estimate,
  type Options,
  outOfRange,
  requireFunction,
  requireNumber,
  resolveOptions,
  wrongType,
} from "@lemniscate/core";
import { type Metric, Orbit, PLAIN_BUDGET } from "./iteration/orbit";
import { isOpaque, matches, originOf, snapshot } from "./iteration/plain-data";

/** The options of {@link iterate}. */
export interface IterateOptions<T> extends Options<T> {
  /** How far apart two states are. `error` and `absoluteTolerance` are in its units. */
  distance(a: T, b: T): number;
  /**
   * The size of a state in the units of `distance`, which `tolerance` is relative to. By default it is the distance
   * from the origin: a copy of `start` with 0 for every number.
   */
  magnitude?(x: T): number;
}

function requireSize(name: string, value: unknown): number {
  requireNumber("iterate", `the result of ${name}`, value);
  if (value < 0) throw outOfRange("iterate", `the result of ${name}`, "0 or more", value);
  return value;
}

function metricOf<T>(start: T, options: IterateOptions<T>): Metric<T> {
  const distance = (a: T, b: T): number => requireSize("distance", options.distance(a, b));
  if (options.magnitude) {
    const magnitude = (x: T): number => {
      const size = requireSize("magnitude", options.magnitude?.(x));
      if (!Number.isFinite(size)) throw outOfRange("iterate", "the result of magnitude", "finite", size);
      return size;
    };
    return { distance, magnitude };
  }
  const references = [originOf(start), snapshot(start)];
  const magnitude = (x: T): number => {
    // Some metrics, such as |log(a/b)|, put the origin infinitely far away. The start then stands in for it.
    for (const reference of references) {
      const size = Math.abs(options.distance(x, reference));
      if (size < Infinity) return size;
    }
    return 0;
  };
  return { distance, magnitude };
}

/**
 * The limit of start, update(start), update(update(start)), … for states of any type, by plain iteration.
 *
 * The error allows for the rate of contraction and for rounding. `tolerance` (1e-12 by default) is relative to the
 * state's distance from the origin, a copy of `start` with 0 for every number, so rescaling the states or the distance
 * changes nothing. Instances of classes cannot be copied and stay as they are in `start`: give `magnitude` for those.
 * `update` may change plain data in place. `maxEvaluations` limits its calls, to 100,000 by default.
 *
 * @throws ConvergenceError if the states cycle, diverge or converge too slowly.
 *
 * @example
 * ```ts
 * const means = ({ a, b }) => ({ a: (a + b) / 2, b: Math.sqrt(a * b) });
 * const distance = (s, t) => Math.hypot(s.a - t.a, s.b - t.b);
 * iterate(means, { a: 2, b: 3 }, { distance }).value.a; // 2.47468043623630…
 * ```
 */
export function iterate<T>(update: (x: T) => T, start: T, options: IterateOptions<T>): Estimate<T> {
  requireFunction("iterate", "update", update);
  const settings = resolveOptions("iterate", options, { maxEvaluations: PLAIN_BUDGET }, ["distance", "magnitude"]);
  requireFunction("iterate", "options.distance", options?.distance);
  if (options.magnitude !== undefined) requireFunction("iterate", "options.magnitude", options.magnitude);

  const metric = metricOf(start, options);
  // The orbit keeps snapshots, because an update that works in place would make every step look like 0.
  const orbit = new Orbit(snapshot(start), metric, settings);
  let value = start;
  let evaluations = 0;
  while (orbit.status === "running" && evaluations < settings.maxEvaluations) {
    const next = update(value);
    evaluations++;
    if ((next === undefined && start !== undefined) || (next instanceof Promise && !(start instanceof Promise))) {
      throw wrongType("iterate", "the result of update", "a state", next);
    }
    if (next === value && isOpaque(next)) {
      throw new TypeError("iterate: update must return a new instance, since a change in place cannot be measured");
    }
    // An untouched state is passed as itself, for distances that compare by identity.
    const step = metric.distance(matches(value, orbit.state) ? value : orbit.state, next);
    value = next;
    orbit.advance(snapshot(next), step);
    if (!orbit.escaped) settings.onStep?.({ value: snapshot(next), error: orbit.error, evaluations });
  }
  if (orbit.status === "converged") return { value, error: orbit.error, evaluations };
  const message = `iterate: no convergence after ${evaluations} steps: ${orbit.diagnosis()}.`;
  throw new ConvergenceError(message, { ...orbit.bestEstimate(), evaluations });
}
