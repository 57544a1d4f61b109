import { evaluatorOf } from "./evaluator";
import { turningPoints } from "./turning-points";

/** The t in [−1, 1] at which a Chebyshev series is least, and that at which it is greatest. */
export function extremePoints(c: Float64Array): [least: number, greatest: number] {
  // The constant term moves no extremum, and its rounding could hide one.
  const waves = c.slice().fill(0, 0, 1);
  const curve = evaluatorOf(waves);
  const points = turningPoints(waves, curve);
  const values = points.map(curve);
  const rounding = 4 * Number.EPSILON * values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const best = (sign: number): number => {
    const top = values.reduce((at, value, i) => (sign * value > sign * values[at] ? i : at), 0);
    // Where the series is flat at an end, rounding can put a turning point next to it. The end is then the better answer.
    return points[[0, points.length - 1].find((end) => sign * (values[top] - values[end]) <= rounding) ?? top];
  };
  return [best(-1), best(1)];
}
