import * as Plot from "@observablehq/plot";
import { times } from "../report/markdown";
import { axis, legend, render, seriesScales } from "../report/plot";
import { type Race, speedUp } from "./race";
import { nameOf, type Workload } from "./workloads";

const RATIO_TICKS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];

const rowOf = (workload: Workload): string =>
  `${nameOf(workload)}: ${workload.batchOnly ? `batches of ${workload.size}` : workload.inputs}`;

export function ratioPlot(races: Race[]): string {
  const routes = ["scalar", "batch"] as const;
  const points = races
    .flatMap((race) => routes.map((route) => ({ row: rowOf(race.workload), route, ratio: speedUp(race, route) })))
    .filter(({ ratio }) => ratio > 0);
  const rows = [...new Set(points.map(({ row }) => row))];
  const ratios = [1, ...points.map(({ ratio }) => ratio)];
  const domain = [Math.min(...ratios) / 1.3, Math.max(...ratios) * 1.3];
  const ticks = RATIO_TICKS.filter((tick) => tick >= domain[0] && tick <= domain[1]);
  return render({
    ...seriesScales([...routes]),
    height: 92 + 16 * rows.length,
    marginLeft: 350,
    x: { type: "log", domain },
    y: { domain: rows, label: null, grid: true, tickSize: 0 },
    marks: [
      axis("Times as fast as the fastest native peer", ticks, times),
      Plot.rect([0], { x1: domain[0], x2: 1, fill: "#d55e00", fillOpacity: 0.07 }),
      Plot.ruleX([1]),
      Plot.dot(points, { x: "ratio", y: "row", fill: "route", symbol: "route", r: 4 }),
      legend(["scalar, or one rule", "batch"]),
    ],
  });
}
