// What K, E and D have in common: a table, and the careful path for the extremes.
import { squareError, sumError, type Wide } from "@lemniscate/core";
import type { Table } from "../coefficients/table";
import type { Modulus } from "../modulus";
import { parameterOf, type Parameter } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { wideParameter } from "../wide/parameter";
import { findPiece, lookUp, restOfPiece } from "./table";

export interface CompleteIntegral {
  table: Table;
  careful(mc: Wide): Wide;
}

/** @noinline */
function carefulComplete(integral: CompleteIntegral, given: Parameter): Parts {
  const { grows } = integral.table;
  const parameter = wideParameter(given);
  if (typeof parameter === "number") return parts(parameter < 0 ? (grows ? Infinity : 0) : NaN, 0);
  if (parameter.mc.sign() === 0) return parts(grows ? 1 : Infinity, 0);
  return parts(parameter.mc.sign() > 0 ? integral.careful(parameter.mc).toNumber() : NaN, 0);
}

/** The integral for any modulus. */
export function completeAt(integral: CompleteIntegral, parameter: Parameter): number {
  const value = rounded(lookUp(integral.table, parameter));
  return Number.isNaN(value) ? rounded(carefulComplete(integral, parameter)) : value;
}

/** @noinline */
function checkAndComplete(caller: string, integral: CompleteIntegral, modulus: Modulus): number {
  return completeAt(integral, parameterOf(caller, modulus));
}

/**
 * The same for a caller's modulus. A piece takes so little time that filling in a `Parameter` would add half as much
 * again. So a well-formed modulus is converted here, with the same operations, and goes straight to its piece.
 */
export function complete(caller: string, integral: CompleteIntegral, modulus: Modulus): number {
  const { pieces } = integral.table;
  if (pieces !== undefined && modulus !== undefined && modulus !== null) {
    let mc = NaN;
    let mcLow = 0;
    const root = modulus.k ?? modulus.kc;
    if (typeof root === "number") {
      if (modulus.m === undefined && modulus.mc === undefined) {
        const square = root * root;
        const squareLow = squareError(root, square);
        if (modulus.k === undefined) {
          mc = square;
          mcLow = squareLow;
        } else if (modulus.kc === undefined) {
          const rough = 1 - square;
          const lost = sumError(1, -square, rough) - squareLow;
          mc = rough + lost;
          mcLow = lost - (mc - rough);
        }
      }
    } else if (root === undefined && modulus.k === undefined) {
      const { m, mc: given } = modulus;
      if (typeof m === "number" && given === undefined) {
        mc = 1 - m;
        mcLow = sumError(1, -m, mc);
      } else if (typeof given === "number" && m === undefined) {
        mc = given;
      }
    }
    const i = findPiece(pieces, mc);
    if (i >= 0) return pieces[i] + restOfPiece(pieces, i, mc, mcLow);
  }
  // The plus tells the engine that this branch gives a number too, or it would box the result of the other.
  return +checkAndComplete(caller, integral, modulus);
}
