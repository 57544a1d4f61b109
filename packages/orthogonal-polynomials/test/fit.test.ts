import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { approximate } from "../src";
import { fit } from "../src/approximation/fit";

const range = (length, f = (i) => i) => Array.from({ length }, (_, i) => f(i));

describe("fit", () => {
  test("a straight line has the textbook slope and residual", () => {
    const line = fit(Object.freeze([2023, 2020, 2022, 2021]), Object.freeze([6, 1, 2, 3]), 1);
    expect(line.derivative().evaluate(2021)).toBeCloseTo(1.4, 14);
    expect(line.evaluate(2021.5)).toBeCloseTo(3, 14);
    expect(line.error).toBeCloseTo(Math.sqrt(4.2 / 4), 14);
    expect(line.evaluate(2024)).toBeNaN();
  });

  test("the weighted residuals are orthogonal to every power, at any offset and scale", () => {
    const points = fc.array(fc.tuple(fc.nat(64), fc.integer({ min: -99, max: 99 }), fc.nat(9)), { maxLength: 60 });
    const scale = fc.constantFrom(1, 2 ** -900, 2 ** 900);
    const offset = fc.constantFrom(0, 2000, -1.7e12);
    const property = fc.property(points, fc.nat(4), offset, scale, scale, (random, degree, start, unit, size) => {
      const all = [...random, ...range(5, (i) => [16 * i, i * i, 1])];
      const xs = all.map(([i]) => (start + i) * unit);
      const ys = all.map(([, y]) => y * size);
      const p = fit(xs, ys, degree, { weights: all.map(([, , w]) => w * unit) });
      const residuals = all.map(([, y], j) => y - p.evaluate(xs[j]) / size);
      const mean = (f) =>
        all.reduce((sum, [i, , w], j) => sum + w * f(residuals[j], i / 64), 0) /
        all.reduce((sum, [, , w]) => sum + w, 0);
      for (let k = 0; k <= degree; k++) expect(mean((r, t) => r * t ** k)).toBeCloseTo(0, 12);
      expect(p.error / size).toBeCloseTo(Math.sqrt(mean((r) => r * r)), 12);
    });
    fc.assert(property, { seed: 14, numRuns: 200 });
  });

  test("rounding does not grow with the number of points", () => {
    const xs = new Float64Array(2 ** 18).map((_, i) => 1.7e12 + i);
    const cubic = fit(
      xs,
      xs.map((_, i) => (i / 2 ** 18) ** 3),
      5,
    );
    expect(cubic.error).toBeLessThan(1e-15);
    expect(cubic.evaluate(1.7e12 + 2 ** 17)).toBeCloseTo(1 / 8, 14);
  });

  test("a point of weight 0 changes nothing, and a heavy one is met", () => {
    const masked = fit([0, 1, 2, 1e9], [1, 3, 5, 1e300], 1, { weights: [1, 1, 1, 0] });
    expect(masked.coefficients).toEqual(fit([0, 1, 2], [1, 3, 5], 1).coefficients);
    expect(masked.evaluate(10)).toBeCloseTo(21, 13);
    // Through the origin, the slope is Σ xy / Σ x².
    const pinned = fit([1, 2, 0, 3], [2, 3, 0, 7], 1, { weights: [1, 1, 1e60, 1] });
    expect(pinned.evaluate(1)).toBeCloseTo(29 / 14, 14);
  });

  test("one x gives a constant on an interval of one point", () => {
    const p = fit([4, 4], [1, 2], 0);
    expect([p.evaluate(4), p.error, p.integral(), p.derivative().evaluate(4)]).toEqual([1.5, 0.5, 0, 0]);
    expect(fit([3], [7], 0).minimum()).toEqual({ x: 3, value: 7 });
  });

  test("the highest degree interpolates, and one that doubles cannot hold still beats a lower degree", () => {
    const noise = (n) => range(n, (i) => Math.sin(i * i));
    expect(fit(range(12), noise(12), 11).error).toBeLessThan(1e-14);
    expect(fit(range(100), noise(100), 99).error).toBeLessThan(fit(range(100), noise(100), 50).error);
  });

  test("its roots are the polynomial's", () => {
    const roots = fit(
      range(6),
      range(6, (x) => (x - 1.5) ** 2 * (x - 4.25)),
      3,
    ).roots();
    expect([...roots]).toEqual([expect.closeTo(1.5, 12), expect.closeTo(4.25, 12)]);
  });

  test.each([
    [() => fit(3, [1], 0), TypeError, "fit: xs must be an array"],
    [() => fit([1, 2], [1, "2"], 0), TypeError, "ys[1]"],
    [() => fit([1], [1]), TypeError, "degree"],
    [() => fit([1], [1], 0, { weight: [1] }), TypeError, "unknown option"],
    [() => fit([1], [1], 0, { weights: null }), TypeError, "weights"],
    [() => fit([], [], 0), RangeError, "xs must be of length 1 or more"],
    [() => fit([1, 2], [1], 0), RangeError, "ys must be of length 2"],
    [() => fit([1], [1], 0, { weights: [1, 1] }), RangeError, "weights must be of length 1"],
    [() => fit([1, NaN], [1, 2], 0), RangeError, "xs[1] must be finite"],
    [() => fit([1, 2], [Infinity, 2], 0), RangeError, "ys[0] must be finite"],
    [() => fit([1, 2], [1, 2], 0, { weights: [1, -1] }), RangeError, "weights[1]"],
    [() => fit([1, 2], [1, 2], 0, { weights: [0, 0] }), RangeError, "weights must be above 0"],
    [() => fit([0, 1, 1], [1, 2, 3], 2), RangeError, "degree must be less than 2"],
    [() => fit([0, 1], [1, 2], 1, { weights: [1, 0] }), RangeError, "degree must be less than 1"],
    [() => fit([1], [1], 2001), RangeError, "degree must be an integer from 0 to 2000"],
    [() => fit({ length: 1e9 }, [], 1), RangeError, "xs must be no longer than"],
    [() => fit(range(1e5), range(1e5), 1000), RangeError, "degree must be at most 999"],
  ])("%s throws", (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });
});

describe("extrema", () => {
  test("inside, at the ends and of a constant", () => {
    const hump = approximate((x) => x * Math.exp(-x), 0, 9);
    expect(hump.maximum()).toEqual({ x: expect.closeTo(1, 12), value: expect.closeTo(1 / Math.E, 15) });
    expect(hump.minimum().x).toBe(0);
    expect(hump.derivative().minimum().x).toBeCloseTo(2, 10);
    expect(hump.antiderivative().maximum().x).toBe(9);
    expect(approximate(Math.cos, 0, 1).maximum().x).toBe(0);
    expect(approximate(() => 3, 1, 2).maximum()).toEqual({ x: 1, value: 3 });
  });

  test("the highest of hundreds of peaks", () => {
    const property = fc.property(fc.integer({ min: -90, max: 90 }), (hundredths) => {
      const centre = hundredths / 100;
      const waves = approximate((x) => Math.cos(700 * (x - centre)) - (x - centre) ** 2 / 100, -1, 1);
      expect(waves.maximum()).toEqual({ x: expect.closeTo(centre, 12), value: expect.closeTo(1, 12) });
    });
    fc.assert(property, { seed: 14, numRuns: 5 });
  });
});

test.each([undefined, 1e-3, 1e-9])("error covers the true error at tolerance %s", (tolerance) => {
  const f = (x) => 1 / (1 + x * x);
  const p = approximate(f, -5, 5, { tolerance });
  expect(p.error).toBeLessThan(tolerance ?? 1e-13);
  const pairs = [
    [p, f],
    [p.derivative(), (x) => -2 * x * f(x) ** 2],
    [p.antiderivative(), (x) => Math.atan(x) + Math.atan(5)],
  ];
  for (const [series, exact] of pairs) {
    const misses = range(501, (i) => Math.abs(series.evaluate(i / 50 - 5) - exact(i / 50 - 5)));
    expect(Math.max(...misses)).toBeLessThanOrEqual(series.error);
  }
});
