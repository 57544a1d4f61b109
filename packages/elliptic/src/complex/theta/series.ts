// The theta engine: the Fourier series DLMF 20.2.1 to 20.2.4, for Im τ ≥ √3/2 and an argument πv with |Im v| ≤ Im τ / 2.
// Then |q| < 0.066, and four terms suffice. The theta, Jacobi, Weierstrass and modular functions all rest on it.
//
// With w = exp(2πiv), each series is a sum of the terms Cₙ = qⁿ(wⁿ + w⁻ⁿ), none of which is much above 1, with
// coefficients that depend on q alone. The factors that can overflow or vanish are kept apart:
//
//   θ₁ = i q^¼ exp(−iπv) (1 − w) S₁,   θ₂ = q^¼ exp(−iπv) (1 + w) S₂.
import { add, complex, minus, mul, plus, square, sub, times, type Complex } from "../arithmetic";
import { cisPi, expIPi } from "../elementary";

/** τ, whose imaginary part may be infinite, and q = exp(iπτ). */
export interface Nome {
  tau: Complex;
  q: Complex;
}

/** The four series at one point. */
export interface Sums {
  first: Complex;
  second: Complex;
  third: Complex;
  fourth: Complex;
}

/** The exponentials of a point with Im v ≥ 0. */
export interface Point {
  /** exp(iπv). */
  root: Complex;
  w: Complex;
  /** 1 − w, with full relative accuracy near v = 0. */
  gap: Complex;
  /** q / w, which stays right where q and w underflow. */
  t: Complex;
}

export function nomeOf(tau: Complex): Nome {
  return { tau, q: expIPi(tau) };
}

export function pointOf({ tau, q }: Nome, v: Complex): Point {
  const turn = cisPi(v.re);
  const y = Math.PI * v.im;
  // Whichever of exp(−y) and 1 − exp(−y) is the smaller is computed, and gives the other.
  const small = y < 0.5 ? -Math.expm1(-y) : Math.exp(-y);
  const decay = y < 0.5 ? 1 - small : small;
  const rest = y < 0.5 ? small : 1 - small;
  const root = times(decay, turn);
  const w = square(root);
  const gap = complex(rest * (1 + decay) + 2 * root.im * root.im, -w.im);
  if (tau.im > 200) return { root, w, gap, t: expIPi(sub(tau, times(2, v))) };
  return { root, w, gap, t: times(1 / (decay * decay), mul(q, square(complex(turn.re, -turn.im)))) };
}

/** The series from C₁, which gives the other terms by the recurrence of the cosines. */
function sumsFrom(q: Complex, c1: Complex): Sums {
  const q2 = square(q);
  const q4 = square(q2);
  const q6 = mul(q4, q2);
  const c2 = sub(square(c1), times(2, q2));
  const c3 = mul(c1, sub(c2, q2));
  // S₂ = 1 − q² + q⁶ − q¹² + (q − q⁵ + q¹¹) C₁ + (q⁴ − q¹⁰) C₂ + q⁹ C₃. In S₁ the odd terms have the opposite sign.
  const middle = mul(q4, minus(1, q6));
  const even = sub(mul(middle, add(c2, q2)), q2);
  const odd = mul(q, add(mul(minus(1, middle), c1), mul(square(q4), c3)));
  // C₄ differs from C₂² by 2q⁴, which is nothing after multiplication by q¹².
  const evenTerms = add(mul(q2, c2), square(mul(q6, c2)));
  const oddTerms = add(c1, mul(q6, c3));
  return {
    first: plus(1, sub(even, odd)),
    second: plus(1, add(even, odd)),
    third: plus(1, add(evenTerms, oddTerms)),
    fourth: plus(1, sub(evenTerms, oddTerms)),
  };
}

/** S₁, S₂, θ₃ and θ₄ at a point. */
export function sumsAt(nome: Nome, { w, t }: Point): Sums {
  return sumsFrom(nome.q, add(t, mul(nome.q, w)));
}

/** The same at v = 0, where θ₁′ = 2q^¼ S₁ and θ₂ = 2q^¼ S₂. */
export function constantsOf(nome: Nome): Sums {
  return sumsFrom(nome.q, times(2, nome.q));
}

/** The derivative of S₁ in πv, over 2i. */
export function slopeOfFirst({ q }: Nome, { w, gap, t }: Point): Complex {
  const q2 = square(q);
  const q4 = square(q2);
  const middle = mul(q4, minus(1, mul(q4, q2)));
  const c1 = add(t, mul(q, w));
  const odd = mul(q, add(minus(1, middle), times(3, mul(square(q4), sub(square(c1), q2)))));
  const terms = sub(odd, times(2, mul(middle, c1)));
  return mul(mul(t, mul(gap, plus(1, w))), terms);
}

/** θ⁴ at v = 0, for the index 2, 3 or 4. */
export function fourthPower({ q }: Nome, { second, third, fourth }: Sums, index: number): Complex {
  const power = square(square(index === 2 ? second : index === 3 ? third : fourth));
  return index === 2 ? times(16, mul(q, power)) : power;
}
