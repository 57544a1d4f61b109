import { midpoint } from "../../doubles";
import { NONE, type Samples, SearchFailure } from "../samples";

/**
 * A long run of zeros at the end of a bracket is underflow or saturation, as in x·exp(−x) at 1000. This looks for a true
 * sign change before it. The result is NONE if the run, of the given length, is short enough to be a root.
 */
export function leaveFlatEnd(samples: Samples, start: number, flat: number, length: number): number {
  const { x, y } = samples;
  let [near, far] = [x[start], x[flat]];
  // Even a multiple root is lost in rounding only over a sliver of the bracket.
  if (length <= Math.max(Math.abs(far / 1024 - near / 1024), 2 ** -26 * Math.abs(far))) return NONE;
  // Twenty halvings find any stretch of the other sign that covers a millionth of the bracket and touches the zeros.
  for (let halvings = 0; halvings < 20; halvings++) {
    const middle = samples.addDefined(midpoint(near, far));
    if (samples.changesSign(middle, start)) return middle;
    if (y[middle] === 0) far = x[middle];
    else near = x[middle];
  }
  samples.report(far, Math.abs(x[flat] - near));
  throw new SearchFailure(
    `f is 0 all the way from ${far} to ${x[flat]}, which may be underflow. Choose ends where f has opposite signs`,
  );
}
