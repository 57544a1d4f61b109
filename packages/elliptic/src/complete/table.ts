// A complete integral as a function of mc, to about 2⁻⁵⁶ of its value.
import type { Table } from "../coefficients/table";
import { parameterFrom, type Parameter } from "../parameter";
import { parts, type Parts } from "../parts";
import { cutPiece, PIECE, pieceAt, PIECES } from "./pieces";
import { fromSeries } from "./series";

/** Whether mc and its reciprocal both leave room for the low part of a product. */
export function isTabulated(mc: number): boolean {
  return mc > 1e-280 && mc < 1e280;
}

/** @noinline */
function withoutPiece(table: Table, parameter: Parameter): Parts {
  const { mc, mcLow } = parameter;
  const piece = pieceAt(mc);
  if (piece >= 0 && piece < PIECES) {
    cutPiece(table, piece);
    return lookUp(table, parameter);
  }
  // Beyond the pieces, all terms of the series but the first are below 1e-36 of it.
  if (isTabulated(mc)) return fromSeries(table, parts(mc, mcLow), 1);
  return parts(table.grows && mc >= 0 && mc < 1 ? 1 : NaN, 0);
}

/** Where the piece for this mc starts in the table's array, or −1 if there is none yet. */
export function findPiece(pieces: Float64Array, mc: number): number {
  const piece = pieceAt(mc);
  const i = PIECE * (piece & (PIECES - 1));
  return piece >>> 0 < PIECES && pieces[i + 8] !== 0 ? i : -1;
}

/** What the piece that starts at i adds to its first number, at mc + mcLow. */
export function restOfPiece(c: Float64Array, i: number, mc: number, mcLow: number): number {
  const t = mc - c[i + 8] + mcLow;
  const square = t * t;
  const odd = c[i + 2] + square * (c[i + 4] + square * c[i + 6]);
  const even = c[i + 3] + square * (c[i + 5] + square * c[i + 7]);
  return c[i + 1] + t * odd + square * even;
}

/** The value at the modulus, or NaN unless `isTabulated(mc)`. Only E goes on down to mc = 0, where it is 1. */
export function lookUp(table: Table, parameter: Parameter): Parts {
  const { pieces } = table;
  const i = pieces === undefined ? -1 : findPiece(pieces, parameter.mc);
  if (i < 0 || pieces === undefined) return withoutPiece(table, parameter);
  return parts(pieces[i], restOfPiece(pieces, i, parameter.mc, parameter.mcLow));
}

/** The same at an mc that is one double, with no need to fill in a `Parameter`. */
export function lookUpAt(table: Table, mc: number): Parts {
  const { pieces } = table;
  const i = pieces === undefined ? -1 : findPiece(pieces, mc);
  if (i < 0 || pieces === undefined) return withoutPiece(table, parameterFrom("mc", mc));
  return parts(pieces[i], restOfPiece(pieces, i, mc, 0));
}
