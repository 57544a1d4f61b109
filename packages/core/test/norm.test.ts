import { expect, test } from "vitest";
import { norm, scaleByPowerOfTwo } from "../src";

test.each([-1074, -600, 0, 600, 1020])("the 3, 4, 5 triangle holds at a scale of 2^%i", (exponent) => {
  const unit = scaleByPowerOfTwo(1, exponent);
  expect(norm([3 * unit, -4 * unit])).toBe(5 * unit);
  expect(norm([4 * unit, unit], Float64Array.of(unit, 5 * unit))).toBe(5 * unit);
});

test("zero, Infinity and NaN pass through", () => {
  expect([[], [0, -0], [1, -Infinity], [Infinity, NaN]].map((values) => norm(values))).toEqual([0, 0, Infinity, NaN]);
});
