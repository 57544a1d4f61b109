/** The width and height of a picture, in samples. */
export const SIZE = 400;

/** A function on the unit disc, sampled row by row from the top left of the square around it. */
export interface Raster {
  values: Float32Array;
  /** The greatest size of a value. */
  peak: number;
}

/** Samples f(x, y), with y upwards. A sample beyond the rim takes the value on the rim, so that the edge is drawn smooth. */
export function sampleDisc(f: (x: number, y: number) => number): Raster {
  const values = new Float32Array(SIZE * SIZE);
  const pixel = 2 / SIZE;
  let peak = 0;
  for (let row = 0; row < SIZE; row++) {
    for (let column = 0; column < SIZE; column++) {
      const x = (column + 0.5) * pixel - 1;
      const y = 1 - (row + 0.5) * pixel;
      const radius = Math.max(Math.sqrt(x * x + y * y), 1);
      if (radius > 1 + 2 * pixel) continue;
      const value = f(x / radius, y / radius);
      values[row * SIZE + column] = value;
      peak = Math.max(peak, Math.abs(value));
    }
  }
  return { values, peak };
}
