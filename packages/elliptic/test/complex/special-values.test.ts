import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call } from "../support";
import { c, expectNear, I, modulus, plane, polar, product, quotient, valuesOf, VARIANTS } from "./support";
import * as built from "../../dist/complex.js";
import * as lib from "../../src/complex";

const POLE = c(Infinity, 0);
const NOT_A_NUMBER = c(NaN, NaN);

const SWEEP = Number(process.env.COMPLEX_SWEEP ?? 1200);
const SIZES = [0, 5e-324, 1e-200, 1e-20, 0.5, 1, Math.PI / 2, 3, 800, 1e20, 1e200, Number.MAX_VALUE, Infinity];
const part = fc.constantFrom(...SIZES, ...SIZES.map((x) => -x), 0, 0, 0, 0, NaN);
const special = fc.noBias(fc.oneof(fc.record({ re: part, im: part }), fc.record({ re: part, im: part }), plane));
const specialRows = (count, numRuns) =>
  fc.sample(fc.array(special, { minLength: count, maxLength: count }), { seed: 5, numRuns });

const written = (rows) =>
  rows
    .slice(0, 3)
    .map((row) => row.map(({ re, im }) => `(${re}, ${im})`).join(" "))
    .join("; ");
const hasNaN = ({ re, im }) => Number.isNaN(re) || Number.isNaN(im);
const isFinite = ({ re, im }) => Number.isFinite(re) && Number.isFinite(im);
const isWellFormed = ({ re, im }) =>
  (isFinite({ re, im }) && !Object.is(im, -0)) ||
  (re === Infinity && Object.is(im, 0)) ||
  (Number.isNaN(re) && Number.isNaN(im));

function isInDomain(name, form, row) {
  if (form === "q") return Math.hypot(row[1].re, row[1].im) < 1;
  return form === "tau" || /^(dedekind|modular|jInv)/.test(name) ? row.at(-1).im >= 1e-300 : true;
}

/** Whether ku is at the end of the range of doubles. */
const overflows = (form, [u, given]) => modulus(u) * Math.max(1, modulus(given) ** (form[0] === "m" ? 0.5 : 1)) > 1e307;

describe.each(VARIANTS)("%s (%s)", (name, form, count) => {
  const rows = specialRows(count, SWEEP);

  test("gives NaN for NaN, and a number or a pole for finite arguments", () => {
    const faults = rows.filter((row) =>
      valuesOf(call(built[name], form, row)).some((value) => {
        if (!isWellFormed(value)) return true;
        if (row.some(hasNaN)) return !hasNaN(value);
        if (name === "jacobiElliptic" && overflows(form, row)) return false;
        // So near the real axis, the last digit of Re τ spans more periods than a double can count.
        if (form === "tau" && row[1].im < 1e-100 && row[1].re !== 0) return false;
        return row.every(isFinite) && hasNaN(value) === isInDomain(name, form, row);
      }),
    );
    expect(faults.length, written(faults)).toBe(0);
  });

  test("ignores the sign of a zero, leaves its arguments alone, and has the same bits when built", () => {
    const positive = ({ re, im }) => c(re + 0, im + 0);
    for (const row of rows.slice(0, 200)) {
      const values = valuesOf(call(lib[name], form, row.map(Object.freeze)));
      expect(valuesOf(call(built[name], form, row))).toEqual(values);
      expect(valuesOf(call(built[name], form, row.map(positive))).map(positive)).toEqual(values.map(positive));
    }
  });

  test("names an argument that is no complex number", () => {
    for (let j = 0; j < count; j++) {
      for (const wrong of ["0.5", null, [1, 2], { re: 1 }, { re: 1, im: "2" }]) {
        const misuse = () => call(lib[name], form, Array(count).fill(c(0.25, 0.5)).with(j, wrong));
        expect(misuse).toThrow(TypeError);
        expect(misuse).toThrow(new RegExp(`^${name}: \\w+ must be a number or a complex number`));
      }
    }
  });
});

test.each([
  ["g2", "g3"],
  ["omega1", "omega3"],
])("a lattice from %s and %s takes any values", (first, second) => {
  const faults = specialRows(3, SWEEP).filter(([a, b, z]) => {
    let lattice;
    try {
      lattice = built.weierstrass({ [first]: a, [second]: b });
    } catch (error) {
      return !(first === "omega1" && error instanceof RangeError);
    }
    const values = ["p", "pPrime", "zeta", "sigma", "inverseP"].map((name) => lattice[name](z));
    if (![...values, lattice.g2, lattice.g3, ...lattice.roots].every(isWellFormed)) return true;
    return [a, b, z].some(hasNaN)
      ? !values.every(hasNaN)
      : [a, b, z].every(isFinite) && values.slice(0, 4).some(hasNaN);
  });
  expect(faults.length, written(faults)).toBe(0);
});

test("the modulus, the nome and the lattice must be named", () => {
  expect(() => lib.ellipticK(c(1, 2))).toThrow(/^ellipticK: modulus must have exactly one of/);
  for (const nome of [0.5, c(0, 0.5), undefined, { q: 0.5, tau: I }]) {
    expect(() => lib.theta3(0, nome)).toThrow(/^theta3: nome must have exactly one of q and tau/);
  }
  for (const lattice of [undefined, 1, {}, { g2: 1, omega3: I }, { g2: 1 }]) {
    expect(() => lib.weierstrass(lattice)).toThrow(TypeError);
  }
  for (const omega3 of [0, c(2, 4), c(-0.5, -1)]) {
    expect(() => lib.weierstrass({ omega1: c(1, 2), omega3 })).toThrow(RangeError);
  }
});

test("poles are the point at infinity", () => {
  const square = lib.weierstrass({ omega1: 1, omega3: I });
  expect([
    lib.ellipticK({ k: -1 }),
    lib.ellipticPi(1, { m: I }),
    lib.ellipticPi(I, { m: 1 }),
    lib.ellipticF(c(2, 1), { m: 1 }),
    lib.inverseSn(-1, { m: 1 }),
    lib.carlsonRF(0, I, 0),
    lib.carlsonRC(I, 0),
    lib.carlsonRD(I, 1, 0),
    lib.carlsonRJ(I, 1, 2, 0),
    ...[0, 2, c(-4, 6)].flatMap((z) => [square.p(z), square.pPrime(z), square.zeta(z)]),
  ]).toEqual(Array(18).fill(POLE));
  expect(square.sigma(c(2, 2))).toEqual(c(expect.closeTo(0, 30), 0));
});

test("limits at infinity", () => {
  const far = c(1, Infinity);
  expect([lib.ellipticK({ m: far }), lib.carlsonRF(far, 1, I), lib.theta1(I, { q: 0 })]).toEqual(Array(3).fill(c(0)));
  expect([lib.ellipticE({ m: far }), lib.carlsonRG(far, 1, I), lib.jInvariant(far)]).toEqual(Array(3).fill(POLE));
  expectNear(lib.ellipticF(far, { m: 0.3 }), product(I, lib.ellipticK({ mc: 0.3 })), 1e-15);
  expect([lib.theta3(0, { q: I }), lib.dedekindEta(1)]).toEqual([NOT_A_NUMBER, NOT_A_NUMBER]);
});

test("real arguments with a real result give an imaginary part of exactly 0", () => {
  const values = [
    lib.ellipticF(0.4, { m: 4 }),
    lib.ellipticEInc(0.4, { k: 2 }),
    lib.ellipticPiInc(4, 0.4, { m: 3 }),
    lib.inverseSn(0.4, { m: 4 }),
    lib.nome({ m: -3 }),
    lib.agm(-1, -2),
    lib.theta3(0.3, { q: -0.9 }),
    lib.theta4(0.3, { q: -0.2 }),
    lib.jacobiElliptic(7, { m: 4 }).dn,
    lib.weierstrass({ g2: 1, g3: 2 }).inverseP(3),
  ];
  expect(values.map(({ im }) => im)).toEqual(values.map(() => 0));
});

test("R_J is smooth where p + λ is 0, and keeps its branch where every root is on an axis", () => {
  // R_J(1, 1, 1, p) = 3 (R_C(1, p) − 1) / (1 − p), and R_C(1, −3) = (ln 3 − iπ) / 4.
  expectNear(lib.carlsonRJ(1, 1, 1, -3), product(3 / 4, c(Math.log(3) / 4 - 1, -Math.PI / 4)), 4e-15);
  // By quadrature in mpmath.
  expectNear(
    lib.carlsonRJ(-0.2239, c(-0.0127, -5e-29), c(-1.516, 3e-20), 0.9724),
    c(-2.7518250802, -4.3459623701),
    1e-10,
  );
});

test("a zero discriminant gives the elementary functions", () => {
  const [sine, hyperbolic, rational] = [8, -8, 0].map((g3) => lib.weierstrass({ g2: g3 ? 12 : 0, g3 }));
  const x = Math.sqrt(3) * 0.7;
  expectNear(sine.p(0.7), 3 / Math.sin(x) ** 2 - 1, 2e-15);
  expectNear(sine.zeta(0.7), 0.7 + Math.sqrt(3) / Math.tan(x), 2e-15);
  expectNear(hyperbolic.p(0.7), 3 / Math.sinh(x) ** 2 + 1, 2e-15);
  expectNear(hyperbolic.sigma(0.7), (Math.sinh(x) / Math.sqrt(3)) * Math.exp(-0.245), 2e-15);
  expectNear(hyperbolic.p(1000), 1, 2e-15);
  expect([sine.roots, hyperbolic.roots]).toEqual([[2, -1, -1].map((e) => c(e)), [1, 1, -2].map((e) => c(e))]);
  expect([sine.omega3, hyperbolic.omega1, rational.omega1]).toEqual([c(0, Infinity), POLE, POLE]);
  const z = polar(3, 1);
  expectNear(rational.pPrime(z), quotient(-2, product(z, z, z)), 2e-15);
  expectNear(rational.p(rational.inverseP(z)), z, 2e-15);
});

test("changing what a lattice returned does not change the lattice", () => {
  const omega1 = c(1, 0.25);
  const lattice = lib.weierstrass({ omega1, omega3: I });
  const before = [lattice.p(0.3), lattice.inverseP(I)];
  for (const z of [omega1, lattice.omega1, lattice.omega3, lattice.g2, ...lattice.roots]) z.re = NaN;
  expect([lattice.p(0.3), lattice.inverseP(I)]).toEqual(before);
});
