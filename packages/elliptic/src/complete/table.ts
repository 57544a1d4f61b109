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

function withoutPiece(table: Table, parameter: Parameter, piece: number): Parts {
  const { mc, mcLow } = parameter;
  if (piece < 0 || piece >= PIECES) return isTabulated(mc) ? fromSeries(table, parts(mc, mcLow)) : parts(NaN, NaN);
  cutPiece(table, piece);
  return lookUp(table, parameter);
}

/** The value at the modulus, or NaN unless `isTabulated(mc)`. */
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
