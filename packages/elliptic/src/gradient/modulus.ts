// The derivative in the modulus, under the name that the caller gave it.
import { wide, type Wide } from "@lemniscate/core";
import type { Form, Modulus } from "../modulus";
import type { Parameter } from "../parameter";

/** A value with its partial derivatives, each under the name of its argument. */
export type Gradient<Argument extends string> = Record<"value" | Argument, number>;

/** A `Gradient` that also has the derivative in the modulus, under the name that the modulus has in `M`. */
export type ModulusGradient<M extends Modulus, Argument extends string = never> = M extends { k: number }
  ? Gradient<Argument | "k">
  : M extends { m: number }
    ? Gradient<Argument | "m">
    : M extends { kc: number }
      ? Gradient<Argument | "kc">
      : Gradient<Argument | "mc">;

/** The derivative of m in the modulus as it was given. */
export function chainFactor({ form, given }: Parameter): number {
  return form === "m" ? 1 : form === "mc" ? -1 : form === "k" ? 2 * given : -2 * given;
}

/** The same, which cannot overflow. */
export function wideChainFactor(parameter: Parameter): Wide {
  const { form, given } = parameter;
  return form === "k" || form === "kc" ? wide(given).times(form === "k" ? 2 : -2) : wide(chainFactor(parameter));
}

/** Its sign, which at k = ±0 or kc = ±0 is that of the limit from that side. */
export function chainSign(parameter: Parameter): number {
  const factor = chainFactor(parameter);
  return factor < 0 || Object.is(factor, -0) ? -1 : 1;
}

// An object with a computed key takes several times as long to make as K does to compute. So each shape of result is
// written out for each name.

export function inModulus<M extends Modulus>(form: Form, value: number, slope: number): ModulusGradient<M> {
  if (form === "m") return { value, m: slope } as ModulusGradient<M>;
  if (form === "k") return { value, k: slope } as ModulusGradient<M>;
  return (form === "mc" ? { value, mc: slope } : { value, kc: slope }) as ModulusGradient<M>;
}

export function inPhi<M extends Modulus>(
  form: Form,
  value: number,
  phi: number,
  slope: number,
): ModulusGradient<M, "phi"> {
  if (form === "m") return { value, phi, m: slope } as ModulusGradient<M, "phi">;
  if (form === "k") return { value, phi, k: slope } as ModulusGradient<M, "phi">;
  return (form === "mc" ? { value, phi, mc: slope } : { value, phi, kc: slope }) as ModulusGradient<M, "phi">;
}

export function inN<M extends Modulus>(form: Form, value: number, n: number, slope: number): ModulusGradient<M, "n"> {
  if (form === "m") return { value, n, m: slope } as ModulusGradient<M, "n">;
  if (form === "k") return { value, n, k: slope } as ModulusGradient<M, "n">;
  return (form === "mc" ? { value, n, mc: slope } : { value, n, kc: slope }) as ModulusGradient<M, "n">;
}

export function inNAndPhi<M extends Modulus>(
  form: Form,
  value: number,
  n: number,
  phi: number,
  slope: number,
): ModulusGradient<M, "n" | "phi"> {
  if (form === "m") return { value, n, phi, m: slope } as ModulusGradient<M, "n" | "phi">;
  if (form === "k") return { value, n, phi, k: slope } as ModulusGradient<M, "n" | "phi">;
  return (form === "mc" ? { value, n, phi, mc: slope } : { value, n, phi, kc: slope }) as ModulusGradient<
    M,
    "n" | "phi"
  >;
}

export function inU<M extends Modulus>(form: Form, value: number, u: number, slope: number): ModulusGradient<M, "u"> {
  if (form === "m") return { value, u, m: slope } as ModulusGradient<M, "u">;
  if (form === "k") return { value, u, k: slope } as ModulusGradient<M, "u">;
  return (form === "mc" ? { value, u, mc: slope } : { value, u, kc: slope }) as ModulusGradient<M, "u">;
}
