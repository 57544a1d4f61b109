import { wide } from "@lemniscate/core";
import { wideAgm, wideHalfPi } from "./agm";
import type { WideParameter } from "./parameter";

/** The nome for any modulus, from its definition. */
export function carefulNome(parameter: WideParameter | number): number {
  if (typeof parameter === "number") return parameter < 0 ? -1 : NaN;
  const { m, mc } = parameter;
  if (m.sign() === 0) return m.toNumber();
  if (mc.sign() <= 0) return mc.sign() === 0 ? 1 : NaN;
  // For m < 0, q is minus the nome of m / (m − 1), whose two means both gain a factor kc.
  const kc = mc.sqrt();
  const ratio = wideAgm(wide(1), kc).over(wideAgm(m.sign() < 0 ? kc : wide(1), m.abs().sqrt()));
  // The exponent runs to 745, so it needs more digits than a double has.
  const exponent = ratio.times(wideHalfPi()).times(-2);
  const { hi, lo } = exponent.toDoubleDouble();
  return m.sign() * (Math.exp(hi) * (1 + lo));
}
