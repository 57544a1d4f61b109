import { productError } from "@lemniscate/core";

/** Above this the exact product m · angle could overflow. */
const HUGE_ANGLE = 1e290;

/** Below this, cos ε = 1 and sin ε = ε in doubles. */
const SMALL_ANGLE = 1e-8;

/** The result of `setPhase`. It is reused, so that no call allocates. */
export const phase = { cos: 0.5, sin: 0.5 };

/** cos mφ and sin mφ. The rounding error of the product mφ is added back as a second rotation. */
export function setPhase(m: number, angle: number): void {
  const phi = Math.abs(angle) < HUGE_ANGLE ? angle : Math.atan2(Math.sin(angle), Math.cos(angle));
  const product = m * phi;
  const rest = productError(m, phi, product);
  const isSmall = Math.abs(rest) < SMALL_ANGLE;
  const cosRest = isSmall ? 1 : Math.cos(rest);
  const sinRest = isSmall ? rest : Math.sin(rest);
  const cos = Math.cos(product);
  const sin = Math.sin(product);
  phase.cos = cos * cosRest - sin * sinRest;
  phase.sin = product === 0 ? product : sin * cosRest + cos * sinRest;
}
