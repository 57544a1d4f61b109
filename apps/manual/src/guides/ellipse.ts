import { COLOURS } from "@lemniscate/bench/plot";
import * as Plot from "@observablehq/plot";
import { figure, panelTitles, steps } from "./frame";
import { runGuide } from "./guide-code";

interface Guide {
  a: number;
  b: number;
  points: { t: number }[];
}

export async function ellipseFigure(): Promise<string> {
  const { a, b, points } = await runGuide<Guide>("ellipse", ["a", "b", "points"]);
  const place = { x: (t: number) => a * Math.cos(t), y: (t: number) => b * Math.sin(t) };
  const titles = ["Equal steps in t", "Equal steps in length"];
  return figure({
    aspectRatio: 1,
    marginLeft: 24,
    marginBottom: 20,
    fx: { domain: titles },
    x: { axis: null },
    y: { axis: null, domain: [-1.2 * b, 1.2 * b] },
    marks: [
      panelTitles(),
      Plot.line(steps(0, 2 * Math.PI, 120), { ...place, strokeWidth: 1 }),
      Plot.dot(steps(0, 2 * Math.PI, points.length), { ...place, fx: () => titles[0], fill: COLOURS[1], r: 4 }),
      Plot.dot(
        points.map(({ t }) => t),
        { ...place, fx: () => titles[1], fill: COLOURS[0], r: 4 },
      ),
    ],
  });
}
