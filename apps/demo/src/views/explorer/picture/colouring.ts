// Domain colouring: the hue is the phase of the value, and the shade tells its absolute value.
import type { Complex } from "@lemniscate/elliptic/complex";
import { functionOf, withGaps } from "../evaluate";
import type { Subject } from "../query";
import { colourOf } from "./colour";
import { along, type Size, type Viewport } from "./viewport";

/** Some rows of an image of the viewport, counted from its top. */
export interface Band extends Size {
  subject: Subject;
  viewport: Viewport;
  firstRow: number;
  rows: number;
}

/** The band's pixels as RGBA, each coloured by the value at its centre. */
export function colourBand({ subject, viewport, width, height, firstRow, rows }: Band): Uint8ClampedArray<ArrayBuffer> {
  const f = withGaps(functionOf<Complex>(subject, subject.assignments[0]), { re: NaN, im: NaN });
  const pixels = new Uint8ClampedArray(4 * width * rows);
  for (let row = 0; row < rows; row++) {
    const im = along(viewport.y, 1 - (firstRow + row + 0.5) / height);
    for (let column = 0; column < width; column++) {
      pixels.set(colourOf(f({ re: along(viewport.x, (column + 0.5) / width), im })), 4 * (row * width + column));
    }
  }
  return pixels;
}
