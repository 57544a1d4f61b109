export { ConvergenceError, type Estimate, type Options } from "@lemniscate/core";
export { compensatedSum, dot } from "./compensated";
export { continuedFraction } from "./continued-fraction";
export { limit } from "./limit";
export { type Pade, pade } from "./pade";
export type { Acceleration, LimitOptions } from "./sequence";
export { powerSeries, type SeriesOptions, sumSeries } from "./sum-series";
export { levin, richardson, wynnEpsilon } from "./transformations";
