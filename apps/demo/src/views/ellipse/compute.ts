import { ellipseAngleAtLength, ellipseArcLength, ellipsePerimeter } from "@lemniscate/elliptic";
import { graph, linspace, type Point } from "../../points";
import type { Input } from "./fields";

/** The curve (a cos t, b sin t) in n arcs. */
export interface Division {
  /** The n + 1 values of t at the ends of the arcs, from 0 to 2π. */
  cuts: number[];
  lengths: number[];
}

export interface Output {
  perimeter: number;
  equalArcs: Division;
  equalSteps: Division;
  /** The length from t = 0 against t. */
  lengthCurve: Point[];
}

export function compute({ a, b, n }: Input): Output {
  const perimeter = ellipsePerimeter(a, b);
  const divide = (cut: (i: number) => number): Division => {
    const cuts = Array.from({ length: n + 1 }, (_, i) => cut(i));
    return { cuts, lengths: cuts.slice(1).map((t, i) => ellipseArcLength(a, b, cuts[i], t)) };
  };
  return {
    perimeter,
    equalArcs: divide((i) => ellipseAngleAtLength(a, b, (i * perimeter) / n)),
    equalSteps: divide((i) => (2 * Math.PI * i) / n),
    lengthCurve: graph((t) => ellipseArcLength(a, b, 0, t), linspace([0, 2 * Math.PI], 241)),
  };
}
