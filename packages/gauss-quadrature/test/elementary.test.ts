import { dd, ddExp, ddLog, ddSub, scaled } from "@lemniscate/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quickLog, timesExp } from "../src/elementary";

const settings = { seed: 1, numRuns: 2000 };
const between = (low, high) => fc.integer({ min: 1, max: 2 ** 31 - 1 }).map((i) => low + ((high - low) * i) / 2 ** 31);
const withTail = (hi) => dd(hi, hi * 3e-17);

test("the quick logarithm has 19 digits", () => {
  const argument = fc.oneof(between(0.7, 1.42), between(-600, 600).map(Math.exp)).map(withTail);
  fc.assert(
    fc.property(argument, (x) => {
      const exact = ddLog(x);
      expect(Math.abs(ddSub(quickLog(x), exact).hi)).toBeLessThan(1e-19 * Math.min(1, 2 * Math.abs(exact.hi)));
    }),
    settings,
  );
});

test("the quick exponential has 16 digits", () => {
  fc.assert(
    fc.property(between(-600, 600).map(withTail), (x) => {
      const ratio = timesExp(dd(1), x).over(scaled(ddExp(x)));
      expect(Math.abs(ratio.minus(1).toNumber())).toBeLessThan(1e-16);
    }),
    settings,
  );
});
