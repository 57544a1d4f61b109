import fc from "fast-check";
import { expect, test } from "vitest";
import { agreement, inFull, rounded } from "../../src/format";
import { readNumber } from "../../src/state/field";
import { formatRoute, parseRoute } from "../../src/state/route";
import { linearTex } from "../../src/views/polynomials/formulas";

test("any text survives the URL", () => {
  const property = fc.property(fc.string({ unit: "grapheme" }), fc.string(), (f, a) => {
    const route = { view: "quadrature", params: { f, a } };
    expect(parseRoute(new URL(formatRoute(route), "http://localhost").hash)).toEqual(route);
  });
  fc.assert(property, { seed: 1 });
  expect(parseRoute("")).toEqual({ view: "", params: {} });
});

test("a number written in full reads back the same", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (x) => readNumber(inFull(x), {}) === x),
    { seed: 2, numRuns: 2000 },
  );
});

test("rounding drops trailing zeros, and uses an exponent for the very small and large", () => {
  expect([0.1 + 0.2, 1e-5, 12345.678, 3e30, NaN].map((x) => rounded(x, 6))).toEqual([
    "0.3",
    "1e-5",
    "12345.7",
    "3e30",
    "NaN",
  ]);
});

test.each(["", "0x10", "1,5", "Infinity", "1e999", "2.5", "0", "11"])(
  "“%s” is no whole number from 1 to 10",
  (text) => {
    expect(() => readNumber(text, { min: 1, max: 10, integer: true })).toThrow(
      "Enter a whole number that is at least 1 and at most 10.",
    );
  },
);

test("digits agree up to the first difference, and not at all across exponents", () => {
  expect(agreement("3.1419", "3.14159")).toBe(5);
  expect(agreement("1.5e-7", "1.5e-8")).toBe(0);
});

test("a linear combination is written as by hand", () => {
  expect(
    linearTex([
      [-1, "x"],
      [1, ""],
    ]),
  ).toBe("- x + 1");
  expect(
    linearTex([
      [2, "x"],
      [0, ""],
    ]),
  ).toBe("2\\,x");
});
