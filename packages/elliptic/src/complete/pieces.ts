// A complete integral for 2⁻¹²⁸ ≤ mc < 2¹²⁸, as 64 polynomials of degree 6 in each octave of mc. So many would be too
// large to ship, so each is cut from a longer polynomial or a series when it is first needed.
import { powerOfTwo } from "@lemniscate/core";
import type { Table } from "../coefficients/table";
import { parts } from "../parts";
import { addTaylorCoefficients, fromSeries } from "./series";

export const PIECES = 256 * 64;

/**
 * Doubles in a piece: its value at the centre in two parts, the coefficients of the first six powers of mc − centre, the
 * centre, and one to align the next piece. A piece that has not been cut yet is all zeros.
 */
export const PIECE = 10;

/** Doubles in a seed. */
const SEED = 15;

/** The pieces that the seeds cover, 16 to each. */
const FIRST_SEEDED = (128 - 5) * 64;
const SEEDED = 10 * 64;

const BITS = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Which piece would hold this mc: its exponent and six bits of its mantissa count them. */
export function pieceAt(mc: number): number {
  BITS.setFloat64(0, mc, true);
  return (BITS.getInt32(4, true) >> 14) - 64 * (1023 - 128);
}

/** The coefficients on [−1, 1] of one sixteenth of a seed, but for the seed's own value at its centre. */
function fromSeed(seeds: readonly number[], start: number, sixteenth: number): number[] {
  const c = seeds.slice(start + 1, start + SEED);
  // Horner's rule, repeated, moves the origin.
  const origin = (2 * sixteenth - 15) / 16;
  for (let j = 0, scale = 2 ** -63; j < 8; j++, scale /= 16) {
    let sum = 0;
    for (let k = SEED - 2; k >= j; k--) c[k] = sum = c[k] + origin * sum;
    c[j] *= scale;
  }
  return c;
}

/** Cuts one piece into the table. Pages of its array that hold no piece yet take no memory. */
export function cutPiece(table: Table, piece: number): Float64Array {
  const radius = powerOfTwo((piece >> 6) - 128 - 7);
  const centre = (129 + 2 * (piece % 64)) * radius;
  const seeded = piece - FIRST_SEEDED;
  let base: number;
  let c: number[];
  if (seeded >= 0 && seeded < SEEDED) {
    base = table.seeds[SEED * (seeded >> 4)];
    c = fromSeed(table.seeds, SEED * (seeded >> 4), seeded % 16);
  } else {
    const { hi, lo } = fromSeries(table, parts(centre, 0), table.small.length / 2);
    base = hi;
    c = [lo, 0, 0, 0, 0, 0, 0, 0];
    addTaylorCoefficients(c, table, centre, radius);
  }
  // Trading t⁷ for t⁷ − T₇(t) / 64 loses a 64th of what dropping it would, which is below 1e-17 of the value.
  c[1] += (7 / 64) * c[7];
  c[3] -= (56 / 64) * c[7];
  c[5] += (112 / 64) * c[7];

  const pieces = (table.pieces ??= new Float64Array(PIECES * PIECE));
  const at = PIECE * piece;
  pieces[at] = base + c[0];
  pieces[at + 1] = base - pieces[at] + c[0];
  for (let j = 1, power = radius; j < 7; j++, power *= radius) pieces[at + 1 + j] = c[j] / power;
  pieces[at + 8] = centre;
  return pieces;
}
