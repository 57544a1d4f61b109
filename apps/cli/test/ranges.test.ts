import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { grid } from "../src/input/grid";
import { parseNumber } from "../src/input/number";
import { MAX_ROWS, parseAxis } from "../src/input/range";
import { loadReader } from "../src/input/reader";
import { parseValue } from "../src/input/value";
import { UsageError } from "../src/usage-error";
import { records } from "./program";

await loadReader();

const SEEDED = { seed: 2024, numRuns: 500 };

const parse = (text: string) => parseNumber("--x", text);
const points = (text: string) => [...grid([parseAxis("--x", text)])].flat();

describe("a number", () => {
  test.each([
    [".5", 0.5],
    ["5.", 5],
    ["+1E3", 1000],
    ["−2.5", -2.5],
    ["-0", -0],
    ["0e999999999", 0],
    ["5e-324", Number.MIN_VALUE],
    ["1.7976931348623157e308", Number.MAX_VALUE],
    ["9007199254740993.000000000000000000000000000000000000000000000000001", 2 ** 53 + 2],
    ["-inf", -Infinity],
    ["Infinity", Infinity],
    ["NaN", NaN],
    ["pi", Math.PI],
    ["-π/2", -Math.PI / 2],
    ["2*pi", 2 * Math.PI],
    // The double nearest to 1.04719755119659774615…, which Math.PI / 3 misses.
    ["pi/3", 1.0471975511965979],
    ["90deg", Math.PI / 2],
    ["60°", 1.0471975511965979],
    ["-0deg", -0],
    ["1/-2", -0.5],
    ["sqrt(2)", Math.SQRT2],
    ["max(1,2)", 2],
  ])("%s is read as %d", (text, value) => expect(parse(text)).toBe(value));

  const malformed = ["", " ", ".", "-", "+-1", "1e", "e5", "0x10", "1_000", "1.2.3", "1 2", "*pi", "2*", "/2", "1/"];
  test.each([
    ...malformed,
    "1/0",
    "1e309",
    "1e-400",
    "1e999999999",
    "1e308pi",
    "1e-300/1e300",
    "1/2pi",
    "sqrt(-1)",
    "2i",
    "1,5",
  ])("'%s' is refused", (text) => {
    expect(() => parse(text)).toThrow(UsageError);
  });

  test("reads back as the double that it was printed from", () => {
    const property = fc.property(fc.double(), (x) => parse(String(x)) === x || Number.isNaN(x));
    fc.assert(property, SEEDED);
  });

  test("that is a fraction is rounded once, as IEEE division is", () => {
    const property = fc.property(fc.maxSafeInteger(), fc.integer({ min: 1 }), (a, b) => parse(`${a}/${b}`) === a / b);
    fc.assert(property, SEEDED);
  });
});

describe("a range", () => {
  test.each([
    ["0:0.1:0.3", [0, 0.1, 0.2, 0.3]],
    ["0.997:1e-3:1", [0.997, 0.998, 0.999, 1]],
    ["0.3:-0.1:-0.1", [0.3, 0.2, 0.1, 0, -0.1]],
    ["-3:-1", [-3, -2, -1]],
    ["0:0.4:1", [0, 0.4, 0.8]],
    ["2:1:2", [2]],
    ["0:1/3:1", [0, 1 / 3, 2 / 3, 1]],
    ["0:pi/4:pi/2", [0, Math.PI / 4, Math.PI / 2]],
    ["0:45deg:90°", [0, Math.PI / 4, Math.PI / 2]],
    ["0:sqrt(2)/2:sqrt(2)", [0, Math.SQRT1_2, Math.SQRT2]],
    ["0:1.5:pi", [0, 1.5, 3]],
    ["1e-320:1e-320:3e-320", [1e-320, 2e-320, 3e-320]],
    ["-1.5e308:1.5e308:1.5e308", [-1.5e308, 0, 1.5e308]],
  ])("%s has the points that it says", (text, expected) => expect(points(text)).toEqual(expected));

  test.each(["0:0:0", "1:0", "0:-1:5", "0:0.5", "0::1", ":1", "0:1:2:3", "0:1:inf", "nan:1:2", "0:1:90°", "0:0,1:1"])(
    "%s is refused",
    (text) => {
      expect(() => parseAxis("--x", text)).toThrow(UsageError);
    },
  );

  test("never drifts from the decimals", () => {
    const [digits, count] = [fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 1, max: 40 })];
    const property = fc.property(digits, digits, count, fc.nat(20), (start, step, steps, places) => {
      fc.pre(step !== 0);
      // Both are doubles exactly, so their quotient is the double nearest to the decimal.
      const expected = Array.from({ length: steps + 1 }, (_, i) => (start + i * step) / Number(`1e${places}`));
      expect(points([start, step, start + steps * step].map((x) => `${x}e-${places}`).join(":"))).toEqual(expected);
    });
    fc.assert(property, SEEDED);
  });

  test("may reach the size limit, alone or in a grid, but not pass it", () => {
    const axis = (size: number) => parseAxis("--x", `1:${size}`);
    expect(axis(MAX_ROWS).size).toBe(MAX_ROWS);
    expect(() => axis(MAX_ROWS + 1)).toThrow(UsageError);
    expect(() => grid([axis(MAX_ROWS / 2), axis(2)])).not.toThrow();
    expect(() => grid([axis(MAX_ROWS / 2 + 1), axis(2)])).toThrow(UsageError);
  });
});

test("a range of expressions reaches its stop, however they round", () => {
  const property = fc.property(fc.integer({ min: 2, max: 99 }), fc.integer({ min: 1, max: 50 }), (x, steps) => {
    const found = points(`0:sqrt(${x})/${steps}:sqrt(${x})`);
    expect([found.length, found.at(-1)]).toEqual([steps + 1, Math.sqrt(x)]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

describe("a list", () => {
  test.each([
    ["0.1,0.5,0.9", [0.1, 0.5, 0.9]],
    ["0,0.5", [0, 0.5]],
    ["0,5.0", [0, 5]],
    ["0, 5", [0, 5]],
    ["1,2,3", [1, 2, 3]],
    ["1/4,3/4", [0.25, 0.75]],
    ["1e-3,1e-2", [0.001, 0.01]],
    ["0,90°,180°", [0, Math.PI / 2, Math.PI]],
    ["min(1,2),3", [1, 3]],
  ])("%s has its items", (text, expected) => expect(points(text)).toEqual(expected));

  test.each(["0,5", "-1,5e3", "22,5°", "0,5+1,5i", "0,5, 0,7", "1,000,000", "1.234,5", "1,234.5"])(
    "%s is ambiguous",
    (text) => {
      expect(() => points(text)).toThrow("is ambiguous");
    },
  );

  test.each(["1,,2", "0.5,", "30,45,60°"])("%s is refused", (text) => expect(() => points(text)).toThrow(UsageError));
});

describe("a complex number", () => {
  test.each([
    ["4+0i", 4, 0],
    ["4-0i", 4, -0],
    ["2i", 0, 2],
    ["1-i", 1, -1],
    ["-i", 0, -1],
    ["2i + 1", 1, 2],
    ["1e-3−2e-3i", 0.001, -0.002],
    ["pi+i*pi/2", Math.PI, Math.PI / 2],
    ["3i/4", 0, 0.75],
    ["-1/2+sqrt(3)/2*i", -0.5, Math.sqrt(3) / 2],
  ])("%s has its parts", (text, re, im) => expect(parseValue("--x", text)).toEqual({ re, im }));

  test.each(["1/2i", "1/i", "i+i", "i*i", "i^2", "(1+i)/2", "exp(i)", "2^i", "i2"])("%s is refused", (text) => {
    expect(() => parseValue("--x", text)).toThrow(UsageError);
  });
});

test("several ranges make a grid in the order of the function's arguments", async () => {
  const rows = await records("Pi --m -1:1:0 --phi 1 --n 0.5:-0.25:0");
  expect(rows.map(({ n, phi, m }) => [n, phi, m])).toEqual(
    [0.5, 0.25, 0].flatMap((n) => [-1, 0].map((m) => [n, 1, m])),
  );
  // With n = m = 0 the integrand is 1.
  expect(rows[5].Pi).toBeCloseTo(1, 14);
});
