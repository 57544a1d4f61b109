// K and E as functions of the complementary modulus kc, which is finite, not 0, and in the right half-plane.
import {
  absSquared,
  add,
  assign,
  complex,
  copy,
  div,
  mul,
  plus,
  reciprocal,
  sqrt,
  square,
  sub,
  times,
  type Complex,
} from "../arithmetic";
import { log } from "../elementary";

export interface CompleteIntegrals {
  first: Complex;
  second: Complex;
}

/** For |mc| below this, or above its reciprocal, the mean is slow and E cancels, so the series takes over. */
const SERIES_REACH = 1 / 64;

/** By the arithmetic-geometric mean of 1 and kc (DLMF 19.8.5 and 19.8.6), in at most 4 square roots. */
function byMean(kc: Complex): CompleteIntegrals {
  const a = times(0.5, plus(1, kc));
  const c = times(-0.5, plus(-1, kc));
  const product = copy(kc);
  // E / K = a₁² − Σ 2ⁿ⁻¹ cₙ² from n = 2, which has less cancellation than the sum from n = 0.
  const ratio = square(a);
  let weight = 2;
  while (absSquared(c) > 1e-8 * absSquared(a)) {
    const b = sqrt(product);
    assign(product, mul(a, b));
    assign(c, times(0.5, sub(a, b)));
    assign(a, times(0.5, add(a, b)));
    assign(ratio, sub(ratio, times(weight, square(c))));
    weight *= 2;
  }
  // With |c / a| ≤ 1e-4, the next c is c² / 4a, and no later one counts.
  const last = times(0.25, div(square(c), a));
  const first = div(complex(Math.PI / 2, 0), sub(a, last));
  return { first, second: mul(first, sub(ratio, times(weight, square(last)))) };
}

/** By the series in mc and ln kc (DLMF 19.12.1 and 19.12.2). */
function bySeries(kc: Complex): CompleteIntegrals {
  const mc = square(kc);
  // ln(1 / kc) + d(j), with the digamma difference d(j) = ψ(1 + j) − ψ(½ + j).
  const logarithm = plus(2 * Math.LN2, times(-1, log(kc)));
  const leading = copy(logarithm);
  const power = complex(1, 0);
  const first = complex(0, 0);
  const second = complex(0, 0);
  // The term after a power below 1e-16 is below 2e-18. That takes at most 9 terms.
  for (let j = 1; absSquared(power) > 1e-32; j++) {
    const growth = (2 * j - 1) / (2 * j);
    const drop = 1 / ((2 * j - 1) * 2 * j);
    assign(power, times(growth, mul(power, mc)));
    assign(second, add(second, mul(power, plus(-drop, logarithm))));
    assign(power, times(growth, power));
    logarithm.re -= 2 * drop;
    assign(first, add(first, mul(power, logarithm)));
  }
  return { first: add(leading, first), second: plus(1, second) };
}

export function completeIntegrals(kc: Complex): CompleteIntegrals {
  const extent = absSquared(kc);
  if (extent < SERIES_REACH) return bySeries(kc);
  if (!(extent > 1 / SERIES_REACH)) return byMean(kc);
  // The imaginary-modulus transformation (DLMF 19.7.2) inverts kc.
  const { first, second } = bySeries(reciprocal(kc));
  return { first: div(first, kc), second: mul(second, kc) };
}
