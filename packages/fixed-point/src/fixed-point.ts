import {
  type Estimate,
  isArrayLike,
  type Options,
  outOfRange,
  requireChoice,
  requireFinite,
  requireFunction,
  requireInteger,
  requireLength,
  requireNumber,
  requireNumbers,
  resolveOptions,
  type Settings,
  wrongType,
} from "@lemniscate/core";
import { checkedAnderson } from "./acceleration/cross-check";
import { secant } from "./acceleration/secant";
import { PLAIN_BUDGET } from "./iteration/orbit";
import type { VectorMap } from "./iteration/origin";
import { findFixedPoint, type Strategy } from "./iteration/search";

const ACCELERATIONS = ["auto", "none", "aitken", "anderson"] as const;
/** Enough to solve a linear problem with ten unknowns exactly, at a cost per step that a simple g still matches. */
const DEFAULT_DEPTH = 10;
const MAX_DEPTH = 1000;

/** The options of {@link fixedPoint}. */
export interface FixedPointOptions<T = number> extends Options<T> {
  /**
   * - "auto", the default, accelerates once plain iteration shows where it is going, and keeps to that limit.
   * - "none" is plain iteration: `onStep` sees g(start), g(g(start)), ….
   * - "aitken" and "anderson" extrapolate from the outset, and accept a fixed point that repels.
   */
  acceleration?: (typeof ACCELERATIONS)[number];
  /** The number of past steps that Anderson's method remembers, at two vectors each: 1 to 1,000, by default 10. */
  depth?: number;
}

function resolve<T>(options: FixedPointOptions<T> | undefined, dimension: number): [Settings<T>, Strategy] {
  // The remedies use at most half of the budget, so doubling it leaves plain iteration all of its own.
  const maxEvaluations = options?.acceleration === "none" ? PLAIN_BUDGET : 2 * PLAIN_BUDGET;
  const settings = resolveOptions("fixedPoint", options, { maxEvaluations }, ["acceleration", "depth"]);
  const { acceleration = "auto", depth = DEFAULT_DEPTH } = options ?? {};
  requireChoice("fixedPoint", "acceleration", acceleration, ACCELERATIONS);
  requireInteger("fixedPoint", "depth", depth, 1, MAX_DEPTH);
  const forVectors = acceleration === "aitken" ? checkedAnderson(1, true) : checkedAnderson(depth, false);
  const accelerate = dimension === 1 ? secant : forVectors;
  return [
    settings,
    { accelerate: acceleration === "none" ? undefined : accelerate, cautious: acceleration === "auto" },
  ];
}

/** Copies on the way in and on the way out, so that g may work in place or reuse one array for its results. */
function isolated(g: (x: Float64Array) => unknown): VectorMap {
  return (x) => {
    const image = g(x.slice());
    requireNumbers("fixedPoint", "the result of g", image);
    requireLength("fixedPoint", "the result of g", image, x.length);
    return new Float64Array(image);
  };
}

/**
 * A solution of x = g(x), for a number or a vector, by iteration from `start`.
 *
 * The error allows for the rate of contraction and for rounding. For vectors it is a Euclidean distance, and
 * `tolerance` (1e-12 by default) is relative to the Euclidean norm. g gets a Float64Array of its own, which it may change
 * and return. Acceleration tries points off the path of the iteration, so g should give NaN outside its domain.
 *
 * `maxEvaluations` is 200,000 by default, of which acceleration uses at most half, and 100,000 without acceleration.
 * So "auto" solves every problem that "none" does. Where plain iteration diverges or cycles, it looks for any fixed point,
 * by extrapolation and then by damping.
 *
 * @throws ConvergenceError if no fixed point can be confirmed.
 *
 * @example
 * ```ts
 * fixedPoint(Math.cos, 1).value; // 0.739085133215…
 * fixedPoint(([x, y]) => [Math.cos(y), Math.sin(x)], [0, 0]).value[0]; // 0.76816915673…
 * ```
 */
export function fixedPoint(g: (x: number) => number, start: number, options?: FixedPointOptions): Estimate;
/** A solution of x = g(x) for a vector x. */
export function fixedPoint(
  g: (x: Float64Array) => ArrayLike<number>,
  start: ArrayLike<number>,
  options?: FixedPointOptions<Float64Array>,
): Estimate<Float64Array>;
export function fixedPoint(
  g: (x: never) => unknown,
  start: unknown,
  options?: FixedPointOptions<never>,
): Estimate<number | Float64Array> {
  requireFunction("fixedPoint", "g", g);
  if (typeof start === "number") {
    requireFinite("fixedPoint", "start", start);
    const map: VectorMap = (x) => {
      const image = g(x[0] as never);
      requireNumber("fixedPoint", "the result of g", image);
      return Float64Array.of(image);
    };
    return findFixedPoint(map, Float64Array.of(start), ...resolve(options as FixedPointOptions, 1), (x) => x[0]);
  }
  if (!isArrayLike(start)) throw wrongType("fixedPoint", "start", "a number or an array of numbers", start);
  requireNumbers("fixedPoint", "start", start);
  const vector = new Float64Array(start);
  const bad = vector.findIndex((x) => !Number.isFinite(x));
  if (bad >= 0) throw outOfRange("fixedPoint", `start[${bad}]`, "finite", vector[bad]);
  const plan = resolve(options as FixedPointOptions<Float64Array>, vector.length);
  return findFixedPoint(isolated(g as (x: Float64Array) => unknown), vector, ...plan, (x) => x);
}
