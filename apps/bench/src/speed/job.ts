import type { ComplexWorkload } from "./complex/workloads";
import type { PreciseWorkload } from "./precise/workloads";
import type { Workload } from "./workloads";

export type OurRoute = "scalar" | "batch";

/** "empty" is the scalar loop around a function that returns its argument: what the harness costs. */
export type Route =
  OurRoute | "batch without out" | "gradient" | "plain loop" | "empty" | { library: string; signature: string };

export interface RealJob {
  workload: Workload;
  route: Route;
}

/** One thing to measure. */
export type Job =
  RealJob | { workload: ComplexWorkload; route: "complex" } | { workload: PreciseWorkload; route: "precise" };

/** Room for a job's values. A complex value takes two places. */
export const outputOf = ({ workload, route }: Job): Float64Array =>
  new Float64Array(workload.count * (route === "complex" ? 2 : 1)).fill(NaN);

export interface Timing {
  /** For one value. */
  nanoseconds: number;
  /** The first values that the timed code computed. */
  sample: number[];
}

export const SAMPLE = 1000;

/** The least time for which anything is measured in one round. */
export const SECONDS = 0.03;
