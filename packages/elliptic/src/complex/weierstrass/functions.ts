// Weierstrass's functions as quotients of theta functions (DLMF 23.6.5 to 23.6.13), in a reduced basis.
import {
  add,
  complex,
  div,
  isZero,
  minus,
  mul,
  plus,
  reciprocal,
  size,
  square,
  sub,
  times,
  timesI,
  type Complex,
} from "../arithmetic";
import { timesExpIPi } from "../elementary";
import { cellOf, paritySign } from "../theta/periods";
import { constantsOf, fourthPower, nomeOf, pointOf, slopeOfFirst, sumsAt, type Nome } from "../theta/series";
import { infinity } from "../values";

/** What is computed once for a lattice. */
export interface Frame {
  /** The shortest period 2ω₁, or undefined if every period is infinite. */
  period: Complex | undefined;
  nome: Nome;
  /** π / 2ω₁. */
  scale: Complex;
  /** ℘ at ω₁, ω₁ + ω₃ and ω₃. */
  roots: [Complex, Complex, Complex];
  /** 2 S₂ θ₃ and S₁, at 0. */
  amplitude: Complex;
  slope: Complex;
  /** Eisenstein's series E₂ = −θ₁‴ / θ₁′ at 0, which is 12 ω₁η₁ / π² (DLMF 23.6.8). */
  eisenstein: Complex;
}

export function frameOf(omega1: Complex | undefined, tau: Complex): Frame {
  const nome = nomeOf(tau);
  const q2 = square(nome.q);
  const q6 = mul(square(q2), q2);
  const constants = constantsOf(nome);
  const { first, second, third } = constants;
  const scale = omega1 ? div(complex(Math.PI / 2, 0), omega1) : complex(0, 0);
  const theta2 = times(1 / 3, fourthPower(nome, constants, 2));
  const theta3 = times(1 / 3, fourthPower(nome, constants, 3));
  const theta4 = times(1 / 3, fourthPower(nome, constants, 4));
  return {
    period: omega1 && times(2, omega1),
    nome,
    scale,
    // DLMF 23.6.2 to 23.6.4.
    roots: [
      mul(mul(add(theta3, theta4), scale), scale),
      mul(mul(sub(theta2, theta4), scale), scale),
      mul(mul(minus(0, add(theta2, theta3)), scale), scale),
    ],
    amplitude: times(2, mul(second, third)),
    slope: first,
    eisenstein: minus(1, div(sub(times(24, q2), mul(q6, minus(120, times(336, q6)))), first)),
  };
}

/** z over the shortest period. It is undefined so near to 0 that the first term of the Laurent series is exact. */
function inPeriods({ period }: Frame, z: Complex): Complex | undefined {
  if (period === undefined) return undefined;
  const v = div(z, period);
  return size(v) < 1e-5 ? undefined : v;
}

export function p(frame: Frame, z: Complex): Complex {
  const v = inPeriods(frame, z);
  if (v === undefined) return isZero(z) ? infinity() : square(reciprocal(z));
  const { nome, scale, roots, amplitude } = frame;
  const point = pointOf(nome, cellOf(v, nome.tau).rest);
  if (isZero(point.gap)) return infinity();
  const { first, fourth } = sumsAt(nome, point);
  const quotient = div(mul(mul(amplitude, fourth), point.root), mul(point.gap, first));
  return sub(roots[2], square(mul(scale, quotient)));
}

/** ℘′ = −2 (π / 2ω₁)³ θ₁′(0)² θ₂ θ₃ θ₄ / θ₁³. */
export function pPrime(frame: Frame, z: Complex): Complex {
  const v = inPeriods(frame, z);
  if (v === undefined) return isZero(z) ? infinity() : times(-2, div(square(reciprocal(z)), z));
  const { nome, scale, slope } = frame;
  const { rest, sign } = cellOf(v, nome.tau);
  const point = pointOf(nome, rest);
  if (isZero(point.gap)) return infinity();
  const { first, second, third, fourth } = sumsAt(nome, point);
  const overFirst = div(scale, mul(point.gap, first));
  const others = mul(mul(plus(1, point.w), second), mul(third, fourth));
  return mul(square(mul(mul(slope, point.root), overFirst)), mul(timesI(times(-8 * sign, others)), overFirst));
}

export function zeta(frame: Frame, z: Complex): Complex {
  const v = inPeriods(frame, z);
  if (v === undefined) return isZero(z) ? infinity() : reciprocal(z);
  const { nome, scale, eisenstein } = frame;
  const { rest, sign, up } = cellOf(v, nome.tau);
  const point = pointOf(nome, rest);
  if (isZero(point.gap)) return infinity();
  // θ₁′ / θ₁ over i: the cotangent, the share of S₁, and −2 for each period τ.
  const inCell = sub(
    times(2, div(slopeOfFirst(nome, point), sumsAt(nome, point).first)),
    div(plus(1, point.w), point.gap),
  );
  return mul(scale, add(times(Math.PI / 3, mul(eisenstein, v)), timesI(plus(-2 * up, times(sign, inCell)))));
}

export function sigma(frame: Frame, z: Complex): Complex {
  const v = inPeriods(frame, z);
  if (v === undefined) return z;
  const { nome, scale, slope, eisenstein } = frame;
  const { rest, sign, across, up } = cellOf(v, nome.tau);
  const point = pointOf(nome, rest);
  const signs = 0.5 * sign * paritySign(across) * paritySign(up) * paritySign(across * up);
  const value = div(timesI(times(signs, mul(point.gap, sumsAt(nome, point).first))), mul(slope, scale));
  // The logarithms over iπ of exp(η₁z² / 2ω₁), of the factor for whole periods, and of the factor that S₁ leaves out.
  const gaussian = timesI(times(-Math.PI / 6, mul(eisenstein, square(v))));
  return timesExpIPi(value, sub(sub(gaussian, times(up, add(v, times(sign, rest)))), rest));
}
