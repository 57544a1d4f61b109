import { dd, ddDiv, wide } from "@lemniscate/core";
import type { Family } from "../family";
import { classicalFamily } from "./classical-family";
import { symmetricStep } from "./jacobi-recurrence";

/**
 * The Legendre polynomials Pₙ: weight 1 on [−1, 1], with Pₙ(1) = 1. `Family` gives the accuracy of each method.
 *
 * @example
 * ```ts
 * legendre.evaluate(2, 0.5); // -0.125
 * ```
 */
export const legendre: Family = /* @__PURE__ */ classicalFamily({
  name: "legendre",
  domain: [-1, 1],
  classical: { weight: "jacobi", alpha: 0, beta: 0 },
  equation: [-1, 0, 1, -2, 0],
  ratio: (k) => ddDiv(dd(2 * k - 1), dd(k)),
  monic: (k, shift) => symmetricStep(k, dd(shift + 0.5)),
  mass: () => wide(2),
  weight: () => wide(1),
});
