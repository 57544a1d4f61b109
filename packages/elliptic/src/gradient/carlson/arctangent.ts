import { arctangentExcess } from "../../coefficients/polynomials";
import { parts, type Parts } from "../../parts";

/**
 * (R_C(1, 1 + e) − 1) / e, from e and 1 + e. Halving the angle of the arctangent changes it by terms of one sign, and in at
 * most 10 steps for tame arguments brings e within the range of the polynomial.
 */
export function arctangentSlope({ hi: e, lo: sum }: Parts): Parts {
  let total = 0;
  let factor = 1;
  while (e < -0.125 || e > 0.172) {
    const root = Math.sqrt(sum);
    const inverse = 1 / (1 + root);
    factor *= inverse * inverse;
    total -= factor;
    factor *= 2 * inverse;
    e *= inverse * inverse;
    sum = 2 * root * inverse;
  }
  // Below 1e-4, four terms of the Maclaurin series are enough.
  const rest = Math.abs(e) < 1e-4 ? -1 / 3 + e * (1 / 5 - e * (1 / 7 - e * (1 / 9))) : arctangentExcess(e) / e;
  return parts(total + factor * rest, 0);
}
