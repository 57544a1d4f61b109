import {
  add,
  assign,
  complex,
  div,
  isBounded,
  isZero,
  mul,
  plus,
  sqrt,
  square,
  sub,
  times,
  type Complex,
} from "../arithmetic";
import { expIPi, timesExpIPi } from "../elementary";
import { argument, infinity, notANumber, result } from "../values";
import { imageOf, isInUpperHalfPlane, reduceBasis, type Basis } from "./reduction";
import { constantsOf, fourthPower, nomeOf } from "./series";

/** A modular function in terms of the reduced basis. */
interface Modular {
  evaluate(basis: Basis): Complex;
  /** The limit at τ = i∞. */
  atCusp: number;
  /** It is real wherever Re τ is a multiple of this. */
  realEvery: number;
}

function evaluate(caller: string, f: Modular, given: unknown): Complex {
  const tau = argument(caller, "tau", given);
  if (!isInUpperHalfPlane(tau)) return notANumber();
  if (tau.im === Infinity) return complex(f.atCusp, 0);
  const value = f.evaluate(reduceBasis(complex(1, 0), complex(Math.abs(tau.re) < 24 ? tau.re : tau.re % 24, tau.im)));
  if (!isBounded(value)) return result(value);
  return complex(value.re, Number.isInteger(tau.re / f.realEvery) ? 0 : value.im + 0);
}

/** Π (1 − Qⁿ) − 1 for Q = q², by Euler's pentagonal series (DLMF 23.17.6). The first term left out, Q¹², is 1e-28. */
function eulerExcess(Q: Complex): Complex {
  const Q2 = square(Q);
  return sub(mul(mul(square(Q2), Q), plus(1, Q2)), add(Q, Q2));
}

/** η(τ + 1) = exp(iπ/12) η(τ) and η(−1/τ) = √(−iτ) η(τ) (DLMF 23.18.5). */
function eta({ omega1, tau, shifts, negations }: Basis): Complex {
  let twelfths = 3 * (shifts.length - 1) - 6 * negations;
  for (const shift of shifts) twelfths += shift;
  const product = plus(1, eulerExcess(expIPi(times(2, tau))));
  const turn = twelfths - 24 * Math.round(twelfths / 24);
  return timesExpIPi(div(product, sqrt(omega1)), complex((tau.re + turn) / 12, tau.im / 12));
}

/** λ = θ₂⁴ / θ₃⁴ (DLMF 23.15.6). */
function lambda(basis: Basis): Complex {
  const nome = nomeOf(basis.tau);
  const constants = constantsOf(nome);
  const above = imageOf(basis, 2);
  const below = imageOf(basis, 3);
  const divisor = fourthPower(nome, constants, below.index);
  if (isZero(divisor)) return infinity();
  return times((above.eighths + below.eighths) & 1 ? -1 : 1, div(fourthPower(nome, constants, above.index), divisor));
}

/**
 * j = (1 + 256h)³ / h with h = (η(2τ) / η(τ))²⁴, which is Weber's relation. The power is taken of the excess over 1, so that
 * it does not multiply a rounding error by 24.
 */
function klein({ tau }: Basis): Complex {
  const Q = expIPi(times(2, tau));
  const below = eulerExcess(Q);
  const excess = div(sub(eulerExcess(square(Q)), below), plus(1, below));
  assign(excess, mul(excess, plus(3, mul(excess, plus(3, excess)))));
  for (let j = 0; j < 3; j++) assign(excess, mul(excess, plus(2, excess)));
  const base = plus(1, times(256, add(Q, mul(Q, excess))));
  return timesExpIPi(div(mul(square(base), base), plus(1, excess)), times(-2, tau));
}

const ETA: Modular = { evaluate: eta, atCusp: 0, realEvery: 12 };
const LAMBDA: Modular = { evaluate: lambda, atCusp: 0, realEvery: 1 };
const KLEIN: Modular = { evaluate: klein, atCusp: Infinity, realEvery: 0.5 };

/**
 * Dedekind's eta function, η = exp(iπτ/12) Π (1 − exp(2πinτ)) (DLMF 23.17.8).
 *
 * Within 16 units. It is NaN unless Im τ ≥ 1e-300.
 *
 * @example
 * ```ts
 * dedekindEta({ re: 0, im: 1 }).re; // 0.76822542232605…
 * ```
 */
export function dedekindEta(tau: number | Complex): Complex {
  return evaluate("dedekindEta", ETA, tau);
}

/**
 * The elliptic modular function λ = θ₂⁴ / θ₃⁴ (DLMF 23.15.6), which is the parameter m whose nome is exp(iπτ).
 *
 * Within 16 units. It is NaN unless Im τ ≥ 1e-300.
 *
 * @example
 * ```ts
 * modularLambda({ re: 0, im: 2 }).re; // 0.0294372515228594…
 * ```
 */
export function modularLambda(tau: number | Complex): Complex {
  return evaluate("modularLambda", LAMBDA, tau);
}

/**
 * Klein's invariant j = 1728 g₂³ / (g₂³ − 27g₃²), with j(i) = 1728. The J of DLMF 23.15.7 is j / 1728.
 *
 * Within 16 units. It is NaN unless Im τ ≥ 1e-300.
 *
 * @example
 * ```ts
 * Math.round(jInvariant({ re: 0, im: 2 }).re); // 287496
 * ```
 */
export function jInvariant(tau: number | Complex): Complex {
  return evaluate("jInvariant", KLEIN, tau);
}
