import type { Complex } from "@lemniscate/elliptic/complex";

/** Red, green, blue and opacity, each from 0 to 255. */
type Colour = [number, number, number, number];

/** Red for a positive value, then yellow-green, cyan and violet as the phase turns. The shade saws once per doubling. */
export function colourOf({ re, im }: Complex): Colour {
  if (Number.isNaN(re) || Number.isNaN(im)) return [0, 0, 0, 0];
  const octaves = Math.log2(Math.hypot(re, im));
  if (!Number.isFinite(octaves)) return octaves > 0 ? [255, 255, 255, 255] : [0, 0, 0, 255];

  const phase = Math.atan2(im, re);
  const shade = 0.8 + 0.2 * (octaves - Math.floor(octaves));
  // It tends to −0.75 at a zero and to 0.75 at a pole, so some hue is left however small or large the value is.
  const tint = (0.75 * octaves) / (Math.abs(octaves) + 5);
  const channel = (third: number): number => {
    const level = shade * (0.6 + 0.38 * Math.cos(phase - (2 * Math.PI * third) / 3));
    return 255 * (level + tint * (tint > 0 ? 1 - level : level));
  };
  return [channel(0), channel(1), channel(2), 255];
}
