export { ConvergenceError, type Estimate, type Options } from "@lemniscate/core";
export { findRoot } from "./find-root";
export { findRootNear } from "./find-root-near";
export { fixedPoint, type FixedPointOptions } from "./fixed-point";
export { iterate, type IterateOptions } from "./iterate";
export { newton, type NewtonOptions } from "./newton";
export { solveSystem, type SystemOptions } from "./solve-system";
export { euclideanDistance } from "./vector";
