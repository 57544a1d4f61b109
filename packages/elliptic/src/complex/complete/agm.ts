import { agm as realAgm } from "../../complete/agm";
import { add, complex, div, isBounded, isZero, mul, size, sqrt, times, type Complex } from "../arithmetic";
import { binaryExponent, timesPowerOfTwo } from "../elementary";
import { anyNaN, argument, infinity, notANumber, realResult, result } from "../values";
import { completeIntegrals } from "./integrals";

/** The mean of finite numbers other than 0. After one step their ratio is in the right half-plane, and gives K. */
function mean(a: Complex, b: Complex): Complex {
  // Powers of 4 are set aside, so that b / a can neither overflow nor underflow.
  const i = binaryExponent(a) >> 1;
  const j = binaryExponent(b) >> 1;
  const unitA = timesPowerOfTwo(a, -2 * i);
  const larger = 2 * Math.max(i, j);
  const geometric = mul(unitA, sqrt(div(timesPowerOfTwo(b, -2 * j), unitA)));
  const arithmetic = times(0.5, add(timesPowerOfTwo(a, -larger), timesPowerOfTwo(b, -larger)));
  if (isZero(arithmetic)) return arithmetic;
  const kc = timesPowerOfTwo(div(geometric, arithmetic), i + j - larger);
  // A ratio at the edge of the range of doubles needs one more step.
  if (!(size(kc) > 1e-300 && size(kc) < 1e300)) {
    return timesPowerOfTwo(
      mean(timesPowerOfTwo(arithmetic, 500), timesPowerOfTwo(geometric, 500 + i + j - larger)),
      larger - 500,
    );
  }
  // DLMF 19.8.5.
  return timesPowerOfTwo(times(Math.PI / 2, div(arithmetic, completeIntegrals(kc).first)), larger);
}

/**
 * The arithmetic-geometric mean, agm(a, b) = a · agm(1, b / a) (DLMF 19.8.1).
 *
 * Within 16 units. It is cut where b / a is negative, and takes the limit of that ratio from above there.
 *
 * @example
 * ```ts
 * agm(1, { re: 0, im: 1 }).re; // 0.599070117367796…
 * ```
 */
export function agm(a: number | Complex, b: number | Complex): Complex {
  const x = argument("agm", "a", a);
  const y = argument("agm", "b", b);
  if (x.im === 0 && y.im === 0 && x.re >= 0 && y.re >= 0) return realResult(realAgm(x.re, y.re));
  const hasZero = isZero(x) || isZero(y);
  if (!isBounded(x) || !isBounded(y)) return hasZero || anyNaN(x, y) ? notANumber() : infinity();
  return hasZero ? complex(0, 0) : result(mean(x, y));
}
