import { zernike } from "@lemniscate/orthopoly";
import { graph, linspace, type Point } from "../../../points";
import { sampleDisc, type Raster } from "../raster";
import type { Input } from "./fields";

export interface Output {
  value: number;
  /** The radial polynomial at the chosen radius. */
  radial: number;
  /** The root mean square over the disc. */
  rms: number;
  disc: Raster;
  /** The point of the rim at the chosen angle. */
  rim: Point;
  /** The polynomial and its radial factor against the radius, at the chosen angle. */
  section: Point[];
  radialCurve: Point[];
}

const DEGREE = Math.PI / 180;

export function compute({ n, frequency: m, rho, angle: degrees }: Input): Output {
  const angle = degrees * DEGREE;
  const along = (radius: number): number => zernike(n, m, radius, angle);
  const radial = (radius: number): number => zernike(n, Math.abs(m), radius, 0);
  // Samples crowd towards the rim, as the roots do.
  const radii = linspace([0, Math.PI / 2], 100 + 8 * n).map(Math.sin);
  return {
    value: along(rho),
    radial: radial(rho),
    rms: 1 / Math.sqrt(m === 0 ? n + 1 : 2 * n + 2),
    disc: sampleDisc((x, y) => zernike(n, m, Math.hypot(x, y), Math.atan2(y, x))),
    rim: [Math.cos(angle), Math.sin(angle)],
    section: graph(along, radii),
    radialCurve: graph(radial, radii),
  };
}
