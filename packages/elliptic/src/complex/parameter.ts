import { formOf, type Form, type Modulus } from "../modulus";
import { complex, isZero, minus, mul, plus, sqrt, square, type Complex } from "./arithmetic";
import { complementaryRoot, inRightHalfPlane } from "./elementary";
import { argument } from "./values";

/** The modulus as it was given and in its other forms. m and mc may have overflowed or underflowed, but kc has not. */
export interface Parameter {
  form: Form;
  given: Complex;
  m: Complex;
  mc: Complex;
  /** The principal root of mc. */
  kc: Complex;
}

/** 1 − z². Its imaginary part decides the side of a cut, so that is formed without a subtraction. */
function complementOfSquare(z: Complex): Complex {
  return complex(mul(minus(1, z), plus(1, z)).re, -2 * z.re * z.im);
}

export function parameterFrom(form: Form, given: Complex): Parameter {
  if (form === "k")
    return { form, given, m: square(given), mc: complementOfSquare(given), kc: complementaryRoot(given) };
  if (form === "kc")
    return { form, given, m: complementOfSquare(given), mc: square(given), kc: inRightHalfPlane(given) };
  const other = minus(1, given);
  const mc = form === "m" ? other : given;
  return { form, given, m: form === "m" ? given : other, mc, kc: sqrt(mc) };
}

/** Checks and converts a modulus. */
export function parameterOf(caller: string, modulus: Modulus<number | Complex>): Parameter {
  const form = formOf(caller, modulus);
  const { k, m, kc, mc } = modulus;
  return parameterFrom(form, argument(caller, form, m ?? k ?? mc ?? kc ?? modulus[form]));
}

/** The principal root of m. */
export function modulusOf({ form, given, m }: Parameter): Complex {
  if (form === "k") return inRightHalfPlane(given);
  return form === "kc" ? complementaryRoot(given) : sqrt(m);
}

/** Whether m is exactly 0, and has not merely underflowed. */
export function isCircular({ form, given, m }: Parameter): boolean {
  return isZero(form === "k" ? given : m);
}

/** Whether the modulus is real and m ≤ 1, so that the real functions cover every real amplitude. */
export function isReal({ given, mc }: Parameter): boolean {
  return given.im === 0 && mc.re >= 0;
}

/** The real part of the modulus, as the functions of the main entry point take it. */
export function realModulus({ form, given: { re } }: Parameter): Modulus {
  return form === "m" ? { m: re } : form === "k" ? { k: re } : form === "mc" ? { mc: re } : { kc: re };
}
