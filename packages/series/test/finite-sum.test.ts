import fc from "fast-check";
import { expect, test } from "vitest";
import { ConvergenceError, limit, powerSeries, sumSeries } from "../src";

test("the end is included, and each index is asked for once and in order", () => {
  const asked: number[] = [];
  const result = sumSeries((j) => (asked.push(j), j), { start: -2, end: 3 });
  expect(asked).toEqual([-2, -1, 0, 1, 2, 3]);
  expect(result).toMatchObject({ value: 3, evaluations: 6 });
});

test("sums of cubes match their closed form over any range", () => {
  const upTo = (n) => ((n * (n + 1)) / 2) ** 2;
  const property = fc.property(fc.integer({ min: -3000, max: 3000 }), fc.nat(5000), (start, length) => {
    const { value } = sumSeries((j) => j ** 3, { start, end: start + length });
    expect(value).toBe(upTo(start + length) - upTo(start - 1));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([1, 2, 3, 7, 1000, 3_000_000])("a telescoping sum of %i terms is right to the last bit", (end) => {
  const { value, error } = sumSeries((j) => 1 / (j * (j + 1)), { start: 1, end });
  expect(Math.abs(value - end / (end + 1))).toBeLessThanOrEqual(Number.EPSILON);
  expect(error).toBeGreaterThan(Number.EPSILON / 2);
  expect(error).toBeLessThan(1e-14);
});

test("nothing is extrapolated, cut short or lost to cancellation", () => {
  const options = { end: 5000, tolerance: 0.1, acceleration: "levin", tail: () => 0 } as const;
  expect(sumSeries((j) => (j === 5000 ? 1 : 2 ** -j), options).value).toBe(3);
  expect(sumSeries((j) => [1e100, 1, -1e100][j], { end: 2 }).value).toBe(1);
});

test("the error covers terms from a running product", () => {
  let term = 1;
  const ratio = 1 - 2 ** -20;
  const { value, error } = sumSeries(() => (term *= ratio), { start: 1, end: 100_000 });
  expect(Math.abs(value + (2 ** 20 - 1) * Math.expm1(100_000 * Math.log1p(-(2 ** -20))))).toBeLessThan(error);
});

test("an empty range is 0, and an infinite end is the whole series", () => {
  expect(sumSeries(() => NaN, { start: 5, end: -3 })).toEqual({ value: 0, error: 0, evaluations: 0 });
  expect(sumSeries((j) => 2 ** -j, { end: Infinity })).toEqual(sumSeries((j) => 2 ** -j));
});

test("a power series with an end is a polynomial, and a limit has no end", () => {
  expect(powerSeries(() => 1, 2, { start: 1, end: 10 }).value).toBe(2046);
  expect(powerSeries((j) => j + 3, 0, { end: 4 }).value).toBe(3);
  expect(() => limit((n) => 1 / n, { end: 3 } as never)).toThrow(/unknown option "end"/);
});

test("onStep sees every partial sum", () => {
  const seen: number[] = [];
  sumSeries((j) => j, { start: 1, end: 4, onStep: ({ value }) => seen.push(value) });
  expect(seen).toEqual([1, 3, 6, 10]);
});

test.each([NaN, Infinity])("a term of %d is refused, even after the sum has settled", (bad) => {
  const call = () => sumSeries((j) => (j === 900 ? bad : 2 ** -j), { end: 1000 });
  expect(call).toThrow(ConvergenceError);
  expect(call).toThrow(`term(900) is ${bad}`);
});

test("a bad or oversized end is refused before any term", () => {
  const term = () => expect.fail("a term was asked for");
  for (const end of [NaN, 1.5, -Infinity, 1e8, 1e300]) expect(() => sumSeries(term, { end })).toThrow(RangeError);
  expect(() => sumSeries(term, { end: 10, maxEvaluations: 10 })).toThrow(/end must be at most 9/);
  expect(() => sumSeries(term, { end: "3" as never })).toThrow(TypeError);
});
