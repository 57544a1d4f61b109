import fc from "fast-check";
import { expect } from "vitest";
import { between, decades } from "../support";

// The tests have arithmetic of their own, so that a fault in the library's cannot hide itself.
export const c = (re, im = 0) => ({ re, im });
const lift = (z) => (typeof z === "number" ? c(z) : z);
export const sum = (...terms) => terms.map(lift).reduce((a, b) => c(a.re + b.re, a.im + b.im));
export const product = (...factors) =>
  factors.map(lift).reduce((a, b) => c(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re));
export const difference = (a, b) => sum(a, product(-1, b));
export const conjugate = (z) => c(z.re, -z.im);
export const modulus = (z) => Math.hypot(lift(z).re, lift(z).im);
export const quotient = (a, b) => product(a, conjugate(lift(b)), 1 / modulus(b) ** 2);
export const polar = (radius, angle) => c(radius * Math.cos(angle), radius * Math.sin(angle));
export const exp = (z) => polar(Math.exp(z.re), z.im);
export const root = (z) => polar(Math.sqrt(modulus(z)), Math.atan2(z.im, z.re) / 2);
export const I = c(0, 1);

export const box = (width, height) =>
  fc.tuple(between(-width, width), between(-height, height)).map(([re, im]) => c(re, im));
/** Off the real axis, where every cut of a single argument lies. */
export const plane = fc
  .tuple(decades(-1.5, 1.5), between(0.05, 3.09), fc.constantFrom(-1, 1))
  .map(([radius, angle, side]) => polar(radius, side * angle));
export const upperHalfPlane = fc.tuple(between(-2, 2), decades(-1, 0.3)).map(([re, im]) => c(re, im));

/** Within `tolerance` of `scale`, which is the expected value unless terms cancel. */
export function expectNear(actual, expected, tolerance, scale = modulus(expected)) {
  expect(modulus(difference(actual, expected))).toBeLessThanOrEqual(tolerance * scale);
}

const MODULUS = ["k", "m", "kc", "mc"];
const NOME = ["q", "tau"];

/** Each function's number of arguments, and the names that its last one can have. */
const SIGNATURES = {
  ellipticK: [1, MODULUS],
  ellipticE: [1, MODULUS],
  nome: [1, MODULUS],
  ellipticPi: [2, MODULUS],
  ellipticF: [2, MODULUS],
  ellipticEInc: [2, MODULUS],
  inverseSn: [2, MODULUS],
  jacobiElliptic: [2, MODULUS],
  ellipticPiInc: [3, MODULUS],
  agm: [2],
  carlsonRC: [2],
  carlsonRF: [3],
  carlsonRD: [3],
  carlsonRG: [3],
  carlsonRJ: [4],
  theta1: [2, NOME],
  theta2: [2, NOME],
  theta3: [2, NOME],
  theta4: [2, NOME],
  dedekindEta: [1],
  modularLambda: [1],
  jInvariant: [1],
};

/** Every function but `weierstrass`, with each name of its last argument: [name, form, number of arguments]. */
export const VARIANTS = Object.entries(SIGNATURES).flatMap(([name, [count, forms = [undefined]]]) =>
  forms.map((form) => [name, form, count]),
);

export const valuesOf = (result) => ("re" in result ? [result] : Object.values(result));
