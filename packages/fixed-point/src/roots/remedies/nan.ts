import { isBetween } from "../../doubles";
import { type Samples, SearchFailure } from "../samples";

/** A sample to use in place of a NaN inside the bracket [a, b]. Functions such as sin(x)/x are undefined at 0 alone. */
export function stepAroundNaN(samples: Samples, hole: number, a: number, b: number): number {
  const { x } = samples;
  if (x[hole] !== 0) throw new SearchFailure(`f(${x[hole]}) is NaN. Keep the start and the bracket inside its domain`);
  // Squaring the distance reaches the smallest double in ten steps, should the sign change lie at 0 itself.
  const far = Math.abs(x[a]) > Math.abs(x[b]) ? x[a] : x[b];
  const beside = Math.sign(far) * Math.max(Math.abs(far) * Math.min(Math.abs(far), 1 / 1024), Number.MIN_VALUE);
  if (isBetween(beside, x[a], x[b])) return samples.addDefined(beside);
  throw new SearchFailure(
    "f changes sign at 0, where it is NaN. Define it there, or choose a bracket that leaves 0 out",
  );
}
