import fc from "fast-check";
import { expect, test } from "vitest";
import { DD_PI, scaled, wide } from "../src";

const settings = { seed: 1, numRuns: 300 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0);
const number = fc.tuple(finite, fc.integer({ min: -5000, max: 5000 })).map(([hi, n]) => scaled({ hi, lo: 0 }, n));
const relativeGap = (a, b) => Math.abs(a.minus(b).over(b).toNumber());

test("every double comes back unchanged", () => {
  fc.assert(
    fc.property(fc.double(), (x) => Object.is(wide(x).toNumber(), x)),
    settings,
  );
});

test("sums, products and comparisons agree with those of doubles", () => {
  const normal = (x) => Math.abs(x) > 1e-307;
  fc.assert(
    fc.property(finite, finite, (a, b) => {
      expect(wide(a).plus(b).toNumber()).toBe(a + b);
      if (normal(a * b)) expect(wide(a).times(b).toNumber()).toBe(a * b);
      expect(wide(a).exceeds(b)).toBe(a > b);
      expect(wide(a).sign()).toBe(Math.sign(a));
    }),
    settings,
  );
});

test("inverse operations agree to 30 digits far outside the range of doubles", () => {
  fc.assert(
    fc.property(number, number, (a, b) => {
      expect(relativeGap(a.over(b).times(b), a)).toBeLessThan(1e-30);
      expect(relativeGap(a.abs().sqrt().squared(), a.abs())).toBeLessThan(1e-30);
    }),
    settings,
  );
});

test("a zero with a large exponent does not swallow a small term", () => {
  const zero = wide(1e300).squared().times(0);
  expect(zero.plus(1e-300).toNumber()).toBe(1e-300);
  expect(wide(1e-300).plus(zero).toNumber()).toBe(1e-300);
});

test("an exponent may pass 32 bits", () => {
  const root = scaled({ hi: 4.5, lo: 0 }, 2 ** 40 + 1).sqrt();
  expect([root.hi, root.exponent]).toEqual([3, 2 ** 39]);
});

test("the low part survives scaling", () => {
  expect(
    scaled(DD_PI, 2000)
      .times(scaled({ hi: 1, lo: 0 }, -1999))
      .toDoubleDouble(),
  ).toEqual({
    hi: 2 * DD_PI.hi,
    lo: 2 * DD_PI.lo,
  });
});

test("a polynomial takes its limit at an infinite argument", () => {
  const x = wide(-Infinity);
  expect(x.squared().times(1e-300).plus(x.times(1e300)).toNumber()).toBe(Infinity);
  expect(x.times(0).plus(3).toNumber()).toBe(3);
});

test("an operation without a value gives NaN", () => {
  for (const result of [wide(1).over(0), wide(-1).sqrt(), wide(NaN).plus(1e300)]) expect(result.toNumber()).toBeNaN();
});
