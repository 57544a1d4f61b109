// The closer look at a segment that is rough, or that disagrees with a check. It finds a safe error, and the evidence
// that the remedies go by.
import { listAncestors } from "./ancestors";
import type { Integrand } from "./integrand";
import { slope, toUnit } from "./nodes";
import { MIDDLE, NODE_COUNT, panelRule } from "./rule";
import type { Segment, Side } from "./segment";

/** The error per unit of the coefficients. A hidden kink needs up to 3, and |x − c|^−0.9 between two nodes about 20. */
export const SMOOTH_FACTOR = 4;
const ROUGH_FACTOR = 6;
export const SINGULAR_FACTOR = 30;

/** Coefficients above this part of ∫|f| are too large to be noise, and could belong to a singularity. */
export const GROSS = 1e-4;

/** A residual this many times what the coefficients suggest belongs to an outlier. */
const OUTLIER = 100;

/** An outlier is followed through this many bisections, which bring the nodes 256 times closer. */
const MAX_SUSPICIONS = 8;

/** An open end is checked at 2⁻⁴⁸ of the width: a jump any closer is worth a few rounding errors. */
export const PROBE = 1 / 281474976710656;

/** ε ∫ |x f′|, the noise of an f that rounds its argument, and the like for the rounding of the nodes. */
function argumentNoise({ x, y }: Integrand, segment: Segment, half: number): number {
  let noise = 0;
  for (let k = segment.first + 1; k < segment.first + NODE_COUNT; k++) {
    const change = Number.EPSILON * Math.abs(y[k] - y[k - 1]);
    noise += change * Math.min(Math.abs(x[k - 1]), Math.abs(x[k])) + change * slope(segment, half, x[k]);
  }
  return noise;
}

/** Whether |f| grows tenfold and steadily towards the end that a node is near, as on the side of a peak beyond it. */
function risesToEnd({ x, y }: Integrand, segment: Segment, node: number): boolean {
  if (Math.abs(node - MIDDLE) < MIDDLE - 2) return false;
  const side = node < MIDDLE ? -1 : 1;
  const outer = segment.first + MIDDLE * (1 + side);
  let edge = outer;
  for (const i of segment.checks) if (side * (x[i] - x[edge]) > 0) edge = i;
  for (let k = 0; k < 4; k++) {
    if (Math.abs(y[outer - side * k]) > Math.abs(y[k === 0 ? edge : outer - side * (k - 1)])) return false;
  }
  return Math.abs(y[edge]) > 10 * Math.abs(y[outer - 3 * side]);
}

/** Whether the worst check lies beyond the nodes, and is no larger than their own steep rise leads one to expect. */
function foretellsEdge({ x, y }: Integrand, { first, worst }: Segment): boolean {
  const [outer, next] = x[worst] < x[first] ? [first, first + 1] : [first + 2 * MIDDLE, first + 2 * MIDDLE - 1];
  const beyond = (x[worst] - x[outer]) / (x[outer] - x[next]);
  return beyond > 0 && y[outer] !== 0 && Math.abs(y[worst] / y[outer]) <= 2 * Math.abs(y[outer] / y[next]) ** beyond;
}

/** Finds the error of a segment that is rough or disagrees with a check, and the evidence that the remedies go by. */
export function diagnose(f: Integrand, segment: Segment, half: number, floor: number): void {
  const { first, graded } = segment;
  const { x, y } = f;
  const rule = panelRule();
  const { magnitude, level, decays } = rule;
  const checks = listAncestors(f, segment);

  // Each residual counts for the unsampled width around it, which is about the distance between the nodes there.
  let missed = 0;
  let largest = 0;
  let costliest = 0;
  for (let k = 0; k < checks.length; k++) {
    const i = checks[k];
    const u = toUnit(segment, half, x[i]);
    const residual = rule.residual(u, y[i] * slope(segment, half, x[i]));
    const spacing = 0.15 * Math.sqrt(Math.abs(1 - u * u)) + 0.0044;
    const cost = residual * (graded * u > 0 ? Math.min(spacing, 16 * (1 - graded * u + 2 * PROBE)) : spacing);
    missed += cost;
    if (residual > largest) largest = residual;
    if (cost > costliest) {
      costliest = cost;
      segment.worst = i;
    }
  }
  missed = Math.max(costliest, missed * Math.min(1, NODE_COUNT / (checks.length + 1)));

  const resolved = decays || level <= floor;
  const noise = floor + argumentNoise(f, segment, half);
  const outstanding = resolved ? undefined : rule.findSpike();
  const spike = outstanding?.spike === true;
  const node = outstanding?.node ?? MIDDLE;
  const smooth = resolved || (level <= noise && !spike);
  const factor = smooth ? SMOOTH_FACTOR : spike || level > GROSS * magnitude ? SINGULAR_FACTOR : ROUGH_FACTOR;
  const outlier = largest > OUTLIER * (level + noise);
  const contradicted = outlier || missed > factor * (level + noise);
  const doubt = Math.max(factor * level, missed);

  segment.error = Number.isNaN(doubt) ? Infinity : floor + doubt;
  // Decaying coefficients will fall further, unless they are down to the floor. Noise will not.
  segment.final = doubt <= 2 * floor || (smooth && rule.flat && !contradicted);
  segment.rounding = segment.final ? segment.error : floor;
  segment.smooth = smooth;
  segment.flat = rule.flat;
  segment.localized = contradicted || spike;
  if (!contradicted) segment.worst = first + node;
  const followed = !segment.final && segment.suspicions < MAX_SUSPICIONS;
  const steep = !resolved && risesToEnd(f, segment, node);
  segment.irregular = followed && !resolved && level > OUTLIER * noise && !steep;
  // Roughness all over, as of waves, is left to the error once a bisection has shown it to be that.
  segment.suspect =
    (followed && outlier && !(steep && foretellsEdge(f, segment))) ||
    (segment.irregular && (spike || segment.level === 0));
}

/** The open end at which a segment's error lies, if it does. */
export function troubledEnd({ x }: Integrand, { openLo, openHi, first, worst }: Segment): Side {
  if (openLo && x[worst] <= x[first + 1]) return -1;
  return openHi && x[worst] >= x[first + NODE_COUNT - 2] ? 1 : 0;
}

/** How often f changes direction along some samples. It sorts them. */
export function countTurns({ x, y }: Integrand, samples: number[]): number {
  samples.sort((i, j) => x[i] - x[j]);
  let turns = 0;
  for (let k = 1, direction = 0; k < samples.length; k++) {
    const next = Math.sign(y[samples[k]] - y[samples[k - 1]]) || direction;
    if (next * direction < 0) turns++;
    direction = next;
  }
  return turns;
}
