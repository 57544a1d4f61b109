import { toFunction } from "@lemniscate/expression";
import { integrate } from "@lemniscate/gauss-quadrature";
import { attempt, type Outcome } from "../../../outcome";
import { extent, graph, linspace, padded, thinned, type Interval, type Point } from "../../../points";
import type { Input } from "./fields";

export interface Output {
  outcome: Outcome;
  window: { x: Interval; y: Interval };
  curve: Point[];
  /** Samples inside the window, each as (x, its place in the order of calls), thinned out if there are many. */
  samples: Point[];
  inside: number;
  outside: number;
}

const LABELS = { points: "Known trouble spots", tolerance: "Tolerance" };
const MOST_DRAWN = 1200;

/** The part of the range to draw. An infinite end is cut where the integrand has fallen to a hundredth. */
export function windowOf(f: (x: number) => number, range: Interval, xs: readonly number[]): Interval {
  if (range.every(Number.isFinite)) return range[0] < range[1] ? range : padded(range, 0);
  // A singular end would set the peak, and one that never decays would stretch the window without limit.
  const origin = range.find(Number.isFinite) ?? 0;
  const near = xs.filter((x) => Math.abs(x - origin) > 0.01 && Math.abs(x - origin) < 200);
  const [, peak] = extent(near.map((x) => Math.abs(f(x))));
  const [low, high] = padded(extent([origin, ...near.filter((x) => Math.abs(f(x)) >= peak / 100)]), 0.15);
  return range[0] === range[1] ? [low, high] : [Math.max(low, range[0]), Math.min(high, range[1])];
}

export function compute({ f: tree, a, b, points, tolerance }: Input): Output {
  const f = toFunction(tree);
  const xs: number[] = [];
  const watched = (x: number): number => {
    xs.push(x);
    return f(x);
  };
  const outcome = attempt(() => integrate(watched, a, b, { tolerance, points }), LABELS);

  const x = windowOf(f, [Math.min(a, b), Math.max(a, b)], xs);
  const curve = graph(f, linspace(x, 801));
  const heights = curve.map(([, y]) => y);
  // A narrow peak is shown whole, but a pole is cut off.
  const hasPole = outcome.refusal !== undefined || heights.some((y) => Math.abs(y) === Infinity);
  const bulk = extent(heights, hasPole ? 0.01 : 0);
  const inside = xs.map((x, i): Point => [x, i + 1]).filter(([at]) => at >= x[0] && at <= x[1]);
  return {
    outcome,
    window: { x, y: padded(extent([0, ...bulk]), 0.08) },
    curve,
    samples: thinned(inside, MOST_DRAWN),
    inside: inside.length,
    outside: xs.length - inside.length,
  };
}
