import { describe, wrongType } from "@lemniscate/core";

/**
 * The modulus, under exactly one of its four names: `k`, the parameter `m` = k², the complementary modulus `kc`, or
 * `mc` = kc² = 1 − m. Give the one that you have: each keeps its full accuracy, and converting it would round.
 * The batch functions also take an array under the name.
 */
export type Modulus<T = number> =
  | { k: T; m?: never; kc?: never; mc?: never }
  | { m: T; k?: never; kc?: never; mc?: never }
  | { kc: T; k?: never; m?: never; mc?: never }
  | { mc: T; k?: never; m?: never; kc?: never };

export type Form = "k" | "m" | "kc" | "mc";

/** Other libraries tell E(m) from E(φ, m) by the number of arguments, and a call in their way ends up here. */
function incompleteHint(caller: string): string {
  const letter = /elliptic(K|E|D|Pi)$/.exec(caller)?.[1];
  return letter ? `. For the integral up to an amplitude φ, call elliptic${letter === "K" ? "F" : `${letter}Inc`}` : "";
}

/** The one name under which the modulus is given. */
export function formOf(caller: string, modulus: Modulus<unknown>): Form {
  const { k, m, kc, mc } = modulus ?? {};
  if (+(k !== undefined) + +(m !== undefined) + +(kc !== undefined) + +(mc !== undefined) === 1) {
    return k !== undefined ? "k" : m !== undefined ? "m" : kc !== undefined ? "kc" : "mc";
  }
  throw new TypeError(
    `${caller}: modulus must have exactly one of k, m, kc and mc, but got ${describe(modulus)}. ` +
      "Write { k: 0.5 } as in Boost, GSL and the DLMF, or { m: 0.25 } for m = k² as in SciPy, MATLAB and Mathematica" +
      incompleteHint(caller),
  );
}

/** Throws the error that says why this is not a named number. */
export function rejectModulus(caller: string, modulus: Modulus<unknown>): never {
  const form = formOf(caller, modulus);
  throw wrongType(caller, form, "a number", modulus[form]);
}
