import { describe } from "@lemniscate/core";
import { isBounded, sub, type Complex } from "../arithmetic";
import { rfOf } from "../carlson/rf";
import { argument, notANumber, result, resultOrPole } from "../values";
import { p, pPrime, sigma, zeta, type Frame } from "./functions";
import { fromHalfPeriods, fromInvariants, type Shape } from "./shape";

/** A lattice by its invariants, or by two half-periods in any orientation, reduced or not. */
export type LatticeDefinition =
  | { g2: number | Complex; g3: number | Complex; omega1?: never; omega3?: never }
  | { omega1: number | Complex; omega3: number | Complex; g2?: never; g3?: never };

/** Weierstrass's functions of one lattice, whose periods are 2ω₁ and 2ω₃ (DLMF 23.2). Each is within 16 units. */
export interface Lattice {
  /** The elliptic function ℘, with a double pole at each period. */
  p(z: number | Complex): Complex;
  /** Its derivative, with ℘′² = 4℘³ − g₂℘ − g₃. */
  pPrime(z: number | Complex): Complex;
  /** The odd function ζ with ζ′ = −℘. */
  zeta(z: number | Complex): Complex;
  /** The entire function σ with σ′ / σ = ζ and σ′(0) = 1. */
  sigma(z: number | Complex): Complex;
  /** A z with ℘(z) = w, namely R_F(w − e₁, w − e₂, w − e₃) (DLMF 19.25.35). */
  inverseP(w: number | Complex): Complex;
  readonly g2: Complex;
  readonly g3: Complex;
  /** As it was given. From real invariants it is real and positive. */
  readonly omega1: Complex;
  /** As it was given. From invariants, Im(omega3 / omega1) > 0. A zero discriminant makes a half-period infinite. */
  readonly omega3: Complex;
  /** e₁, e₂ and e₃: the values of ℘ at ω₁, ω₁ + ω₃ and ω₃. */
  readonly roots: [Complex, Complex, Complex];
}

function shapeOf(definition: LatticeDefinition): Shape {
  const { g2, g3, omega1, omega3 } = definition ?? {};
  const hasInvariants = g2 !== undefined || g3 !== undefined;
  if (hasInvariants === (omega1 !== undefined || omega3 !== undefined)) {
    throw new TypeError(
      `weierstrass: lattice must have either the invariants { g2, g3 } or the half-periods { omega1, omega3 }, but got ${describe(definition)}`,
    );
  }
  return hasInvariants
    ? fromInvariants(argument("weierstrass", "g2", g2), argument("weierstrass", "g3", g3))
    : fromHalfPeriods(argument("weierstrass", "omega1", omega1), argument("weierstrass", "omega3", omega3));
}

function evaluate(
  { frame, isReal, omega1 }: Shape,
  name: string,
  f: (frame: Frame, z: Complex) => Complex,
  given: unknown,
): Complex {
  const z = argument(name, "z", given);
  if (!isBounded(z) || Number.isNaN(omega1.re)) return notANumber();
  const value = f(frame, z);
  if (isReal && z.im === 0) value.im = 0;
  return resultOrPole(value);
}

function inverseP({ roots: [e1, e2, e3], isReal }: Shape, given: unknown): Complex {
  const w = argument("inverseP", "w", given);
  const z = rfOf(sub(w, e1), sub(w, e2), sub(w, e3));
  if (isReal && w.im === 0 && [e1, e2, e3].every((e) => e.im !== 0 || e.re <= w.re)) z.im = 0;
  return z;
}

/**
 * Sets up Weierstrass's functions for one lattice (DLMF 23.2 and 23.3). Keep the result: each value then costs only a few
 * terms of a theta series.
 *
 * Invariants with a zero discriminant give the elementary limits. Half-periods in one line are a RangeError.
 *
 * @example
 * ```ts
 * const lattice = weierstrass({ g2: 1, g3: 2 });
 * lattice.omega1.re; // 1.30836476263709…
 * lattice.p(lattice.inverseP({ re: 2, im: 0.75 })).im.toFixed(12); // "0.750000000000"
 * ```
 */
export function weierstrass(definition: LatticeDefinition): Lattice {
  const shape = shapeOf(definition);
  const { roots, omega3 } = shape;
  return {
    p: (z) => evaluate(shape, "p", p, z),
    pPrime: (z) => evaluate(shape, "pPrime", pPrime, z),
    zeta: (z) => evaluate(shape, "zeta", zeta, z),
    sigma: (z) => evaluate(shape, "sigma", sigma, z),
    inverseP: (w) => inverseP(shape, w),
    g2: result(shape.g2),
    g3: result(shape.g3),
    omega1: result(shape.omega1),
    omega3: { re: omega3.re, im: omega3.im },
    roots: [result(roots[0]), result(roots[1]), result(roots[2])],
  };
}
