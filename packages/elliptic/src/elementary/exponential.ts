import type { DoubleDouble } from "@lemniscate/core";
import { exponentialExcess } from "../coefficients/polynomials";

/**
 * 2⁻ˣ for x ≥ 0, as a power of 2 and the rest, so that 1 − 2⁻ˣ can be formed without cancellation. It stops falling at
 * 2⁻⁶⁰, which is nothing beside 1. Unlike `Math.exp` it has no call and no branch on the size of x, so several overlap.
 */
export function halved(x: number): DoubleDouble {
  const bounded = x < 60 ? x : 60;
  const halvings = (bounded + 0.5) | 0;
  const r = (halvings - bounded) * Math.LN2;
  const power = (0x40000000 >> (halvings >> 1)) * (0x40000000 >> ((halvings + 1) >> 1)) * (1 / 0x1000000000000000);
  return { hi: power, lo: power * (r + r * exponentialExcess(r)) };
}
