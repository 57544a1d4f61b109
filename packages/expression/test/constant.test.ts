import { expect, test } from "vitest";
import { readConstant } from "../src";

test.each([
  ["pi/2", Math.PI / 2],
  ["90°", Math.PI / 2],
  ["180deg", Math.PI],
  ["-∞", -Infinity],
])("%s is %d", (text, value) => {
  expect(readConstant(text)).toBe(value);
});
