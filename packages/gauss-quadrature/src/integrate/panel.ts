// The Gauss-Kronrod estimate over one segment. Its error comes from two independent kinds of evidence: the highest
// coefficients of the interpolant, and its residuals at samples that it was not made from.
import { ancestorResidual, listAncestors } from "./ancestors";
import { diagnose, GROSS, PROBE, SINGULAR_FACTOR, SMOOTH_FACTOR } from "./diagnosis";
import { type Integrand, NotFinite } from "./integrand";
import { integrateNarrow, NARROW_ULPS } from "./narrow";
import { halfWidth, loadValues, nodeShift, placeNodes, slope, toUnit } from "./nodes";
import { MIDDLE, NODE_COUNT, panelRule } from "./rule";
import { endOf, type Segment, type Side, widthInUlps } from "./segment";
import { samplesOf, split } from "./split";

/** The relative error allowed for in each value of f, its weight and their product. */
export const SAMPLE_ROUNDING = 4 * Number.EPSILON;

/** Error that keeps to one side for this many bisections is diagnosed, even if the coefficients are falling. */
const MAX_STREAK = 5;

/** Within 2⁻¹⁶ of the width from an end, where x⁴ vanishes beside 1, a formula may cancel its way into 0/0. */
const BREAKDOWN = 1 / 65536;

/** Samples and assesses a new segment, and adds it to a list. A singular node splits it in two. */
export function measure(f: Integrand, segment: Segment, list: Segment[] = [], goal = Infinity): Segment[] {
  const { lo, hi } = segment;
  if (!(hi - lo > 1e-12 * Math.max(-lo, hi) + 1e-300) && widthInUlps(segment) < NARROW_ULPS) {
    listAncestors(f, segment);
    list.push(integrateNarrow(f, segment));
    f.reweigh?.(segment);
    return list;
  }
  const half = halfWidth(segment);
  segment.first = f.evaluations;
  const x = f.reserve(NODE_COUNT);
  placeNodes(segment, half, x);
  if (!f.evaluate(NODE_COUNT)) {
    const bad = samplesOf(f, segment).filter((i) => !Number.isFinite(f.y[i]));
    // A lone NaN or Infinity is a singularity, perhaps removable, that a node happened to hit.
    if (bad.length > 1) throw new NotFinite(x[bad[0]], f.y[bad[0]]);
    for (const part of split(f, segment, x[bad[0]], true)) measure(f, part, list);
    return list;
  }
  checkEnd(f, segment, -1);
  checkEnd(f, segment, 1);
  assessUnweighted(f, segment, goal, half);
  f.reweigh?.(segment);
  list.push(segment);
  return list;
}

/** Sets the value and error of a segment whose nodes have been sampled. */
export function assess(f: Integrand, segment: Segment, goal = Infinity, half = halfWidth(segment)): void {
  assessUnweighted(f, segment, goal, half);
  f.reweigh?.(segment);
}

/** The same for f alone. `goal` is the error allowed in the whole. */
function assessUnweighted(f: Integrand, segment: Segment, goal: number, half: number): void {
  if (segment.path === 1 && vanishes(f, segment)) {
    segment.final = true;
    return;
  }
  const rule = panelRule();
  if (Number.isNaN(segment.origin) && nodeShift(segment, half) <= 64) rule.fit(f.y, segment.first, half);
  else rule.fit(loadValues(f, segment, half), 0, 1);
  const { magnitude, level, decays } = rule;
  segment.value = rule.sum;
  segment.magnitude = magnitude;
  segment.worst = segment.first + MIDDLE;
  if (needsHalving(f, segment, goal)) {
    segment.error = (decays ? SMOOTH_FACTOR : SINGULAR_FACTOR) * level;
    segment.provisional = segment.suspect = true;
    return;
  }
  let floor = SAMPLE_ROUNDING * magnitude;
  // Subnormal samples and products have an absolute error, not a relative one.
  const width = segment.hi - segment.lo + NODE_COUNT;
  if (magnitude < 1e-280 * width && magnitude > 0) floor += Number.MIN_VALUE * width;
  const resolved = decays || level <= floor;
  if (resolved && agreesWithChecks(f, segment, half, 2 * (level + floor))) {
    segment.error = floor + SMOOTH_FACTOR * level;
    segment.final = !decays || SMOOTH_FACTOR * level <= 2 * floor;
    segment.rounding = segment.final ? segment.error : floor;
  } else diagnose(f, segment, half, floor);
}

/** Whether f is 0 at all nodes and checks, as it is in much of a tail. */
function vanishes({ y }: Integrand, { first, checks }: Segment): boolean {
  for (let i = first; i < first + NODE_COUNT; i++) if (y[i] !== 0) return false;
  return checks.every((i) => y[i] === 0);
}

/** Whether a segment's error is far above the goal, with nothing yet to suggest that bisection is the wrong cure. */
function needsHalving({ y }: Integrand, segment: Segment, goal: number): boolean {
  const { level, magnitude, decays, flat } = panelRule();
  const { first, openLo, openHi } = segment;
  const last = first + 2 * MIDDLE;
  const stepLo = Math.abs(y[first] - y[first + 1]);
  const stepHi = Math.abs(y[last] - y[last - 1]);
  if (openLo && openHi && !decays && level > GROSS * magnitude) {
    // The outermost nodes are half as far apart as the next, and so are the values unless the end is singular.
    return stepLo < 0.6 * Math.abs(y[first + 1] - y[first + 2]) && stepHi < 0.6 * Math.abs(y[last - 1] - y[last - 2]);
  }
  if (!(level > 4 * goal && level > 1e-12 * magnitude) || flat) return false;
  return decays || (segment.streak < MAX_STREAK && !(stepLo > stepHi ? openLo : openHi));
}

/** Whether the interpolant reproduces all earlier samples in its segment, to within a limit. */
function agreesWithChecks(f: Integrand, segment: Segment, half: number, limit: number): boolean {
  const { x, y } = f;
  const rule = panelRule();
  for (let k = 0; k < segment.checks.length; k++) {
    const i = segment.checks[k];
    if (!(rule.residual(toUnit(segment, half, x[i]), y[i] * slope(segment, half, x[i])) <= limit)) return false;
  }
  return segment.path === 1 || ancestorResidual(f, segment, half) <= 8 * limit;
}

/** Makes sure of a check at a closed end, or close to an open one. An end where f is not finite becomes open. */
function checkEnd(f: Integrand, segment: Segment, side: Side): void {
  const { lo, hi, checks } = segment;
  const open = side < 0 ? segment.openLo : segment.openHi;
  if (!open && segment.level > 0) return;
  const end = endOf(segment, side);
  let nearest = Infinity;
  for (let k = checks.length - 1; k >= 0 && nearest > 0; k--)
    nearest = Math.min(nearest, Math.abs(f.x[checks[k]] - end));
  if (!open) {
    if (nearest === 0) return;
    if (Number.isFinite(f.at(end))) return void checks.push(f.last);
    segment[side < 0 ? "openLo" : "openHi"] = true;
  }
  // An end much smaller than the width hints at a scale of its own, which the check must reach.
  const scale = end === 0 ? hi - lo : Math.min(hi - lo, Math.abs(end));
  const least = Math.max(Math.abs(end) * Number.EPSILON, Number.MIN_VALUE);
  // An ancestor's check serves for three generations.
  if (nearest <= Math.max(8 * PROBE * scale, 2 * least)) return;
  for (let part = PROBE; ; part *= 256) {
    const x = end - side * Math.max(part * (part === PROBE ? scale : hi - lo), least);
    const y = f.at(x);
    if (Number.isFinite(y)) return void checks.push(f.last);
    if (part < BREAKDOWN) continue;
    if (Number.isNaN(y)) throw new NotFinite(x, y);
    return; // An overflow is for the remedies to judge.
  }
}
