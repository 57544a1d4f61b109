import { smoothedLimit } from "../extrapolation/smoothed-limit";
import { canExtrapolate, type Remedy, toFinding } from "./remedy";

/** The least number of terms from which a mere trend is believed. */
const TREND_FROM = 1000;

/** For alternating, oscillating, logarithmic and slowly geometric tails, and their mixtures: the d-transformation. */
export const generalTail: Remedy = (run) => {
  const limitAt = smoothedLimit(
    run,
    (k) => run.sequence.resolution * Math.abs(run.history.blocks[k].value),
    TREND_FROM,
  );
  return (k) => (canExtrapolate(run, k) ? toFinding(run, k, limitAt(k)) : undefined);
};
