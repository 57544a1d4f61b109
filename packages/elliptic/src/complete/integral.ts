// What K, E and D have in common: a table for m > −1, a reflection onto it, and the careful path for the extremes.
import type { Wide } from "@lemniscate/core";
import type { Modulus } from "../modulus";
import { parameterOf } from "../parameter";
import { wideParameterOf } from "../wide/parameter";
import { fromPieces, isInPieces, type Parts } from "./pieces";
import { reflect } from "./reflection";
import { lookUp, type Table } from "./table";

export interface CompleteIntegral {
  table: Table;
  /** The value at mc is that of `reflected` at 1 / mc, times kc if the integral `grows`, or else over kc (DLMF 19.7.2). */
  reflected: Table;
  grows: boolean;
  careful(mc: Wide): Wide;
}

/** Whether mc and its reciprocal both leave room for the low part of a product. */
export function isTabulated(mc: number): boolean {
  return mc > 1e-280 && mc < 1e280;
}

/** The integral in two parts, where `isTabulated(|mc|)`. For m > 1, K is the quarter period of the Jacobi functions. */
export function completeParts(integral: CompleteIntegral, mc: number, mcLow: number): Parts {
  return mc > 0 && mc < 2 ? lookUp(integral.table, mc, mcLow) : reflect(integral.reflected, integral.grows, mc, mcLow);
}

function carefulComplete(caller: string, integral: CompleteIntegral, modulus: Modulus): number {
  const parameter = wideParameterOf(caller, modulus);
  if (typeof parameter === "number") return parameter < 0 ? (integral.grows ? Infinity : 0) : NaN;
  if (parameter.mc.sign() === 0) return integral.grows ? 1 : Infinity;
  return parameter.mc.sign() > 0 ? integral.careful(parameter.mc).toNumber() : NaN;
}

/** The integral, where `isTabulated(mc)`. */
export function completeValue(integral: CompleteIntegral, mc: number, mcLow: number): number {
  const { hi, lo } = completeParts(integral, mc, mcLow);
  return hi + lo;
}

/** The integral for any modulus. It is kept this short so that engines inline it. */
export function complete(caller: string, integral: CompleteIntegral, modulus: Modulus): number {
  const { mc, mcLow } = parameterOf(caller, modulus);
  const { pieces } = integral.table;
  if (pieces !== undefined && isInPieces(mc)) {
    const { hi, lo } = fromPieces(pieces, mc, mcLow);
    return hi + lo;
  }
  // The plus tells the engine that this branch gives a number too, or it would box the result of the other.
  return +(isTabulated(mc) ? completeValue(integral, mc, mcLow) : carefulComplete(caller, integral, modulus));
}
