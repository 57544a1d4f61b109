import { complex, isBounded, isZero, type Complex } from "../arithmetic";
import { anyNaN, infinity, notANumber } from "../values";

/** Whether the argument is one that the real functions take. */
export function isNonNegative(z: Complex): boolean {
  return z.im === 0 && z.re >= 0;
}

/**
 * The value of R_F or R_J where no duplication is needed: NaN, a pole, or the limit 0 at an infinite argument. It is
 * undefined elsewhere. The other forms are cases of these two, with an argument repeated.
 */
export function specialValue(x: Complex, y: Complex, z: Complex, p?: Complex): Complex | undefined {
  const isPole = +isZero(x) + +isZero(y) + +isZero(z) > 1 || (p !== undefined && isZero(p));
  if (!isPole && isBounded(x) && isBounded(y) && isBounded(z) && (p === undefined || isBounded(p))) return undefined;
  if (anyNaN(x, y, z, p ?? z)) return notANumber();
  return isPole ? infinity() : complex(0, 0);
}
