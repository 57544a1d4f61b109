import { productError, upperHalf } from "@lemniscate/core";
import { thirdKindExcess } from "../coefficients/third-kind";
import { parts, type Parts } from "../parts";
import type { Duplication } from "./duplication";

/** The total λ after which the five deviations' sizes sum to under 18% of the mean, as the series needs. */
export function enoughForThirdKind(dx: number, dy: number, dz: number, dp: number, mean: number): number {
  return (Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + 2 * Math.abs(dp)) * (1 / 0.18) - mean;
}

/**
 * factor · R_J / 3 for arguments that needed no duplication, from the `excess` of their series over 1. The series is then
 * the whole value, so the roundings of its leading factor are made up for.
 */
function fromSeriesAlone({ hi: excess, lo: inverse }: Parts, { x, y, z, p, factor, mean }: Duplication): Parts {
  // The deviations from the rounded mean are exact, and so their sum shows what it lacks.
  const meanLow = (x - mean + (y - mean) + (z - mean) + 2 * (p - mean)) * 0.2;
  // A 26-bit guess at the root has an exact square, which shows how far off it is.
  const guess = upperHalf(Math.sqrt(mean));
  const miss = (mean - guess * guess) * inverse;
  const divisor = 3 * guess * mean;
  const divisorLow = productError(3 * guess, mean, divisor);
  const shortfall = divisorLow / divisor + 1.5 * meanLow * inverse + miss * (0.5 + 0.125 * miss);
  const leading = factor / divisor;
  return parts(leading, leading * (excess - shortfall * (1 + excess)));
}

/** Adds to the terms of duplication what is left of factor · R_J / 3 once it has gone that far. */
export function withTail(terms: Parts, state: Duplication): Parts {
  const { x, y, z, p, factor, total, weight, mean } = state;
  const inverse = 1 / (mean + total);
  const excess = thirdKindExcess(
    (mean - x) * inverse,
    (mean - y) * inverse,
    (mean - z) * inverse,
    (mean - p) * inverse,
  );
  if (weight === 1) return fromSeriesAlone(parts(excess, inverse), state);
  const leading = inverse * Math.sqrt(inverse);
  return parts(terms.hi, terms.lo + weight * (factor * (1 / 3)) * (leading + leading * excess));
}
