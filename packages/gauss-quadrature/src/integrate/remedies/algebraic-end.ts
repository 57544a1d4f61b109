// An end at which f is dᵖ g(d), where d is the distance from it and g is smooth. The power is measured, and the
// interpolant of g is integrated against it by modified moments, as in QUADPACK's QAWS (Piessens et al. 1983).
import { ulp } from "@lemniscate/core";
import { bisect, type Remedy } from "../adapt";
import { troubledEnd } from "../diagnosis";
import { SAMPLE_ROUNDING } from "../panel";
import { NODE_COUNT, panelRule } from "../rule";
import { endOf, Segment } from "../segment";

/** The rule is exact to degree 31, so it gives the Legendre coefficients of a polynomial up to this degree. */
const DEGREE = 15;

/** Two measurements of the power must agree to this. */
const AGREEMENT = 1e-9;

/** Row k holds the weights that give the Legendre coefficient of degree k. */
let projections: Float64Array | undefined;

function buildProjections(): Float64Array {
  const { nodes, weights } = panelRule();
  const table = new Float64Array((DEGREE + 1) * NODE_COUNT);
  nodes.forEach((u, i) => {
    for (let k = 0, before = 0, p = weights[i]; k <= DEGREE; k++) {
      table[k * NODE_COUNT + i] = (k + 0.5) * p;
      [before, p] = [p, ((2 * k + 1) * u * p - k * before) / (k + 1)];
    }
  });
  return table;
}

/** The integral over [−1, 1] of ((1 + u)/2)ᵖ times a polynomial, as the sum of its coefficients times their moments. */
function weightedIntegral(values: Float64Array, power: number): number {
  const table = (projections ??= buildProjections());
  let moment = 2 / (power + 1);
  let total = moment * values[0];
  for (let k = 0; k <= DEGREE; moment *= (power - k) / (power + k + 2), k++) {
    let coefficient = 0;
    for (let i = 1; i < NODE_COUNT; i++) coefficient += table[k * NODE_COUNT + i] * (values[i] - values[0]);
    total += moment * coefficient;
  }
  return total;
}

export const weightEnd: Remedy = ({ f }, segment) => {
  const side = troubledEnd(f, segment);
  if (side === 0 || segment.smooth || segment.level > 3 || !Number.isNaN(segment.origin)) return undefined;
  const end = endOf(segment, side);
  const width = segment.hi - segment.lo;
  // Shifted nodes would need a correction, and sparse doubles cannot show the power.
  if (Math.abs(end) > 32 * width) return undefined;
  const distance = (i: number): number => Math.abs(f.x[i] - end) / width;
  const sample = (d: number): number => {
    f.at(end - side * d);
    return f.last;
  };
  const powerBetween = (i: number, j: number): number =>
    Math.log(f.y[i] / f.y[j]) / Math.log(distance(i) / distance(j));
  const [least, step] = end === 0 ? [width * 1e-90, 1e30] : [ulp(end), 32];
  const deep = [sample(least), sample(least * step), sample(least * step * step)];
  const power = powerBetween(deep[0], deep[1]);
  const slack = Math.abs(power - powerBetween(deep[1], deep[2])) + Number.EPSILON;
  if (!(slack < AGREEMENT && power > -0.99 && Math.abs(power) > AGREEMENT)) return undefined;

  const checks = [...segment.checks, ...deep];
  for (let d = width / 4096; d > Math.max(least, width * 1e-14); d /= 64) checks.push(sample(d));
  const rule = panelRule();
  const smoothFactor = (i: number): number => f.y[i] * Math.exp(-power * Math.log(distance(i))) * (width / 2);
  for (let i = 0; i < NODE_COUNT; i++)
    rule.values[i] = smoothFactor(segment.first + (side < 0 ? i : NODE_COUNT - 1 - i));
  rule.fit(rule.values, 0, 1);
  const { level, magnitude, decays } = rule;
  if (!decays && !(level < 1e-13 * magnitude)) return undefined;
  const mass = 1 / (power + 1);
  // The coefficients from degree 16 on are dropped, and an error in the power is felt over the whole weight.
  let error = (rule.dropped * 4 + 4 * SAMPLE_ROUNDING * magnitude) * Math.max(1, mass);
  error += 2 * slack * mass * mass * Math.abs(rule.values[0]);
  for (const i of checks) {
    const d = distance(i);
    error += 2 * rule.residual(2 * d - 1, smoothFactor(i)) * Math.exp(Math.log(Math.min(1, 64 * d)) / mass) * mass;
  }
  if (!(error < 1e-3 * segment.error)) return undefined;
  const result = new Segment(segment.lo, segment.hi);
  result.value = weightedIntegral(rule.values, power);
  result.error = error;
  result.magnitude = Math.max(segment.magnitude, Math.abs(result.value));
  result.refine = (goal) => bisect(f, segment, goal);
  return [result];
};
