// A complete integral as a function of mc, to about 2⁻⁵⁶ of its value.
import type { Table } from "../coefficients/table";
import type { Parameter } from "../parameter";
import { parts, type Parts } from "../parts";
import { cutPiece, PIECE, pieceAt, PIECES } from "./pieces";
import { fromSeries } from "./series";

/** Whether mc and its reciprocal both leave room for the low part of a product. */
export function isTabulated(mc: number): boolean {
  return mc > 1e-280 && mc < 1e280;
}

/** @noinline */
function withoutPiece(table: Table, parameter: Parameter, piece: number): Parts {
  const { mc, mcLow } = parameter;
  if (piece >= 0 && piece < PIECES) {
    cutPiece(table, piece);
    return lookUp(table, parameter);
  }
  // Beyond the pieces, all terms of the series but the first are below 1e-36 of it.
  if (isTabulated(mc)) return fromSeries(table, parts(mc, mcLow), 1);
  return parts(table.grows && mc >= 0 && mc < 1 ? 1 : NaN, 0);
}

/** The value at the modulus, or NaN unless `isTabulated(mc)`. Only E goes on down to mc = 0, where it is 1. */
export function lookUp(table: Table, parameter: Parameter): Parts {
  const piece = pieceAt(parameter.mc);
  const i = PIECE * (piece & (PIECES - 1));
  const c = table.pieces;
  if (piece >>> 0 >= PIECES || c === undefined || c[i + 8] === 0) return withoutPiece(table, parameter, piece);
  const t = parameter.mc - c[i + 8] + parameter.mcLow;
  const square = t * t;
  const odd = c[i + 2] + square * (c[i + 4] + square * c[i + 6]);
  const even = c[i + 3] + square * (c[i + 5] + square * c[i + 7]);
  return parts(c[i], c[i + 1] + t * odd + square * even);
}
