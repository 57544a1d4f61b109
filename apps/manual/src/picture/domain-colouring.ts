import type { Complex } from "@lemniscate/elliptic/complex";
import { encode } from "fast-png";

/** Few, flat colours keep the file small, and their edges are the contours of the phase and the modulus. */
const HUES = 36;
const LIGHTNESSES = [0.66, 0.58];
const BANDS_PER_DOUBLING = 4;

/** The usual conversion from hue and lightness, at a saturation of 3/4. */
function colour(index: number): number[] {
  const [hue, lightness] = [(index % HUES) / HUES, LIGHTNESSES[Math.floor(index / HUES)]];
  return [0, 8, 4].map((offset) => {
    const k = (offset + 12 * hue) % 12;
    const ramp = Math.max(-1, Math.min(k - 3, 9 - k, 1));
    return Math.round(255 * (lightness - 0.75 * Math.min(lightness, 1 - lightness) * ramp));
  });
}

function colourIndex({ re, im }: Complex): number {
  const hue = Math.round(HUES * (1 + Math.atan2(im, re) / (2 * Math.PI))) % HUES;
  const band = Math.floor(BANDS_PER_DOUBLING * Math.log2(Math.hypot(re, im))) & 1;
  return hue + HUES * band;
}

/** A square PNG of f, where both parts of its argument lie within ±reach. */
export function domainColouring(f: (z: Complex) => Complex, reach: number, pixels: number): Uint8Array {
  const coordinate = (i: number): number => reach * ((2 * i + 1) / pixels - 1);
  const data = Uint8Array.from({ length: pixels * pixels }, (_, i) =>
    colourIndex(f({ re: coordinate(i % pixels), im: -coordinate(Math.floor(i / pixels)) })),
  );
  const palette = Array.from({ length: HUES * LIGHTNESSES.length }, (_, index) => colour(index));
  return encode({ width: pixels, height: pixels, data, channels: 1, palette }, { zlib: { level: 9 } });
}
