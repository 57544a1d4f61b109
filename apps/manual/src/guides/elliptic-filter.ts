import { COLOURS, legend } from "@lemniscate/bench/plot";
import * as Plot from "@observablehq/plot";
import { type Complex, figure, graph, steps } from "./frame";
import { runGuide } from "./guide-code";

interface Guide {
  filter: { poles: Complex[]; zeros: Complex[]; stopband: number };
  decibels(filter: object, omega: number): number;
}

const load = (): Promise<Guide> => runGuide<Guide>("elliptic-filter", ["filter", "decibels"]);

export async function filterPolesFigure(): Promise<string> {
  const { poles, zeros } = (await load()).filter;
  const place = { x: "re", y: "im", r: 5, strokeWidth: 2 };
  return figure({
    height: 320,
    x: { label: "Re s", domain: [-0.5, 0.1], grid: true, ticks: 6 },
    y: { label: "Im s", domain: [-2, 2], grid: true, ticks: 4 },
    marks: [
      Plot.ruleX([0]),
      Plot.dot(poles, { ...place, symbol: "times", stroke: COLOURS[0] }),
      Plot.dot(zeros, { ...place, stroke: COLOURS[1] }),
      legend(["Poles", "Zeros"], { shaped: false }),
    ],
  });
}

export async function filterResponseFigure(): Promise<string> {
  const { filter, decibels } = await load();
  const [floor, end] = [-70, 3];
  // The zeros are among the frequencies, so that each notch reaches the floor.
  const frequencies = [...steps(0, end, 600), ...filter.zeros.map(({ im }) => Math.abs(im))].sort((x, y) => x - y);
  const bands = [
    { from: 0, to: 1, top: decibels(filter, 1) },
    { from: filter.stopband, to: end, top: decibels(filter, filter.stopband) },
  ];
  return figure({
    height: 340,
    x: { label: "Frequency (rad/s)" },
    y: { label: "Gain (dB)", domain: [floor, 3], grid: true },
    marks: [
      Plot.ruleY(bands, { x1: "from", x2: "to", y: "top", stroke: COLOURS[1], strokeDasharray: "5 4" }),
      graph((omega) => Math.max(decibels(filter, omega), floor), frequencies, { stroke: COLOURS[0] }),
      legend(["Gain", "The limits, −1 dB and −40 dB"], { shaped: false }),
    ],
  });
}
