// What the guides' figures share.
import { render } from "@lemniscate/bench/plot";
import * as Plot from "@observablehq/plot";

export interface Complex {
  re: number;
  im: number;
}

export type Point = [x: number, y: number];

export const DEGREE = Math.PI / 180;

/** Both ends, and the points that cut the interval between them into equal steps. */
export function steps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
}

export function graph(f: (x: number) => number, xs: number[], options: Plot.LineOptions): Plot.Markish {
  return Plot.line(xs, { x: (x) => x, y: f, strokeWidth: 2, clip: true, ...options });
}

/** The titles of the panels of a figure, which Plot calls facets. */
export const panelTitles = (): Plot.Markish => Plot.axisFx({ anchor: "top", label: null, fontWeight: "bold" });

/** An SVG file, as wide as a column of text. */
export function figure({ x, y, ...options }: Plot.PlotOptions): string {
  const axis = { labelAnchor: "center", labelArrow: "none" } as const;
  return render({
    width: 640,
    marginLeft: 60,
    marginRight: 24,
    x: { ...axis, labelOffset: 38, ...x },
    y: { ...axis, labelOffset: 52, ...y },
    ...options,
  });
}
