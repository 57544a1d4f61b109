import type { Estimate, Settings } from "@lemniscate/core";
import type { VectorMap } from "../iteration/origin";
import type { Quantization } from "../iteration/quantization";

/** A fixed point and how far off it may be. */
export type Solution = Omit<Estimate<Float64Array>, "evaluations">;

/** What an attempt to do better than plain iteration has to work with. */
export interface Attempt {
  g: VectorMap;
  settings: Pick<Settings, "tolerance" | "absoluteTolerance">;
  /** The number of calls of g that the attempt has left. */
  remaining(): number;
  /** Successive plain iterates, oldest first; at least two. */
  path: readonly Float64Array[];
  /** The size of the problem: the larger of the start and the latest iterate. */
  scale: number;
  /** The time constant 1/(1 − rate) of the plain iteration, as far as it is known. */
  timeConstant: number;
  quantization: Quantization;
  /** Whether only the plain iteration's own limit will do, rather than any fixed point. */
  sameLimit: boolean;
  /** Shows a provisional estimate to `onStep`. */
  report(value: Float64Array, error: number): void;
  /** Keeps a sound estimate that falls short of the tolerance, in case the run finds no better. */
  keep(estimate: Solution): void;
}

/** Tries to find a fixed point where plain iteration is slow or fails. A failure costs only its evaluations. */
export type Remedy = (attempt: Attempt) => Solution | undefined;
