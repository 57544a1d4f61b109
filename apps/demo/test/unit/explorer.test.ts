import { execFileSync } from "node:child_process";
import * as elliptic from "@lemniscate/elliptic";
import * as complex from "@lemniscate/elliptic/complex";
import * as precise from "@lemniscate/elliptic/precise";
import * as orthopoly from "@lemniscate/orthopoly";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { linspace } from "../../src/points";
import { MODES } from "../../src/views/explorer/catalogue";
import { argumentsOf } from "../../src/views/explorer/catalogue/entry";
import { fieldsOf, formsOf, partsOf, queryOf, selectionOf } from "../../src/views/explorer/fields";
import { colourOf } from "../../src/views/explorer/picture/colour";
import { colourBand } from "../../src/views/explorer/picture/colouring";
import { sampleCurves, trace } from "../../src/views/explorer/picture/curves";
import { moved } from "../../src/views/explorer/picture/viewport";
import { complexText } from "../../src/views/explorer/quantity";
import { variableOf } from "../../src/views/explorer/query";
import { readComplex } from "../../src/views/explorer/read-quantity";
import { code } from "../../src/views/explorer/readout/code";
import { compute } from "../../src/views/explorer/readout/compute";

function query(params: Record<string, string>) {
  const fields = Object.entries(fieldsOf(selectionOf(params)));
  const texts = Object.fromEntries(fields.map(([key, { initial }]) => [key, params[key] ?? initial]));
  return queryOf(Object.fromEntries(fields.map(([key, field]) => [key, field.read(texts[key], texts)])));
}

describe("the catalogue", () => {
  const entries = Object.values(MODES).flatMap((mode) => Object.values(mode.entries));
  const missing = (library: object, listed: { name: string }[]) =>
    Object.keys(library)
      .filter((name) => !listed.some((entry) => entry.name === name))
      .sort();
  const from = (library: string) => entries.filter((entry) => entry.library === library);

  test("has every export of elliptic and elliptic/complex, and every method of a lattice", () => {
    expect(missing(elliptic, from("elliptic"))).toEqual([]);
    expect(missing(complex, from("elliptic/complex"))).toEqual([]);

    const lattice = complex.weierstrass({ g2: 4, g3: 1 });
    const members = [lattice, Object.getPrototypeOf(lattice)].flatMap(Object.getOwnPropertyNames);
    const methods = members.filter((key) => !(key in {}) && typeof lattice[key] === "function");
    const listed = from("elliptic/complex").flatMap((entry) => entry.methods ?? []);
    expect(listed.sort()).toEqual(methods.sort());
  });

  test("has every export of orthopoly but those that take or give more than numbers", () => {
    const others = ["ConvergenceError", "approximate", "defineFamily", "fit", "realSphericalHarmonics"];
    expect(missing(orthopoly, from("orthopoly"))).toEqual(others);
  });

  test("uses every function of elliptic/precise but the constant", () => {
    const exact = entries.filter((entry) => entry.preciseDigits);
    expect(missing(precise, exact)).toEqual(["pi"]);
  });

  const all = Object.entries(MODES).flatMap(([mode, { entries }]) =>
    Object.entries(entries).map(([fn, entry]) => ({ mode, fn, entry })),
  );
  test.each(all)("$fn, as $mode, has a reading and a picture in every form and argument", ({ mode, fn, entry }) => {
    for (const form of formsOf(entry)) {
      for (const { name: vary } of argumentsOf(entry, form)) {
        for (const part of partsOf(entry)) {
          const subject = query({ mode, fn, form, vary, part });
          for (const { text, height } of compute(subject)) {
            expect(height, code(subject)).not.toBeNaN();
            if (mode === "curves") expect(Number(text)).toBeCloseTo(height, 10);
          }
          const { range: x, imaginary: y = x } = variableOf(subject);
          if (mode === "curves") {
            const points = sampleCurves({ subject, x, samples: 11 }).curves.flat();
            expect(points.filter(([, value]) => Number.isFinite(value)).length).toBeGreaterThan(2);
          } else {
            const pixels = colourBand({ subject, viewport: { x, y }, width: 4, height: 4, firstRow: 0, rows: 4 });
            expect(pixels.filter((level, i) => i % 4 === 3 && level === 255).length).toBeGreaterThan(3);
          }
        }
      }
    }
  });
});

describe("the readout", () => {
  const read = (params: Record<string, string>) => compute(query(params)).map(({ text }) => text);

  test("is correctly rounded, from the digits as typed", () => {
    // mpmath: ellipk(1/2) and ellipk(1 - 10**-30), at 80 digits.
    expect(read({ fn: "ellipticK", form: "m", m: "1/2", digits: "40" })).toEqual([
      "1.854074677301371918433850347195260046218",
    ]);
    expect(read({ fn: "ellipticK", form: "m", m: `0.${"9".repeat(30)}`, digits: "25" })).toEqual([
      "35.92507075603057587910434",
    ]);
  });

  test.each([
    { fn: "jacobiElliptic", part: "dn", form: "mc" },
    { fn: "jacobi", part: "weighted" },
    { fn: "sphericalHarmonic", part: "im" },
    { mode: "plane", fn: "zeta", form: "half-periods" },
  ])("of $fn is what the shown code prints", (params) => {
    const input = `console.log = (value) => console.info(JSON.stringify(value));\n${code(query(params))}`;
    const options = { input, cwd: import.meta.dirname, encoding: "utf8" } as const;
    const printed = execFileSync(process.execPath, ["--input-type=module"], options).trim().split("\n");
    const values = printed.map((line) => JSON.parse(line));
    expect(values.map((value) => (typeof value === "object" ? complexText(value) : String(value)))).toEqual(
      read(params),
    );
  });

  test("has a value for each combination of the stepped arguments, up to a limit", () => {
    expect(read({ fn: "chebyshevT", n: "2; 3", x: "2" })).toEqual(["7", "26"]);
    expect(read({ fn: "jacobi", n: "0; 1", alpha: "1; 2", x: "1" })).toEqual(["1", "1", "2", "3"]);
    expect(() => query({ fn: "jacobi", n: "1;2;3;4", alpha: "1;2;3" })).toThrow("12 curves");
  });
});

describe("complex values", () => {
  test.each([
    ["i", 0, 1],
    ["-i", 0, -1],
    ["1 - i", 1, -1],
    ["−2", -2, 0],
    ["1e-3+2e-3i", 0.001, 0.002],
    ["2e-3i", 0, 0.002],
    ["0,5 + pi i", 0.5, Math.PI],
    ["0.5 + 3*i", 0.5, 3],
  ])("%s is read", (text, re, im) => expect(readComplex(text)).toMatchObject({ re, im }));

  test("are read as they are written", () => {
    const part = fc.double({ min: -1e300, max: 1e300, noNaN: true }).map((x) => x + 0);
    const same = (z: complex.Complex) => void expect(readComplex(complexText(z))).toMatchObject(z);
    fc.assert(fc.property(fc.record({ re: part, im: part }), same), { seed: 15 });
  });

  test("say where the i belongs", () => expect(() => readComplex("i + 1")).toThrow("imaginary part last"));
});

describe("curves", () => {
  const gaps = (f: (x: number) => number) =>
    trace(f, linspace([0, 3], 50), 0.01)
      .filter(([, y]) => Number.isNaN(y))
      .map(([x]) => x);

  test("break at a pole and at a jump, but not where they are only steep", () => {
    expect(gaps(Math.tan)).toEqual([expect.closeTo(Math.PI / 2, 12)]);
    expect(gaps((x) => Math.sign(x - Math.SQRT2) || 1)).toEqual([expect.closeTo(Math.SQRT2, 12)]);
    expect(gaps((x) => Math.tanh(1e6 * (x - 1)))).toEqual([]);
  });

  test("run to the edge of the domain", () => {
    expect(Math.min(...gaps((x) => Math.sqrt(1 - x)))).toBeCloseTo(1, 12);
  });

  test("are not flattened by a pole", () => {
    const subject = query({ fn: "ellipticPi", k: "0" });
    // Π(n, 0) = π / (2 √(1 − n)), which is over 1e6 at the last sample.
    const { y } = sampleCurves({ subject, x: [-2, 1 - 1e-12], samples: 11 });
    expect(y[0]).toBeLessThan(Math.PI / (2 * Math.sqrt(3)));
    expect(y[1]).toBeLessThan(20);
  });
});

test("colours are red for a positive value, dark near 0, light near a pole and clear for NaN", () => {
  const [red, green, blue] = colourOf({ re: 1, im: 0 });
  expect(red).toBeGreaterThan(1.5 * Math.max(green, blue));
  expect(Math.max(...colourOf({ re: 1e-9, im: 0 }).slice(0, 3))).toBeLessThan(90);
  expect(Math.min(...colourOf({ re: 1e9, im: 0 }).slice(0, 3))).toBeGreaterThan(170);
  expect(colourOf({ re: NaN, im: NaN })[3]).toBe(0);
});

test("a zoom keeps the point under the pointer", () => {
  expect(moved({ x: [0, 8], y: [-4, 4] }, [0.25, 0.5], [0.25, 0.5], 2)).toEqual({ x: [1, 5], y: [-2, 2] });
});
