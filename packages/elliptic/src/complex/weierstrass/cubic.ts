// The roots of 4e³ − g₂e − g₃, and the periods that they give.
import { dd, ddAdd, ddMul, ddSub, type DoubleDouble } from "@lemniscate/core";
import {
  abs,
  add,
  assign,
  complex,
  div,
  isZero,
  mul,
  sqrt,
  square,
  sub,
  times,
  towards,
  type Complex,
} from "../arithmetic";
import { periodsOf } from "../complete/periods";
import { binaryExponent, timesPowerOfTwo } from "../elementary";

export interface Solution {
  /** ℘ at ω₁, ω₁ + ω₃ and ω₃. The last two are the closest pair. */
  roots: [Complex, Complex, Complex];
  omega1: Complex;
  /** ω₃ / ω₁, which is i∞ if the discriminant is 0. */
  tau: Complex;
}

type ExactComplex = [re: DoubleDouble, im: DoubleDouble];

function exactProduct([a, b]: ExactComplex, [c, d]: ExactComplex): ExactComplex {
  return [ddSub(ddMul(a, c), ddMul(b, d)), ddAdd(ddMul(a, d), ddMul(b, c))];
}

/** g₂³ − 27g₃² in double-double arithmetic, since it cancels when two roots are close. */
function discriminant(g2: Complex, g3: Complex): Complex {
  const a: ExactComplex = [dd(g2.re), dd(g2.im)];
  const b: ExactComplex = [dd(g3.re), dd(g3.im)];
  const cube = exactProduct(exactProduct(a, a), a);
  const [re, im] = exactProduct(b, b).map((part, j) => ddSub(cube[j], ddMul(dd(27), part)).hi);
  return complex(re, im);
}

/** The root of largest size, which is the farthest from the others: Cardano's formula, and a Newton step to polish it. */
function largestRoot(g2: Complex, g3: Complex, delta: Complex): Complex {
  const cube = times(1 / 8, add(g3, towards(g3, sqrt(times(-1 / 27, delta)))));
  const radius = Math.cbrt(abs(cube));
  const angle = Math.atan2(cube.im, cube.re) / 3;
  const root = complex(0, 0);
  for (let j = -1; j <= 1; j++) {
    const u = times(radius, complex(Math.cos(angle + (2 * Math.PI * j) / 3), Math.sin(angle + (2 * Math.PI * j) / 3)));
    const candidate = add(u, div(g2, times(12, u)));
    if (abs(candidate) > abs(root)) assign(root, candidate);
  }
  const fourSquares = times(4, square(root));
  return sub(root, div(sub(mul(root, sub(fourSquares, g2)), g3), sub(times(3, fourSquares), g2)));
}

/** For finite invariants that are not both 0. */
export function solveCubic(givenG2: Complex, givenG3: Complex): Solution {
  // g₂, g₃ and the roots scale as the powers −4, −6 and −2 of the lattice, so this brings the roots near to 1.
  const weight = (g: Complex, power: number): number => (isZero(g) ? -Infinity : binaryExponent(g) / power);
  const shift = Math.round(Math.max(weight(givenG2, 4), weight(givenG3, 6)));
  const g2 = timesPowerOfTwo(givenG2, -4 * shift);
  const g3 = timesPowerOfTwo(givenG3, -6 * shift);
  const delta = discriminant(g2, g3);
  const e1 = largestRoot(g2, g3, delta);
  // The discriminant is 16 times the squared product of the differences, and 4(e₁ − e₂)(e₁ − e₃) = 12e₁² − g₂.
  const close = towards(e1, div(sqrt(delta), sub(times(12, square(e1)), g2)));
  const far = add(times(1.5, e1), times(0.5, close));
  // DLMF 23.6.16: m = (e₂ − e₃) / (e₁ − e₃) and K = ω₁ √(e₁ − e₃).
  const { K, tau } = periodsOf(sqrt(div(close, far)), sqrt(div(sub(far, close), far)));
  // The product of the roots gives the smallest one without cancellation.
  const e3 = times(-0.5, add(close, e1));
  const e2 = div(times(0.25, g3), mul(e1, e3));
  const unscaled = (e: Complex): Complex => timesPowerOfTwo(e, 2 * shift);
  return {
    roots: [unscaled(e1), unscaled(e2), unscaled(e3)],
    omega1: timesPowerOfTwo(div(K, sqrt(far)), -shift),
    tau,
  };
}
