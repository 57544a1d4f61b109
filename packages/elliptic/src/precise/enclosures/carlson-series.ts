import { Ball } from "../arithmetic/ball";

/** The error bound below holds for deviations up to 2 to this power. */
export const WIDEST_DEVIATION = -4;

/**
 * R_F(1 − Z₁, 1 − Z₂, 1 − Z₃) from three deviations Z, or R_J from five, of which the last two are both that of p. It is
 * Σ w T_N / (2N + w), with w = 1 or 3, where Σ T_N tᴺ = Q(t)^(−1/2) and Q = Π (1 − Z t) = Σ q_j tʲ (DLMF 19.19.1, 19.19.2).
 * Differentiating gives the recurrence 2N T_N = −Σ (2N − j) q_j T_(N−j), which runs in fixed point.
 *
 * The error, in units of the last place, for |Z| ≤ r ≤ 1/16:
 * - Each q_j is within 6, and Σ |T_N| ≤ (1 − r)^(−5/2) < 1.2, so a step adds under 10 with its two roundings.
 * - Σ |q_j| ≤ (1 + r)⁵ − 1 < 0.36 for j > 0, so no T_N is off by more than 10 / 0.64, nor any term by more than 17.
 * - Term N is at most (N + 1) rᴺ, so the tail from a `count` with r^count ≤ 1 unit is below 2 (count + 1).
 * - The slope in each Z is below 1.
 */
export function carlsonSeries(deviations: Ball[]): Ball {
  const { precision } = deviations[0];
  const shift = BigInt(precision);
  const q = [1n << shift];
  for (const deviation of deviations) {
    const z = deviation.inUnits(-precision);
    q.push(0n);
    for (let j = q.length - 1; j > 0; j--) q[j] -= (z * q[j - 1]) >> shift;
  }

  const widest = Math.max(1 - precision, ...deviations.map(({ reach }) => reach + 1 / 16));
  const count = Math.ceil(precision / -widest);
  const weight = deviations.length - 2;
  const recent = [q[0]];
  let sum = 0n;
  for (let n = 1; n < count; n++) {
    let total = 0n;
    for (let j = 1; j <= recent.length; j++) total -= q[j] * (recent[j - 1] * BigInt(2 * n - j));
    const coefficient = (total >> shift) / BigInt(2 * n);
    if (recent.unshift(coefficient) === q.length) recent.pop();
    sum += coefficient / BigInt(2 * n + weight);
  }

  const error = Math.log2(20 * (count + 1) + deviations.length) - precision;
  const series = Ball.rounded(q[0] + BigInt(weight) * sum, -precision, error, precision, precision + 2);
  return deviations.reduce((total, deviation) => total.widened(deviation.error), series);
}
