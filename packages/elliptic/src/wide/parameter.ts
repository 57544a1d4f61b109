import { wide, type Wide } from "@lemniscate/core";
import type { Modulus } from "../modulus";
import { parameterOf } from "../parameter";

export interface WideParameter {
  m: Wide;
  mc: Wide;
}

/** m and mc to full precision. If the modulus is not finite, it gives m as a plain number: NaN or ±Infinity. */
export function wideParameterOf(caller: string, modulus: Modulus): WideParameter | number {
  const rounded = parameterOf(caller, modulus);
  const { k, m, kc } = modulus;
  const root = k ?? kc;
  const given = root ?? m ?? rounded.mc;
  if (!Number.isFinite(given)) return rounded.m;
  const named = root === undefined ? wide(given) : wide(given).squared();
  const other = wide(1).minus(named);
  return (k ?? m) === undefined ? { m: other, mc: named } : { m: named, mc: other };
}
