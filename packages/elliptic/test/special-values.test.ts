import { describe, expect, test } from "vitest";
import * as lib from "../src";
import { call, expectClose, partsOf, SIGNATURES, specialRows, VARIANTS } from "./support";

const { PI } = Math;

/** The argument in which a function is odd. */
const ODD_IN = {
  ellipticF: 0,
  ellipticEInc: 0,
  ellipticDInc: 0,
  ellipticPiInc: 1,
  jacobiZeta: 0,
  heumanLambda: 0,
  inverseSn: 0,
  theta1: 0,
  ellipseAngleAtLength: 2,
};

const finite = (row) => row.every(Number.isFinite);
const nonNegative = (row) => row.every((x) => x >= 0);
const atMostOne = (form, x) => ({ k: Math.abs(x) <= 1, m: x <= 1, kc: true, mc: x >= 0 })[form];
const realModulus = (row, form) => finite(row) && atMostOne(form, row.at(-1));

/** Where a function must not be NaN. */
const DEFINED = {
  ...Object.fromEntries(
    ["K", "E", "D", "Pi", "F", "EInc", "DInc", "PiInc"].map((kind) => [`elliptic${kind}`, realModulus]),
  ),
  nome: realModulus,
  jacobiZeta: realModulus,
  jacobiElliptic: finite,
  inverseSn: (row, form) => realModulus(row, form) && Math.abs(row[0]) <= 1,
  carlsonRF: nonNegative,
  carlsonRD: nonNegative,
  carlsonRG: nonNegative,
  carlsonRJ: (row) => nonNegative(row.slice(0, 3)),
  carlsonRC: ([x]) => x >= 0,
  cel: finite,
  agm: (row) => finite(row) && nonNegative(row),
  inverseNome: ([q]) => Math.abs(q) <= 1,
  ...Object.fromEntries([1, 2, 3, 4].map((kind) => [`theta${kind}`, ([z, q]) => finite([z]) && q >= 0 && q < 1])),
  ellipsePerimeter: () => true,
  ellipseArcLength: finite,
  ellipseAngleAtLength: (row) => finite(row) && (row[0] !== 0 || row[1] !== 0),
};

test("the sweep covers every export", () => {
  expect(Object.keys(SIGNATURES).sort()).toEqual(Object.keys(lib).sort());
});

test.each(VARIANTS)("%s (%s) over zeros, extremes, infinities and NaN", (name, form, count) => {
  const faults = specialRows(count).filter((row) => {
    const values = partsOf(call(lib[name], form, row));
    if (row.some(Number.isNaN)) return !values.every(Number.isNaN);
    if (DEFINED[name]?.(row, form) && values.some(Number.isNaN)) return true;
    if (!(name in ODD_IN)) return false;
    return !Object.is(call(lib[name], form, row.with(ODD_IN[name], -row[ODD_IN[name]])), -values[0]);
  });
  expect(faults.slice(0, 5)).toEqual([]);
});

test("sn and am are odd, cn and dn even, and all stay on their curves, however large u is", () => {
  for (const [u, m] of specialRows(2).filter(finite)) {
    const { sn, cn, dn, am } = lib.jacobiElliptic(u, { m });
    expect(lib.jacobiElliptic(-u, { m })).toEqual({ sn: -sn, cn, dn, am: -am });
    expectClose(Math.hypot(sn, cn), 1, 4);
  }
});

test.each([
  [() => lib.ellipticK({ k: 1 }), Infinity],
  [() => lib.ellipticK({ mc: -1e-300 }), NaN],
  [() => lib.ellipticK({ m: -Infinity }), 0],
  [() => lib.ellipticK({ kc: Infinity }), 0],
  [() => lib.ellipticK({ m: 0 }), PI / 2],
  [() => lib.ellipticE({ kc: 0 }), 1],
  [() => lib.ellipticE({ m: -Infinity }), Infinity],
  [() => lib.ellipticD({ m: 0 }), PI / 4],
  [() => lib.ellipticD({ m: 1 }), Infinity],
  [() => lib.ellipticPi(1, { m: 0.5 }), Infinity],
  [() => lib.ellipticPi(2, { m: 1 }), -Infinity],
  [() => lib.ellipticPi(2, { m: 0 }), 0],
  [() => lib.ellipticPi(-Infinity, { m: 0.5 }), 0],
  [() => lib.ellipticF(-0, { m: 5 }), -0],
  [() => lib.ellipticF(5e-324, { m: 0.5 }), 5e-324],
  [() => lib.ellipticF(-2, { m: 1 }), -Infinity],
  [() => lib.ellipticF(Infinity, { m: 0.5 }), Infinity],
  [() => lib.ellipticF(1, { m: 4 }), NaN],
  [() => lib.ellipticF(PI, { m: 4 }), NaN],
  [() => lib.ellipticF(1, { m: -Infinity }), 0],
  [() => lib.ellipticEInc(-1, { m: -Infinity }), -Infinity],
  [() => lib.ellipticPiInc(1, 2, { m: 0.5 }), Infinity],
  [() => lib.ellipticPiInc(2, Infinity, { m: 0.5 }), NaN],
  [() => lib.ellipticPiInc(1, -2, { m: -Infinity }), -Infinity],
  [() => lib.ellipticPiInc(-Infinity, Infinity, { m: 0.5 }), NaN],
  [() => lib.heumanLambda(0, { m: -Infinity }), 0],
  [() => lib.agm(-0, 1), 0],
  [() => lib.carlsonRF(0, 0, 1), Infinity],
  [() => lib.carlsonRF(1, Infinity, 1), 0],
  [() => lib.carlsonRF(-5e-324, 1, 1), NaN],
  [() => [lib.carlsonRD(-1e-300, 1, 1), lib.carlsonRJ(1, 1, -1e-300, 1), lib.carlsonRC(-1e-300, 1)], [NaN, NaN, NaN]],
  [() => lib.carlsonRD(1, 1, 0), Infinity],
  [() => lib.carlsonRG(0, 0, 4), 1],
  [() => lib.carlsonRJ(0, 0, 1, -1), -Infinity],
  [() => lib.carlsonRC(0, -1), 0],
  [() => lib.cel(0, 1, 1, -1), -Infinity],
  [() => lib.cel(0, 1, 2, 0), 2],
  [() => lib.agm(-1.2, -1.2), -1.2],
  [() => lib.agm(5, 0), 0],
  [() => lib.agm(-1, 1), NaN],
  [() => lib.agm(1, Infinity), Infinity],
  [() => lib.jacobiElliptic(-Infinity, { m: 1 }), { sn: -1, cn: 0, dn: 0, am: -PI / 2 }],
  [() => lib.jacobiElliptic(Infinity, { m: 0.5 }), { sn: NaN, cn: NaN, dn: NaN, am: Infinity }],
  [() => lib.inverseSn(1, { m: 1 }), Infinity],
  [() => lib.inverseCn(-0.5, { m: 2 }), NaN],
  [() => lib.inverseDn(0.5, { m: 0.5 }), NaN],
  [() => [lib.nome({ m: 0 }), lib.nome({ m: 1 }), lib.nome({ m: -Infinity })], [0, 1, -1]],
  [() => lib.inverseNome(1), { m: 1, mc: 0 }],
  [() => lib.theta3(1, 0), 1],
  [() => lib.ellipsePerimeter(2, 0), 8],
  [() => lib.ellipseArcLength(5, 3, 1, 1), 0],
])("%s", (compute, expected) => {
  expect(compute()).toEqual(expected);
});

describe("closed forms hold over the whole domain", () => {
  const angles = Array.from({ length: 33 }, (_, j) => ((j - 16) * PI) / 4 + 0.3);

  test.each(angles)("m = 0, m = 1 and n = m at φ = %f", (phi) => {
    const turns = Math.round(phi / PI);
    const theta = phi - turns * PI;
    expectClose(lib.ellipticF(phi, { m: 0 }), phi, 4);
    expectClose(lib.ellipticEInc(phi, { m: 0 }), phi, 4);
    expectClose(lib.ellipticEInc(phi, { m: 1 }), 2 * turns + Math.sin(theta), 8);
    expectClose(lib.ellipticPiInc(-3, phi, { m: 0 }), (turns * PI + Math.atan(2 * Math.tan(theta))) / 2, 8);
    expectClose(lib.heumanLambda(phi, { m: 0 }), 2 * turns + Math.sin(theta), 8);
    expectClose(lib.heumanLambda(phi, { m: 1 }), (2 * phi) / PI, 2);
    expectClose(lib.jacobiZeta(phi, { m: 1 }), Math.sin(theta), 16, 1);
    expectClose(lib.jacobiElliptic(phi, { m: 0 }).sn, Math.sin(phi), 4, phi);
    expectClose(lib.jacobiElliptic(phi * 50, { m: 1 }).cn, 1 / Math.cosh(phi * 50), 4);
    const m = 0.6;
    const algebraic = (m * Math.sin(phi) * Math.cos(phi)) / Math.sqrt(1 - m * Math.sin(phi) ** 2);
    expectClose(lib.ellipticPiInc(m, phi, { m }), (lib.ellipticEInc(phi, { m }) - algebraic) / (1 - m), 16);
  });

  test.each([1, 2, 3, 4, 7, 1000, 2 ** 27 + 1])("no jump at %d quarter periods", (j) => {
    const modulus = { m: 0.7 };
    for (const nudge of [1 - Number.EPSILON, 1, 1 + Number.EPSILON]) {
      const phi = ((j * PI) / 2) * nudge;
      expectClose(lib.ellipticF(phi, modulus), j * lib.ellipticK(modulus), 8);
      expectClose(lib.ellipticEInc(phi, modulus), j * lib.ellipticE(modulus), 8);
      expectClose(lib.ellipticDInc(phi, modulus), j * lib.ellipticD(modulus), 12);
      expectClose(lib.ellipticPiInc(0.3, phi, modulus), j * lib.ellipticPi(0.3, modulus), 12);
      expectClose(lib.heumanLambda(phi, modulus), j, 4);
      expectClose(lib.jacobiZeta(phi, modulus), 0, 4, phi);
      expectClose(lib.ellipseArcLength(5, 3, 0, phi), (j * lib.ellipsePerimeter(5, 3)) / 4, 8);
      const { sn, cn, dn, am } = lib.jacobiElliptic(j * lib.ellipticK(modulus) * nudge, modulus);
      expectClose(am, phi, 8);
      expectClose(sn, [0, 1, 0, -1][j % 4], 8, phi);
      expectClose(cn, [1, 0, -1, 0][j % 4], 8, phi);
      // dn is stationary there, so the rounding of u shows in second order.
      expectClose(dn, j % 2 ? Math.sqrt(0.3) : 1, 8 + 4 * phi * phi * Number.EPSILON);
    }
  });

  test("a rounding error past the edge counts as on it", () => {
    for (let phi = 0.01; phi < 1.5; phi += 0.01) {
      const m = 1 / Math.sin(phi) ** 2;
      const quarter = lib.ellipticK({ m: 1 / m }) / Math.sqrt(m);
      // The integrals have a square-root singularity there, so half of the digits are the input's to lose.
      expectClose(lib.ellipticF(phi, { m }), quarter, 1e9);
      expectClose(lib.inverseSn(Math.sin(phi), { m }), quarter, 1e9);
      expectClose(lib.inverseCn(Math.cos(phi), { m }), quarter, 1e11);
      expectClose(lib.inverseDn(Math.sqrt(1 - 1 / m), { m: 1 / m }), lib.ellipticK({ m: 1 / m }), 1e11);
      expect(lib.ellipticF(phi * (1 + 1e-12), { m })).toBeNaN();
    }
  });
});

test("zeros keep their sign, and the least arguments their digits", () => {
  expect(lib.carlsonRC(-0, -1)).toBe(0);
  for (const z of [0.15, 0.75, 1]) expect(lib.theta3(z, 1 - Number.EPSILON / 2)).toBe(0);
  // For a tiny φ, Λ₀ = 2 E φ / π, and E = kc for a huge kc.
  expect(lib.heumanLambda(5e-324, { kc: 1e18 }) / (1e18 * 5e-324)).toBeCloseTo(2 / Math.PI, 14);
  expect(lib.ellipseAngleAtLength(0, 3, 3)).toBeCloseTo(Math.PI / 2, 14);
});
