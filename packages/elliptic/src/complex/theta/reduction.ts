// Brings τ into the fundamental domain of the modular group.
import { absSquared, assign, complex, copy, div, times, type Complex } from "../arithmetic";
import { lessPeriods } from "./periods";

/** What a change of basis does to one theta function: it becomes θ with this index, times exp(iπ · eighths / 4). */
export interface Image {
  index: number;
  eighths: number;
}

/** A reduced basis of a lattice: |Re τ| ≤ ½ and |τ| ≥ 1, to within rounding, for τ = omega3 / omega1. */
export interface Basis {
  /** In the upper half-plane or positive, if the first given vector was. */
  omega1: Complex;
  omega3: Complex;
  tau: Complex;
  /** The shifts τ → τ − k that led here, each modulo 24, with an inversion τ → −1/τ between each two. */
  shifts: number[];
  /** How often both vectors were negated to keep `omega1` where it is. */
  negations: number;
}

/** Whether τ is above the real axis, and far enough from it that −1/τ cannot overflow. Im τ may be infinite. */
export function isInUpperHalfPlane({ re, im }: Complex): boolean {
  return im >= 1e-300 && Number.isFinite(re);
}

/** Euclid's algorithm gains a bit or more in each step, and doubles span 2,100 bits. */
const MOST_STEPS = 2100;

/** Gauss's reduction of a basis with Im(second / first) > 0. It works on the vectors, so that τ is rounded only once. */
export function reduceBasis(first: Complex, second: Complex): Basis {
  const shifts = [0];
  const omega1 = copy(first);
  const omega3 = copy(second);
  const tau = complex(0, 0);
  let negations = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    assign(tau, div(omega3, omega1));
    // The margins keep rounding from sending τ back and forth across the boundary.
    if (Math.abs(tau.re) > 0.5001) {
      const k = Math.floor(tau.re + 0.5);
      assign(omega3, lessPeriods(omega3, k, omega1));
      shifts[shifts.length - 1] += (k - 24 * Math.floor(k / 24)) | 0;
    } else if (absSquared(tau) < 0.9999) {
      const sign = omega3.im < 0 || (omega3.im === 0 && omega3.re < 0) ? -1 : 1;
      const previous = times(-sign, omega1);
      assign(omega1, times(sign, omega3));
      assign(omega3, previous);
      if (sign < 0) negations++;
      shifts.push(0);
    } else break;
  }
  return { omega1, omega3, tau, shifts, negations };
}

/**
 * Follows θ with this index through the shifts (DLMF 20.7.26 to 20.7.29) and inversions (20.7.30 to 20.7.33). The indices 2,
 * 3 and 4 move as the half-periods ω₁, ω₁ + ω₃ and ω₃ do.
 */
export function imageOf({ shifts, negations }: Basis, start: number): Image {
  const inversions = shifts.length - 1;
  // The factors (−iτ)^(−½) of the inversions multiply to this root of unity over the principal root of omega1.
  let eighths = inversions - 2 * negations + (start === 1 ? 2 * inversions + 4 * negations : 0);
  let index = start;
  for (let j = 0; j <= inversions; j++) {
    if (index <= 2) eighths += shifts[j];
    else if (shifts[j] & 1) index = 7 - index;
    if (j < inversions && index % 2 === 0) index = 6 - index;
  }
  return { index, eighths: eighths & 7 };
}
