import { jacobiElliptic as realJacobi } from "../jacobi/functions";
import type { Modulus } from "../modulus";
import {
  abs,
  complex,
  div,
  isBounded,
  isZero,
  mul,
  plus,
  reciprocal,
  times,
  timesI,
  towards,
  type Complex,
} from "./arithmetic";
import { periodsOf } from "./complete/periods";
import { modulusOf, parameterOf, realModulus } from "./parameter";
import { cellOf, paritySign } from "./theta/periods";
import { constantsOf, nomeOf, pointOf, sumsAt } from "./theta/series";
import { argument, infinity, notANumber, realResult, result } from "./values";

/** Jacobi's three elliptic functions at one point. */
export interface JacobiValues {
  sn: Complex;
  cn: Complex;
  dn: Complex;
}

/** Neville's theta functions up to a common factor: sn = s / n, cn = c / n and dn = d / n (DLMF 22.2.4 to 22.2.6). */
interface Neville {
  s: Complex;
  c: Complex;
  d: Complex;
  n: Complex;
}

/** For a modulus that is no larger than 1 or kc. */
function byTheta(u: Complex, k: Complex, kc: Complex): Neville {
  const { K, tau } = periodsOf(k, kc);
  const nome = nomeOf(tau);
  const { rest, sign, across, up } = cellOf(times(0.5, div(u, K)), tau);
  const point = pointOf(nome, rest);
  const { first, second, third, fourth } = sumsAt(nome, point);
  const zero = constantsOf(nome);
  // The signs over whole periods are in DLMF table 22.4.3.
  const half = times(0.5 * paritySign(across), reciprocal(zero.second));
  const root = times(paritySign(up), point.root);
  return {
    s: mul(timesI(times(sign, mul(point.gap, first))), mul(half, zero.third)),
    c: mul(times(paritySign(up), mul(plus(1, point.w), second)), mul(half, zero.fourth)),
    d: mul(mul(root, third), div(zero.fourth, zero.third)),
    n: mul(point.root, fourth),
  };
}

/** Of 1, k and kc, a transformation makes the smallest one the modulus. */
function neville(u: Complex, k: Complex, kc: Complex): Neville {
  const least = Math.min(1, abs(k), abs(kc));
  if (abs(k) === least) return byTheta(u, k, kc);
  if (least < 1) {
    // Jacobi's imaginary transformation, DLMF table 22.6.1.
    const { s, c, d, n } = byTheta(timesI(u), kc, k);
    return { s: times(-1, timesI(s)), c: n, d, n: c };
  }
  // The reciprocal modulus, DLMF 22.17.2 to 22.17.4.
  const { s, c, d, n } = byTheta(mul(k, u), reciprocal(k), towards(complex(1, 0), timesI(div(kc, k))));
  return { s: div(s, k), c: d, d: c, n };
}

/**
 * Jacobi's elliptic functions sn, cn and dn (DLMF 22.2), for any complex argument and modulus.
 *
 * Within 16 units. They have poles but no cuts, in u or in m, and off the real axis they are NaN where u or ku is
 * infinite or overflows.
 *
 * @example
 * ```ts
 * jacobiElliptic({ re: 0, im: 1 }, { m: 0 }).sn.im; // 1.17520119364380…
 * ```
 */
export function jacobiElliptic(u: number | Complex, modulus: Modulus<number | Complex>): JacobiValues {
  const z = argument("jacobiElliptic", "u", u);
  const parameter = parameterOf("jacobiElliptic", modulus);
  if (z.im === 0 && parameter.given.im === 0) {
    const { sn, cn, dn } = realJacobi(z.re, realModulus(parameter));
    return { sn: realResult(sn), cn: realResult(cn), dn: realResult(dn) };
  }
  if (!isBounded(z) || !isBounded(parameter.given)) return { sn: notANumber(), cn: notANumber(), dn: notANumber() };
  if (isZero(z)) return { sn: z, cn: complex(1, 0), dn: complex(1, 0) };
  const { s, c, d, n } = neville(z, modulusOf(parameter), parameter.kc);
  if (isZero(n)) return { sn: infinity(), cn: infinity(), dn: isZero(d) ? complex(1, 0) : infinity() };
  return { sn: result(div(s, n)), cn: result(div(c, n)), dn: result(div(d, n)) };
}
