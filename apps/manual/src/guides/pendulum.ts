import { COLOURS, legend } from "@lemniscate/bench/plot";
import * as Plot from "@observablehq/plot";
import { DEGREE, figure, graph, steps } from "./frame";
import { runGuide } from "./guide-code";

interface Pendulum {
  motion(amplitude: number, time: number): { angle: number };
}

interface Fitting {
  model(parameters: object, time: number): { angle: number };
  readings: { time: number; angle: number }[];
  guess: object;
  best: object;
}

const SWING: Plot.PlotOptions = {
  height: 340,
  x: { label: "Time (s)" },
  y: { label: "Angle (°)", domain: [-180, 180], ticks: steps(-180, 180, 4), grid: true },
};

export async function pendulumFigure(): Promise<string> {
  const { motion } = await runGuide<Pendulum>("pendulum", ["motion"]);
  const amplitudes = [170, 90, 10];
  const curves = amplitudes.map((amplitude, i) =>
    graph((t) => motion(amplitude * DEGREE, t).angle / DEGREE, steps(0, 6, 240), { stroke: COLOURS[i] }),
  );
  const names = amplitudes.map((amplitude) => `From ${amplitude}°`);
  return figure({ ...SWING, marks: [curves, legend(names, { shaped: false })] });
}

export async function fittingFigure(): Promise<string> {
  const { model, readings, guess, best } = await runGuide<Fitting>("fitting", ["model", "readings", "guess", "best"]);
  const times = steps(0, 4.1, 200);
  return figure({
    ...SWING,
    marks: [
      graph((t) => model(guess, t).angle / DEGREE, times, { stroke: COLOURS[1], strokeDasharray: "5 4" }),
      graph((t) => model(best, t).angle / DEGREE, times, { stroke: COLOURS[0] }),
      Plot.dot(readings, { x: "time", y: ({ angle }) => angle / DEGREE, fill: "currentColor", r: 3.5 }),
      legend(["Fit", "First guess", "Readings"], { colours: [COLOURS[0], COLOURS[1], "currentColor"], shaped: false }),
    ],
  });
}
