// Each problem here goes wrong without one safeguard of `fixedPoint` that ordinary problems never need.
import fc from "fast-check";
import { expect, test } from "vitest";
import { euclideanDistance, fixedPoint } from "../src";
import { between, decades, SEEDED } from "./support";

function expectLimit(g, start, limit, options?) {
  const { value, error } = fixedPoint(g, start, options);
  expect(euclideanDistance(value, limit)).toBeLessThanOrEqual(error);
  return error;
}

test.each(["auto", "aitken"])("%s sees single precision, though an early value was near 0", (acceleration) => {
  const property = fc.property(between(0.2, 0.9), between(1, 2), decades(-4, -1), (rate, limit, early) => {
    const g = ([x]) => [Math.fround(limit + rate * (x - limit))];
    expect(expectLimit(g, [limit + (early - limit) / rate], [limit], { acceleration })).toBeLessThan(1e-3);
  });
  fc.assert(property, SEEDED);
});

test("a constant or a round number is not taken for coarse rounding", () => {
  const constant = 1 + 12345 / 2 ** 25;
  expect(expectLimit(([, y]) => [constant, y / 3 + 2], [0.3, 1], [constant, 3])).toBeLessThan(1e-11);
  expect(expectLimit(([x]) => [x < 1 ? 2 : 3], [0.3], [3])).toBeLessThan(1e-11);
});

test("a cycle within the tolerance counts as converged", () => {
  expectLimit(([x]) => [x < 1 ? 1 + 1e-8 : 1 - 1e-8], [1 + 1e-8], [1], { tolerance: 1e-6, acceleration: "none" });
});
