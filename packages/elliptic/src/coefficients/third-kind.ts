import { thirdKindSeries } from "./polynomials";

/** R_J(1 − x, 1 − y, 1 − z, 1 − p) − 1 for small deviations with x + y + z + 2p = 0 (DLMF 19.36.2). */
export function thirdKindExcess(x: number, y: number, z: number, p: number): number {
  const square = p * p;
  const product = x * y * z;
  const e2 = x * y + z * (x + y) - 3 * square;
  const e3 = product + p * (2 * e2 + 4 * square);
  const e4 = p * (2 * product + p * (e2 + 3 * square));
  return thirdKindSeries(e2, e3, e4, product * square);
}
