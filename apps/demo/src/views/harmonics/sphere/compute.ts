import { sphericalHarmonic } from "@lemniscate/orthopoly";
import { graph, linspace, type Point } from "../../../points";
import { sampleDisc, type Raster } from "../raster";
import type { Input } from "./fields";

type Parts = Record<Input["part"], number>;

export interface Output {
  parts: Parts;
  /** The hemisphere about the chosen point, seen from far away with north upwards. */
  globe: Raster;
  /** The ends of the part of the point's meridian that is on that hemisphere. */
  visibleMeridian: Point[];
  /** The chosen part against the polar angle in degrees, at the chosen azimuth. */
  meridian: Point[];
}

const DEGREE = Math.PI / 180;

export function compute(input: Input): Output {
  const { l, m, part } = input;
  const partsAt = (polar: number, azimuth: number): Parts => {
    const { re, im } = sphericalHarmonic(l, m, { polar, azimuth });
    return { re, im, abs: Math.hypot(re, im) };
  };
  const [polar, azimuth] = [input.polar * DEGREE, input.azimuth * DEGREE];
  const [sine, cosine] = [Math.sin(polar), Math.cos(polar)];

  const globe = sampleDisc((east, north) => {
    const towardsViewer = Math.sqrt(Math.max(1 - east * east - north * north, 0));
    // A turn about the eastward axis gives the parts along the polar axis, and away from it in the meridian's plane.
    const up = towardsViewer * cosine + north * sine;
    const out = towardsViewer * sine - north * cosine;
    return partsAt(Math.atan2(Math.hypot(out, east), up), azimuth + Math.atan2(east, out))[part];
  });
  return {
    parts: partsAt(polar, azimuth),
    globe,
    visibleMeridian: [
      [0, cosine > 0 ? sine : 1],
      [0, cosine < 0 ? -sine : -1],
    ],
    meridian: graph((degrees) => partsAt(degrees * DEGREE, azimuth)[part], linspace([0, 180], 181 + 12 * l)),
  };
}
