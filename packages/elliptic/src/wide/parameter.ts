import { wide, type Wide } from "@lemniscate/core";

export interface WideParameter {
  m: Wide;
  mc: Wide;
}

/** A modulus under its name, with the m that it rounds to. */
interface GivenModulus {
  form: "k" | "m" | "kc" | "mc";
  given: number;
  m: number;
}

/** m and mc to full precision. If the modulus is not finite, it gives m as a plain number: NaN or ±Infinity. */
export function wideParameter({ form, given, m }: GivenModulus): WideParameter | number {
  if (!Number.isFinite(given)) return m;
  const named = form === "k" || form === "kc" ? wide(given).squared() : wide(given);
  const other = wide(1).minus(named);
  return form === "k" || form === "m" ? { m: named, mc: other } : { m: other, mc: named };
}
