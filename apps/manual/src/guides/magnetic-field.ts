import { COLOURS } from "@lemniscate/bench/plot";
import * as Plot from "@observablehq/plot";
import { figure, panelTitles, type Point, steps } from "./frame";
import { runGuide } from "./guide-code";

type Field = (rho: number, z: number) => { radial: number; axial: number };

interface Guide {
  loop: { radius: number };
  solenoid: { radius: number; length: number };
  loopField(coil: object, ...point: Point): ReturnType<Field>;
  solenoidField(coil: object, ...point: Point): ReturnType<Field>;
}

/** Half the side of a panel, and a step along a field line, in metres. */
const REACH = 0.2;
const STEP = 0.0015;

/** Follows the field by the midpoint method from the plane z = 0, until it is back there or far outside the panel. */
function fieldLine(field: Field, start: number): Point[] {
  const advance = ([rho, z]: Point, slopeAt: Point, distance: number): Point => {
    const { radial, axial } = field(...slopeAt);
    const scale = distance / Math.hypot(radial, axial);
    return [rho + scale * radial, z + scale * axial];
  };
  const line: Point[] = [];
  let point: Point = [start, 0];
  while (point[1] >= 0 && Math.hypot(...point) < 2 * REACH) {
    line.push(point);
    point = advance(point, advance(point, point, STEP / 2), STEP);
  }
  // Every third point is enough to draw, and keeps the file small.
  return [...line.filter((_, i) => i % 3 === 0), [point[0], Math.max(point[1], 0)]];
}

/** The lines in centimetres, with the axis across the page. One quadrant gives the other three by reflection. */
function panel(title: string, field: Field, radius: number, length: number): Plot.Markish {
  const fx = (): string => title;
  const lines = steps(0, 0.8 * radius, 6).map((start) => fieldLine(field, start));
  return [100, -100].map((up) => [
    [100, -100].map((right) =>
      lines.map((line) =>
        Plot.line(line, {
          fx,
          x: ([, z]) => right * z,
          y: ([rho]) => up * rho,
          stroke: COLOURS[0],
          strokeWidth: 1,
          clip: true,
        }),
      ),
    ),
    Plot.line([-length / 2, length / 2], {
      fx,
      x: (z) => 100 * z,
      y: () => up * radius,
      stroke: COLOURS[1],
      strokeWidth: 6,
    }),
  ]);
}

export async function magneticFieldFigure(): Promise<string> {
  const { loop, solenoid, loopField, solenoidField } = await runGuide<Guide>("magnetic-field", [
    "loop",
    "solenoid",
    "loopField",
    "solenoidField",
  ]);
  const scale = { domain: [-100 * REACH, 100 * REACH], ticks: [-10, 0, 10] };
  return figure({
    aspectRatio: 1,
    x: { ...scale, label: "Along the axis (cm)" },
    y: { ...scale, label: "Across the axis (cm)" },
    marks: [
      Plot.frame({ strokeOpacity: 0.3 }),
      panelTitles(),
      panel("Loop", (rho, z) => loopField(loop, rho, z), loop.radius, 0),
      panel("Solenoid", (rho, z) => solenoidField(solenoid, rho, z), solenoid.radius, solenoid.length),
    ],
  });
}
