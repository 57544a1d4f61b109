import { Ball } from "../arithmetic/ball";
import { enclosePi } from "./pi";

/**
 * sin θ / θ for |θ²| ≤ 1, by its Taylor series in fixed point. Each term is off by under 2 units, the sum stops at a
 * term that is 0, and the tail is then below 1 unit. The slope in θ² is below 1.
 */
function sinc(square: Ball): Ball {
  const { precision } = square;
  const [shift, ratio] = [BigInt(precision), -square.inUnits(-precision)];
  let term = 1n << shift;
  let sum = term;
  let k = 1;
  for (; term !== 0n; k++) {
    term = ((term * ratio) >> shift) / BigInt(2 * k * (2 * k + 1));
    sum += term;
  }
  return Ball.rounded(sum, -precision, Math.log2(2 * k + 2) - precision, precision, precision + 2).widened(
    square.error,
  );
}

/**
 * sin²θ from θ², and so −sinh²θ from −θ². It halves θ until the series is short, and doubles back with
 * sin²2θ = 4 sin²θ (1 − sin²θ), which does not cancel for θ ≤ π/4.
 */
export function squaredSine(square: Ball): Ball {
  const halvings = Math.max(0, Math.ceil(square.reach / 2 + Math.max(0, Math.sqrt(square.precision) / 2 - 6)));
  const small = square.scaled(-2 * halvings);
  let result = small.times(sinc(small).squared());
  for (let i = 0; i < halvings; i++) result = result.minus(result.squared()).scaled(2);
  return result;
}

/** The angle turns · π + θ with |θ| ≤ π/2, by s = sin θ and x = cos²θ. */
export interface ReducedAngle {
  turns: bigint;
  s: Ball;
  x: Ball;
}

/** Reduces an angle that is not 0. It must have the bits of its whole part on top of the `precision` of the result. */
export function reduceAngle(angle: Ball, precision: number): ReducedAngle {
  const halfPi = enclosePi(angle.precision).scaled(-1);
  const quarters = angle.over(halfPi).nearestInteger();
  const rest = angle.minus(halfPi.times(Ball.integer(quarters, angle.precision))).withPrecision(precision);
  const side = rest.sign();
  const sine = squaredSine(rest.squared());
  const cosine = sine.negated().plus(1);
  if (quarters % 2n === 0n) return { turns: quarters / 2n, s: sine.sqrt().times(side), x: cosine };
  return { turns: (quarters + BigInt(side)) / 2n, s: cosine.sqrt().times(-side), x: sine };
}
