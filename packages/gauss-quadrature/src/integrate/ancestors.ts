// A segment must agree with all that its ancestors saw in it, or a narrow peak that one of them hit would be lost.
// Their nodes lie at places that depend only on the path down from them, so a weighted sum of the residuals there is
// one more null rule.
import type { Integrand } from "./integrand";
import { MIDDLE, NODE_COUNT, panelRule } from "./rule";
import type { Segment } from "./segment";

/** The nodes at which a segment is ever divided, between −1 and 21 for its ends. */
export const CUTS = [-1, 5, 8, 10, 12, 15, 21];

/** Null rules are kept for paths of up to 4 divisions. */
export const MAX_PATH = 1 << 24;

/** A path with one more step, to the part between two of the `CUTS`. */
export function extendPath(path: number, from: number, to: number): number {
  return 64 * path + 8 * from + to;
}

interface AncestorRule {
  /** For the parent, then its parent and so on: the first of its nodes in the segment, and the one after the last. */
  ranges: number[];
  /** The weights of the interpolant's even and odd parts, and the sum of the weights of the samples. */
  weights: Float64Array;
  total: number;
}

const rules = /* @__PURE__ */ new Map<number, AncestorRule>();

/** The weights differ, so that the two halves of an odd feature cannot cancel. */
function weightOf(node: number): number {
  return 1 + node / 32;
}

function buildRule(path: number): AncestorRule {
  const rule = panelRule();
  const built: AncestorRule = { ranges: [], weights: new Float64Array(2 * MIDDLE), total: 0 };
  rules.set(path, built);
  // The segment runs from lo to hi in the ancestor's [−1, 1].
  for (let lo = -1, hi = 1; path > 1; path >>= 6) {
    const [start, end] = [(path >> 3) & 7, path & 7].map((k) => rule.nodes[CUTS[k]] ?? Math.sign(CUTS[k]));
    [lo, hi] = [lo, hi].map((t) => (start * (1 - t) + end * (1 + t)) / 2);
    let [from, to] = [NODE_COUNT, 0];
    for (let node = 0; node < NODE_COUNT; node++) {
      const t = rule.nodes[node];
      if (t < lo || t > hi) continue;
      const u = (t - lo - (hi - t)) / (hi - lo);
      [from, to] = [Math.min(from, node), node + 1];
      rule.addInterpolation(built.weights, u, weightOf(node));
      built.total += weightOf(node);
    }
    built.ranges.push(from, to);
  }
  return built;
}

/** The weighted sum of the residuals at the ancestors' nodes, for a segment that has just been fitted. */
export function ancestorResidual({ x, y }: Integrand, segment: Segment, half: number): number {
  const { origin, path } = segment;
  const { ranges, weights, total } = rules.get(path) ?? buildRule(path);
  const linear = Number.isNaN(origin);
  let sum = 0;
  for (let k = 0, ancestor = segment.parent; ancestor && k < ranges.length; k += 2, ancestor = ancestor.parent) {
    const { first } = ancestor;
    for (let node = ranges[k]; node < ranges[k + 1]; node++) {
      sum += weightOf(node) * y[first + node] * (linear ? 1 : x[first + node] - origin);
    }
  }
  return Math.abs(panelRule().combine(weights, total) - sum * half);
}

/** Lists the ancestors' nodes among a segment's own checks, so that they can be looked at one by one. */
export function listAncestors({ x }: Integrand, segment: Segment): number[] {
  const { lo, hi, checks } = segment;
  for (let ancestor = segment.parent; ancestor && segment.path > 1; ancestor = ancestor.parent, segment.path >>= 6) {
    for (let i = ancestor.first; i < ancestor.first + NODE_COUNT; i++) if (x[i] >= lo && x[i] <= hi) checks.push(i);
  }
  segment.parent = undefined;
  return checks;
}
