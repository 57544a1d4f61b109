// A theta function anywhere, as a factor times one that the engine can sum. The factor can be far outside the range of
// doubles while the result is not, so it is carried as its logarithm over iπ.
import { add, assign, complex, div, mul, plus, sqrt, sub, times, timesI, type Complex } from "../arithmetic";
import { timesExpIPi } from "../elementary";
import { cellOf, imageOf, lessPeriods, paritySign, reduceBasis, type Basis } from "./reduction";
import { nomeOf, pointOf, sumsAt } from "./series";

/** v = near + Mτ + N, for the point of the lattice that is nearest to v. */
interface Translation {
  near: Complex;
  M: number;
  N: number;
}

/** The reduced basis finds the point. It is taken off in the given basis, where the terms of the exponent do not cancel. */
function translate(v: Complex, tau: Complex, basis: Basis): Translation {
  const { across, up } = cellOf(div(v, basis.omega1), basis.tau);
  const point = add(times(across, basis.omega1), times(up, basis.omega3));
  const M = Math.round(point.im / tau.im);
  const N = Math.round(point.re - M * tau.re);
  const shifted = lessPeriods(v, M, tau);
  return { near: complex(shifted.re - N, shifted.im), M, N };
}

/** θ with this index at πv, for finite arguments. `q` is the nome, if that is what the caller gave. */
export function theta(index: number, v: Complex, givenTau: Complex, q: Complex | undefined): Complex {
  // Every theta function has the period 8 in τ, and all but the sign of θ₁ and θ₂ have the period 1 in v.
  const tau = complex(givenTau.re - 8 * Math.round(givenTau.re / 8), givenTau.im);
  const basis = reduceBasis(complex(1, 0), tau);
  const { omega1 } = basis;

  // The quasi-periods, DLMF 20.2.6 to 20.2.9.
  const { near, M, N } = translate(v, tau, basis);
  let sign = paritySign(M * N) * (index <= 2 ? paritySign(N) : 1) * (index % 3 === 1 ? paritySign(M) : 1);
  const exponent = times(-M, add(v, near));

  // The change of basis, where omega1 = cτ + d.
  const image = imageOf(basis, index);
  const reduced = div(near, omega1);
  assign(exponent, sub(exponent, times(Math.round(omega1.im / tau.im), mul(near, reduced))));
  exponent.re += image.eighths / 4;

  if (reduced.im < 0) {
    assign(reduced, times(-1, reduced));
    if (index === 1) sign = -sign;
  }
  const nome = nomeOf(basis.tau);
  const point = pointOf(nome, reduced);
  const { first, second, third, fourth } = sumsAt(nome, point);
  const sum =
    image.index === 1
      ? timesI(mul(point.gap, first))
      : image.index === 2
        ? mul(plus(1, point.w), second)
        : image.index === 3
          ? third
          : fourth;
  const value = times(sign, div(sum, sqrt(omega1)));
  if (image.index > 2) return timesExpIPi(value, exponent);

  assign(exponent, sub(exponent, reduced));
  if (q === undefined || basis.shifts.length > 1) return timesExpIPi(value, add(exponent, times(0.25, basis.tau)));
  // The logarithm of a tiny q has lost digits that its fourth root keeps.
  return timesExpIPi(mul(value, sqrt(sqrt(q))), plus(-image.eighths / 4, exponent));
}
