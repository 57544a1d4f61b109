// The first pieces of the range: geometric towards each end, towards 0 and towards infinity, and even in between.
import { exponentOf } from "@lemniscate/core";
import { endPiece, leastWidth, RATIO } from "./end-piece";
import { panel, type Piece } from "./piece";
import type { Weight } from "./weight";

/** An infinite range is followed this far, which leaves room to square a distance. */
const FURTHEST = 2 ** 500;

/** No first panel is wider than this share of the half of a finite range. */
const WIDEST = 1 / 16;

/** The pieces between an end and `far`, down to so many octaves below that distance or of 1. */
function layFrom(weight: Weight, end: number, far: number, octaves: number): Piece[] {
  const side = Math.sign(far - end);
  const length = Number.isFinite(far) ? Math.abs(far - end) : FURTHEST;
  let distance = Math.max(2 ** (exponentOf(Math.min(length, 1)) - octaves), RATIO * leastWidth(end));
  if (distance > length / 2) return [panel(weight, Math.min(end, far), Math.max(end, far))];
  const pieces = [endPiece(weight, end, side * distance)];
  while (distance < length) {
    const next = Math.min(RATIO * distance, distance + WIDEST * Math.abs(far - end));
    const [p, q] = [end + side * distance, next >= length && Number.isFinite(far) ? far : end + side * next];
    if (p !== q) pieces.push(panel(weight, Math.min(p, q), Math.max(p, q)));
    distance = next;
  }
  return pieces;
}

/** 0 counts as an end, since weights such as |x|^α are singular there. */
export function layOut(weight: Weight, a: number, b: number, octaves: number): Piece[] {
  if (a < 0 && b > 0) return [...layOut(weight, a, 0, octaves), ...layOut(weight, 0, b, octaves)];
  if (b === Infinity) return layFrom(weight, a, b, octaves);
  if (a === -Infinity) return layFrom(weight, b, a, octaves);
  return [...layFrom(weight, a, a / 2 + b / 2, octaves), ...layFrom(weight, b, a / 2 + b / 2, octaves)];
}
