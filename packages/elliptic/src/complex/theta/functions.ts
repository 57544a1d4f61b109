import { describe } from "@lemniscate/core";
import {
  theta1 as realTheta1,
  theta2 as realTheta2,
  theta3 as realTheta3,
  theta4 as realTheta4,
} from "../../theta/functions";
import { complex, isBounded, times, type Complex } from "../arithmetic";
import { log } from "../elementary";
import { argument, notANumber, realResult, result } from "../values";
import { isInUpperHalfPlane } from "./reduction";
import { theta } from "./transformation";

/** The nome under exactly one of its two names: `q` inside the unit circle, or `tau` above the real axis, with q = exp(iπτ). */
export type Nome = { q: number | Complex; tau?: never } | { tau: number | Complex; q?: never };

function evaluate(
  caller: string,
  index: number,
  real: (z: number, q: number) => number,
  z: unknown,
  nome: Nome,
): Complex {
  const x = argument(caller, "z", z);
  const { q: givenQ, tau: givenTau } = nome ?? {};
  if ((givenQ === undefined) === (givenTau === undefined)) {
    throw new TypeError(
      `${caller}: nome must have exactly one of q and tau, but got ${describe(nome)}. ` +
        "Write { q: 0.5 } as in mpmath and Mathematica, or { tau: { re: 0, im: 1 } } for q = exp(iπτ)",
    );
  }
  const q = givenQ === undefined ? undefined : argument(caller, "q", givenQ);
  if (q !== undefined && x.im === 0 && q.im === 0 && q.re >= 0 && q.re < 1) return realResult(real(x.re, q.re));
  const tau = q === undefined ? argument(caller, "tau", givenTau) : tauOf(q);
  if (!(isBounded(x) && isInUpperHalfPlane(tau))) return notANumber();
  if (tau.im === Infinity) return complex(index <= 2 ? 0 : 1, 0);
  const value = theta(index, times(1 / Math.PI, x), tau, q);
  // The series is real term by term if z and its powers of q are. Then an imaginary part could only be rounding.
  if (x.im === 0 && Number.isInteger(index <= 2 ? tau.re / 4 : tau.re)) value.im = 0;
  return result(value);
}

function tauOf(q: Complex): Complex {
  const { re, im } = log(q);
  return complex(im / Math.PI, -re / Math.PI);
}

/**
 * Jacobi's theta function θ₁ = 2 Σ (−1)ⁿ q^((n + ½)²) sin((2n + 1)z) (DLMF 20.2.1).
 *
 * Within 16 units. It is NaN unless |q| < 1 or Im τ ≥ 1e-300. q^¼ is exp(iπτ/4), and for a given q it is the principal root.
 *
 * @example
 * ```ts
 * theta1({ re: 0, im: 1 }, { q: 0.1 }).im; // 1.20914…
 * ```
 */
export function theta1(z: number | Complex, nome: Nome): Complex {
  return evaluate("theta1", 1, realTheta1, z, nome);
}

/**
 * Jacobi's theta function θ₂ = 2 Σ q^((n + ½)²) cos((2n + 1)z) (DLMF 20.2.2).
 *
 * Within 16 units. It is NaN unless |q| < 1 or Im τ ≥ 1e-300. q^¼ is exp(iπτ/4), and for a given q it is the principal root.
 *
 * @example
 * ```ts
 * theta2(0, { tau: { re: 0, im: 1 } }).re; // 0.91357913815611…
 * ```
 */
export function theta2(z: number | Complex, nome: Nome): Complex {
  return evaluate("theta2", 2, realTheta2, z, nome);
}

/**
 * Jacobi's theta function θ₃ = 1 + 2 Σ q^(n²) cos 2nz (DLMF 20.2.3).
 *
 * Within 16 units. It is NaN unless |q| < 1 or Im τ ≥ 1e-300.
 *
 * @example
 * ```ts
 * theta3(0, { tau: { re: 0, im: 1 } }).re; // 1.08643481121330…
 * ```
 */
export function theta3(z: number | Complex, nome: Nome): Complex {
  return evaluate("theta3", 3, realTheta3, z, nome);
}

/**
 * Jacobi's theta function θ₄ = 1 + 2 Σ (−1)ⁿ q^(n²) cos 2nz (DLMF 20.2.4).
 *
 * Within 16 units. It is NaN unless |q| < 1 or Im τ ≥ 1e-300.
 *
 * @example
 * ```ts
 * theta4(0, { q: { re: 0, im: 0.1 } }).im; // -0.20000000200000…
 * ```
 */
export function theta4(z: number | Complex, nome: Nome): Complex {
  return evaluate("theta4", 4, realTheta4, z, nome);
}
