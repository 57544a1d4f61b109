// What K, E and D have in common: a table, and the careful path for the extremes.
import type { Wide } from "@lemniscate/core";
import type { Table } from "../coefficients/table";
import type { Parameter } from "../parameter";
import { parts, rounded, type Parts } from "../parts";
import { wideParameter } from "../wide/parameter";
import { lookUp } from "./table";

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
export function complete(integral: CompleteIntegral, parameter: Parameter): number {
  const value = rounded(lookUp(integral.table, parameter));
  return Number.isNaN(value) ? rounded(carefulComplete(integral, parameter)) : value;
}
