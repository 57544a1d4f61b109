import { thirdKindExcess } from "../coefficients/third-kind";
import { parts, type Parts } from "../parts";
import type { Duplication } from "./duplication";

/** The total λ after which the five deviations' sizes sum to under 18% of the mean, as the series needs. */
export function enoughForThirdKind(dx: number, dy: number, dz: number, dp: number, mean: number): number {
  return (Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + 2 * Math.abs(dp)) * (1 / 0.18) - mean;
}

/** Adds to the terms of duplication what is left of factor · R_J / 3 once it has gone that far. */
export function withTail(terms: Parts, { x, y, z, p, factor, total, weight, mean }: Duplication): Parts {
  const inverse = 1 / (mean + total);
  const leading = inverse * Math.sqrt(inverse);
  const excess = thirdKindExcess(
    (mean - x) * inverse,
    (mean - y) * inverse,
    (mean - z) * inverse,
    (mean - p) * inverse,
  );
  return parts(terms.hi, terms.lo + weight * (factor * (1 / 3)) * (leading + leading * excess));
}
