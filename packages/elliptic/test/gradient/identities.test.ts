import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { between, call, decades, expectClose, holds, specialRows } from "../support";
import { VARIANTS } from "./support";
import * as built from "../../dist/gradient.js";
import * as plain from "../../src";
import * as lib from "../../src/gradient";

const size = decades(-4, 4);
const signed = fc.tuple(fc.constantFrom(-1, 1), size).map(([sign, x]) => sign * x);
const gradientsOf = (result) => ("value" in result ? [result] : Object.values(result));

test.each([
  ["carlsonRF", -0.5, { x: size, y: size, z: size }],
  ["carlsonRD", -1.5, { x: size, y: size, z: size }],
  ["carlsonRG", 0.5, { x: size, y: size, z: size }],
  ["carlsonRJ", -1.5, { x: size, y: size, z: size, p: signed }],
  ["carlsonRC", -0.5, { x: size, y: signed }],
  ["ellipsePerimeter", 1, { a: signed, b: signed }],
  ["cel", 1, { a: signed, b: signed }, [0.3, -2], []],
  ["ellipseArcLength", 1, { a: signed, b: signed }, [], [-0.4, 9]],
])("%s keeps Euler's identity for the degree %f", (name, degree, scaled, before = [], after = []) => {
  holds(Object.values(scaled), (...values) => {
    const result = lib[name](...before, ...values, ...after);
    const terms = Object.keys(scaled).map((key, j) => values[j] * result[key]);
    const total = (list) => list.reduce((sum, term) => sum + term);
    expectClose(total(terms), degree * result.value, 16, total(terms.map(Math.abs)));
  });
});

test("the Jacobi functions keep sn² + cn² = 1 and m sn² + dn² = 1 as m moves, and am inverts F", () => {
  holds([between(-20, 20), between(-3, 3)], (u, m) => {
    const { sn, cn, dn, am } = lib.jacobiElliptic(u, { m });
    const terms = [sn.value ** 2, 2 * m * sn.value * sn.m, 2 * dn.value * dn.m];
    expectClose(sn.value * sn.m, -cn.value * cn.m, 8);
    expectClose(terms[0] + terms[1], -terms[2], 32, Math.abs(terms[0]) + Math.abs(terms[1]));
    if (m > 0.99) return;
    const inverse = lib.ellipticF(am.value, { m });
    expectClose(inverse.phi * am.m, -inverse.m, 1000);
  });
});

describe.each(VARIANTS)("%s (%s)", (name, form, names) => {
  const drawn = fc.sample(
    fc.array(fc.oneof(between(0, 1), signed), { minLength: names.length, maxLength: names.length }),
    { seed: 3, numRuns: 200 },
  );
  const special = specialRows(names.length).filter((_, j) => names.length < 3 || j % 13 === 0);

  test("has the main entry point's value, a derivative for each argument, and the same bits when built", () => {
    for (const row of [...drawn, ...special]) {
      const [result, expected] = [call(lib[name], form, row), call(plain[name], form, row)];
      expect(gradientsOf(result).map(({ value }) => value)).toEqual(
        typeof expected === "number" ? [expected] : Object.values(expected),
      );
      expect(Object.keys(gradientsOf(result)[0])).toEqual(["value", ...names]);
      expect(call(built[name], form, row)).toEqual(result);
    }
  });

  test("has NaN derivatives where the value is NaN, and none at other finite arguments", () => {
    const isPoint = (row) => name.startsWith("ellipse") && row[0] === 0 && row[1] === 0;
    const faults = [...drawn, ...(process.env.GRADIENT_SWEEP ? specialRows(names.length) : special)].filter((row) =>
      gradientsOf(call(built[name], form, row)).some(({ value, ...slopes }) => {
        const count = Object.values(slopes).filter(Number.isNaN).length;
        return Number.isNaN(value) ? count < names.length : count > 0 && row.every(Number.isFinite) && !isPoint(row);
      }),
    );
    expect(faults.length, faults.slice(0, 4).join("; ")).toBe(0);
  });

  test("agrees with a central difference", () => {
    holds(
      names.map(() => between(0.2, 0.8)),
      (...row) => {
        const at = (j, step) => gradientsOf(call(lib[name], form, row.with(j, row[j] + step)));
        names.forEach((key, j) => {
          at(j, 0).forEach((result, i) => {
            const difference = (at(j, 1e-6)[i].value - at(j, -1e-6)[i].value) / 2e-6;
            expect(Math.abs(result[key] - difference)).toBeLessThan(1e-7 * (1 + Math.abs(difference)));
          });
        });
      },
      10,
    );
  });

  test("names an argument that is no number", () => {
    names.forEach((key, j) => {
      const misuse = () => call(lib[name], form, names.map(() => 0.5).with(j, "0.5"));
      expect(misuse).toThrow(new TypeError(`${name}: ${key} must be a number, but got "0.5"`));
    });
  });
});

test("the limits at the points where the textbook formulas are 0/0", () => {
  const { PI } = Math;
  expectClose(lib.ellipticK({ m: 0 }).m, PI / 8, 2);
  expectClose(lib.ellipticE({ mc: 1 }).mc, PI / 8, 2);
  expectClose(lib.ellipticPi(0, { m: 0 }).n, PI / 4, 4);
  expectClose(lib.ellipticPi(0, { m: 0 }).m, PI / 8, 4);
  // At n = m both integrands are sin²θ / Δ⁵, but for a factor 2.
  const equal = lib.ellipticPiInc(0.3, 4, { m: 0.3 });
  expectClose(equal.n, 2 * equal.m, 8);
  const { x, y, z, p } = lib.carlsonRJ(1, 1, 1, 1);
  [x, y, z, p / 2].forEach((slope) => expectClose(slope, -0.3, 4));
  expectClose(lib.carlsonRC(4, 4).x, -1 / 48, 2);
  // At m = 1, sn = tanh u − (1 − m)(u sech²u − tanh u) / 4 (DLMF 22.10.7).
  for (const u of [2, 1000])
    expectClose(lib.jacobiElliptic(u, { m: 1 }).sn.m, (u / Math.cosh(u) ** 2 - Math.tanh(u)) / 4, 8);
});

test("infinite derivatives have the sign of their limit", () => {
  expect([lib.ellipticK({ m: 1 }).m, lib.ellipticK({ k: -1 }).k, lib.ellipticK({ kc: 0 }).kc]).toEqual([
    Infinity,
    -Infinity,
    -Infinity,
  ]);
  expect([lib.ellipticE({ m: 1 }).m, lib.ellipticE({ mc: 0 }).mc, lib.ellipticE({ kc: 0 }).kc]).toEqual([
    -Infinity,
    Infinity,
    0,
  ]);
  expect([lib.carlsonRF(0, 1, 2).x, lib.carlsonRF(-0, 1, 2).x, lib.carlsonRJ(0, 1, 2, -3).x]).toEqual([
    -Infinity,
    -Infinity,
    Infinity,
  ]);
  expect(lib.carlsonRG(0, 0, 4)).toEqual({ value: 1, x: Infinity, y: Infinity, z: 0.125 });
  expect(lib.ellipsePerimeter(0, -2)).toEqual({ value: 8, a: 0, b: -4 });
});
