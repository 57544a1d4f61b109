import { carlsonRG as realRG } from "../../carlson/rg";
import { add, div, isBounded, mul, size, sqrt, square, sub, times, type Complex } from "../arithmetic";
import { binaryExponent, timesPowerOfTwo } from "../elementary";
import { anyNaN, argument, infinity, notANumber, realResult, resultOrPole } from "../values";
import { isNonNegative } from "./domain";
import { ascending } from "./duplication";
import { rd } from "./rd";

/** 2 R_G = z R_F − (x − z)(y − z) R_D / 3 + ab / c (DLMF 19.21.10). Its terms cancel least if z is the middle argument. */
function rg(x: Complex, y: Complex, z: Complex): Complex {
  const { a: least, b: middle, c: largest } = ascending({ a: sqrt(x), b: sqrt(y), c: sqrt(z) });
  // The next term of this expansion (DLMF 19.27.4) is below 1e-18 of the first.
  if (size(middle) < 1e-10 * size(largest)) return times(0.5, largest);
  const shift = binaryExponent(largest);
  const a = timesPowerOfTwo(least, -shift);
  const b = timesPowerOfTwo(largest, -shift);
  const c = timesPowerOfTwo(middle, -shift);
  const product = div(mul(a, b), c);
  const weight = square(c);
  const factor = mul(mul(sub(a, c), add(a, c)), mul(sub(b, c), add(b, c)));
  const { first, third } = rd({ a, b, c }, times(1 / 3, factor));
  return timesPowerOfTwo(add(sub(mul(weight, first), third), product), shift - 1);
}

/**
 * Carlson's symmetric integral of the second kind, R_G (DLMF 19.16.3).
 *
 * Within 16 units. Each argument is cut along the negative axis, and takes the limit from above there.
 *
 * @example
 * ```ts
 * carlsonRG(0, { re: 0, im: 1 }, { re: 0, im: -1 }).re; // 0.423606542396989…
 * ```
 */
export function carlsonRG(x: number | Complex, y: number | Complex, z: number | Complex): Complex {
  const u = argument("carlsonRG", "x", x);
  const v = argument("carlsonRG", "y", y);
  const w = argument("carlsonRG", "z", z);
  if (isNonNegative(u) && isNonNegative(v) && isNonNegative(w)) return realResult(realRG(u.re, v.re, w.re));
  if (isBounded(u) && isBounded(v) && isBounded(w)) return resultOrPole(rg(u, v, w));
  return anyNaN(u, v, w) ? notANumber() : infinity();
}
