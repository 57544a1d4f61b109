// A theta function anywhere, as a factor times one that the engine can sum. The factor can be far outside the range of
// doubles while the result is not, so it is carried as its logarithm over iπ.
import { productError, sumError } from "@lemniscate/core";
import { add, complex, div, mul, plus, sqrt, sub, times, timesI, type Complex } from "../arithmetic";
import { timesExpIPi } from "../elementary";
import { infinity } from "../values";
import { cellOf, lessPeriods, paritySign } from "./periods";
import { imageOf, reduceBasis } from "./reduction";
import { nomeOf, pointOf, sumsAt } from "./series";

/** The series with this index at a point, less the factor q^¼ exp(−iπv) of θ₁ and θ₂. */
function sumOf(index: number, tau: Complex, v: Complex): Complex {
  const nome = nomeOf(tau);
  // Where a period is below the rounding of the argument, the point can miss its cell. Only the factor counts there.
  const point = pointOf(nome, complex(v.re, Math.min(v.im, 0.5 * tau.im + 1)));
  const { first, second, third, fourth } = sumsAt(nome, point);
  if (index > 2) return index === 3 ? third : fourth;
  return index === 1 ? timesI(mul(point.gap, first)) : mul(plus(1, point.w), second);
}

/** v − Mτ − N. */
function lessPoint(v: Complex, M: number, N: number, tau: Complex): Complex {
  // The rounding errors of the point itself are taken off too, since it may be far larger than what remains.
  const product = M * tau.re;
  const point = product + N;
  const lost = sumError(product, N, point) + productError(M, tau.re, product);
  return complex(v.re - point - lost, lessPeriods(v, M, tau).im);
}

/**
 * The logarithm over iπ of the factor for a move from v to the point Mτ + N (DLMF 20.2.6 to 20.2.9), and for the change of
 * basis (20.7.30 to 20.7.33), in which omega1 = cτ + d. About the point where the largest term of the series is centred,
 * the two parts of this exponent do not cancel.
 */
function exponentAbout(v: Complex, M: number, N: number, tau: Complex, omega1: Complex): Complex {
  const near = lessPoint(v, M, N, tau);
  const c = Math.round(omega1.im / tau.im);
  const translation = times(-M, add(v, near));
  return c === 0 ? translation : sub(translation, times(c, mul(near, div(near, omega1))));
}

/** θ with this index at πv, for finite arguments. `q` is the nome, if that is what the caller gave. */
export function theta(index: number, givenV: Complex, givenTau: Complex, q: Complex | undefined): Complex {
  // The largest term is exp(π Im² v / Im τ). Past this height, no transformation takes even a quarter off that exponent.
  const height = Math.abs(givenV.im);
  if (height > Math.max(1, givenTau.im) && (height / givenTau.im) * height > 1000) return infinity();

  // Every theta function has the period 2 in v and 8 in τ.
  const v = complex(givenV.re - 2 * Math.floor(givenV.re / 2 + 0.5), givenV.im);
  const tau = complex(givenTau.re - 8 * Math.floor(givenTau.re / 8 + 0.5), givenTau.im);
  const basis = reduceBasis(complex(1, 0), tau);
  const { omega1, omega3 } = basis;
  const image = imageOf(basis, index);

  // The reduced basis finds the nearest point Mτ + N of the lattice, where omega3 = aτ + b.
  const { across, up } = cellOf(div(v, omega1), basis.tau);
  const a = Math.round(omega3.im / tau.im);
  const b = Math.round(omega3.re - a * tau.re);
  const c = Math.round(omega1.im / tau.im);
  const M = up * a + across * c;
  const N = up * b + across * Math.round(omega1.re - c * tau.re);
  const reduced = div(lessPoint(v, M, N, tau), omega1);
  const side = reduced.im < 0 ? -1 : 1;

  const sign = paritySign(M * N) * (index <= 2 ? paritySign(N) : 1) * (index % 3 === 1 ? paritySign(M) : 1);
  const sum = sumOf(image.index, basis.tau, times(side, reduced));
  const value = times(index === 1 ? side * sign : sign, div(sum, sqrt(omega1)));
  if (image.index > 2) return timesExpIPi(value, plus(image.eighths / 4, exponentAbout(v, M, N, tau, omega1)));
  if (q !== undefined && c === 0) {
    // The logarithm of a tiny q has lost digits that its fourth root keeps.
    return timesExpIPi(mul(value, sqrt(sqrt(q))), sub(exponentAbout(v, M, N, tau, omega1), times(side, reduced)));
  }
  // The largest term of θ₁ or θ₂ is centred half a period away. Moving there takes up the factor that the sum leaves out.
  const phase = (image.eighths + 2 * side * (across - 4 * Math.floor(across / 4))) / 4;
  return timesExpIPi(value, plus(phase, exponentAbout(v, M + (side * a) / 2, N + (side * b) / 2, tau, omega1)));
}
