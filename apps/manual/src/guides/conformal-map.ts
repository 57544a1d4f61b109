import { COLOURS } from "@lemniscate/bench/plot";
import * as Plot from "@observablehq/plot";
import { type Complex, figure, panelTitles, steps } from "./frame";
import { runGuide } from "./guide-code";

interface Guide {
  corner: number;
  toRectangle(z: Complex): Complex;
}

const polar = (logRadius: number, angle: number): Complex => ({
  re: Math.exp(logRadius) * Math.cos(angle),
  im: Math.exp(logRadius) * Math.sin(angle),
});

/** A polar grid and the four points that become corners, under a map. */
function panel(title: string, map: (z: Complex) => Complex, corner: number): Plot.Markish {
  const place = { fx: () => title, x: "re", y: "im" };
  const curve = (points: Complex[], stroke: string): Plot.Markish =>
    Plot.line(points.map(map), { ...place, stroke, strokeWidth: 1.2, clip: true });
  const ray = (angle: number): Complex[] => steps(-5, 6, 110).map((logRadius) => polar(logRadius, angle));
  const semicircle = (logRadius: number): Complex[] => steps(0, Math.PI, 60).map((angle) => polar(logRadius, angle));
  const corners = [-corner, -1, 1, corner].map((re) => ({ re, im: 0 }));
  // The ends of the real axis meet in the middle of the top side.
  const axis = [-1e4, ...corners.map(({ re }) => re), 1e4].map((re) => ({ re, im: 0 }));
  const logCorner = Math.log(corner);
  return [
    steps(0, Math.PI, 10)
      .slice(1, -1)
      .map((angle) => curve(ray(angle), COLOURS[0])),
    steps(-2 * logCorner, 3 * logCorner, 15).map((logRadius) => curve(semicircle(logRadius), COLOURS[1])),
    curve(axis, "currentColor"),
    Plot.dot(corners.map(map), { ...place, fill: "currentColor", r: 7 }),
    Plot.text(corners.map(map), { ...place, text: (_, i) => "ABCD"[i], fill: "white", fontSize: 10 }),
  ];
}

export async function conformalMapFigure(): Promise<string> {
  const { corner, toRectangle } = await runGuide<Guide>("conformal-map", ["corner", "toRectangle"]);
  return figure({
    aspectRatio: 1,
    marginLeft: 36,
    marginBottom: 36,
    x: { domain: [-2.4, 2.4], ticks: 5, label: null },
    y: { domain: [-0.2, 2.6], ticks: 3, label: null },
    marks: [panelTitles(), panel("Half-plane, z", (z) => z, corner), panel("Rectangle, w", toRectangle, corner)],
  });
}
