import { type Options, requireChoice, resolveOptions, type Settings } from "@lemniscate/core";
import type { History } from "./history";

/** How a slowly converging sequence is extrapolated. */
export type Acceleration = "auto" | "none" | "levin" | "wynn" | "richardson";

/** What `limit` and `continuedFraction` accept, and sums too. `maxEvaluations` is a million by default, and 125,000 for a continued fraction. */
export interface LimitOptions extends Options {
  /**
   * How to extrapolate when convergence is slow. "auto", the default, tries all three transformations and takes the
   * steadiest; "none" waits for the sequence itself to settle.
   */
  acceleration?: Acceleration;
}

export interface LimitSettings extends Settings {
  caller: string;
  acceleration: Acceleration;
}

const ACCELERATIONS: readonly Acceleration[] = ["auto", "none", "levin", "wynn", "richardson"];
const OWN_KEYS = ["acceleration"];

export function resolveLimitOptions(
  caller: string,
  options: LimitOptions | undefined,
  ownKeys: readonly string[] = OWN_KEYS,
  budget = 1e6,
): LimitSettings {
  const common = resolveOptions(caller, options, { maxEvaluations: budget }, ownKeys);
  const { tolerance, absoluteTolerance, maxEvaluations, onStep } = common;
  const acceleration = options?.acceleration;
  if (acceleration !== undefined) requireChoice(caller, "acceleration", acceleration, ACCELERATIONS);
  return { tolerance, absoluteTolerance, maxEvaluations, onStep, caller, acceleration: acceleration ?? "auto" };
}

/** A value and its absolute error. */
export interface Bound {
  value: number;
  error: number;
}

/** Why there is no answer, and the best estimate. */
export interface Refusal extends Bound {
  reason: string;
}

/** Why the next element could not be had, and whether that was for a NaN from the user's function. */
export interface Failure {
  reason: string;
  isNaN: boolean;
}

/** A sequence whose limit is wanted. */
export interface Sequence {
  /** What its elements are, in the words of the messages. */
  readonly kind: "partial sums" | "values" | "convergents";
  /** The relative rounding error that each element has of its own, so that smaller movements mean nothing. */
  readonly resolution: number;
  /** The size of the numbers from which the elements came, against which a limit of 0 is judged. */
  readonly magnitude: number;
  /** A rigorous estimate of the limit, for a sequence that knows one. It is `final` once no more should be read. */
  readonly rigorous?: Bound & { final: boolean };
  readonly failure?: Failure;

  /** Pushes elements until the history has `end` of them, or until there is a failure or a final rigorous estimate. */
  read(history: History, end: number): void;
  /** What rounding of the inputs up to checkpoint k can have done to `value`, an estimate of the limit. */
  rounding(history: History, k: number, value: number): number;
  /** Why the limit of the computed elements is not the one that was asked for, if it is not. */
  objection?(history: History): Refusal | undefined;
}

/** One call of a solver. */
export interface Run {
  readonly sequence: Sequence;
  readonly history: History;
  readonly settings: LimitSettings;
}
