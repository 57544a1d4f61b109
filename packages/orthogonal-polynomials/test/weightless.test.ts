import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gegenbauer, generalizedLaguerre, jacobi, legendre } from "../src";
import { differentiated, Dyadic, horner, POWERS, rising } from "./rational";

const MAKERS = { gegenbauer, generalizedLaguerre, jacobi };
const between = (min, max) => fc.integer({ min: 0, max: 1e9 }).map((i) => min + ((max - min) * i) / 1e9);

const half = fc.integer({ min: -30, max: -2 }).map((i) => i / 2);
const nextToHalf = fc.tuple(half, fc.integer({ min: 20, max: 52 })).map(([a, bits]) => a * (1 + 2 ** -bits));
const negative = fc.oneof(half, nextToHalf, between(-40, -1));
const second = fc.oneof(negative, half, between(-1, 10), fc.constantFrom(0, 3, 7.5, 1e-300, 1e13));
const point = fc.oneof(between(-1, 1), between(-10, 50), fc.constantFrom(0, 1, -1, 1 + 2 ** -50, 1e-12, -1e9, 1e-200));
const polynomial = fc
  .record({ kind: fc.constantFrom("jacobi", ...Object.keys(MAKERS)), a: negative, b: second, n: fc.nat(24) })
  .map(({ kind, a, b, n }) => ({ kind, a, b, n, family: MAKERS[kind](a, b), powers: POWERS[kind](n, a, b) }));
const settings = { seed: 14, numRuns: 300 };

function expectNear(actual, exact, ulps = 1) {
  if (actual === exact) return;
  expect(Math.abs(actual - exact)).toBeLessThanOrEqual(ulps * (Number.EPSILON * Math.abs(exact) + Number.MIN_VALUE));
  expect(Math.abs(exact)).toBeLessThan(Infinity);
}

describe("against exact arithmetic", () => {
  test("values, derivatives and coefficients are within an ulp", () => {
    const property = fc.property(polynomial, point, ({ family, n, powers }, x) => {
      const factorial = rising(1, n);
      const value = horner(powers, x).over(factorial);
      expectNear(family.evaluate(n, x), value);
      expectNear(family.sequence(n, x)[n], value);
      expect(family.evaluateMany(n, [2, x])[1]).toBe(family.evaluate(n, x));
      expectNear(family.derivative(n, x, 2), horner(differentiated(differentiated(powers)), x).over(factorial));
      family.coefficients(n).forEach((c, j) => expectNear(c, powers[j].over(factorial)));
    });
    fc.assert(property, settings);
  });

  test("sums are within an ulp", () => {
    const property = fc.property(polynomial, point, ({ kind, a, b, family, n }, x) => {
      const coefficients = Array.from({ length: n + 1 }, (_, k) => Math.sin(k + 1));
      const terms = coefficients.map((c, k) =>
        horner(POWERS[kind](k, a, b), x)
          .times(c)
          .times(rising(k + 1, n - k)),
      );
      expectNear(
        family.sum(coefficients, x),
        terms.reduce((sum, term) => sum.plus(term), Dyadic.of(0)).over(rising(1, n)),
      );
    });
    fc.assert(property, { ...settings, numRuns: 60 });
  });

  test("the limit at infinity follows the true degree", () => {
    const property = fc.property(polynomial, fc.constantFrom(1, -1), ({ family, n, powers }, side) => {
      const degree = powers.findLastIndex(({ m }) => m !== 0n);
      const limit = degree > 0 ? Number(powers[degree].m) * side ** degree * Infinity : powers[0].over(rising(1, n));
      expectNear(family.evaluate(n, side * Infinity), limit);
      expectNear(family.sum([...new Array(n).fill(0), 1], side * Infinity), limit);
    });
    fc.assert(property, settings);
  });

  test("a step whose divisor is lost in rounding does not spoil a sequence", () => {
    // P₃ for α = −4 and β = 0 is the constant −1.
    expect(jacobi(-4, 1e-300).sequence(3, -12531459.34580648)[3]).toBe(-1);
  });
});

describe("closed forms", () => {
  test("a degree drops, or the polynomial vanishes", () => {
    // The generating function of Cₙ^(−1) is 1 − 2xt + t².
    expect([...gegenbauer(-1).sequence(4, 3)]).toEqual([1, -6, 1, 0, 0]);
    expect(gegenbauer(-500).evaluate(999, 1e300)).toBe(-1000 * 1e300);
    expect([...jacobi(-1, -1).coefficients(1)]).toEqual([0, 0]);
    expect(gegenbauer(-2).sum([5, 1, 0, -1], Infinity)).toBe(5);
  });

  test("high degrees reduce to Legendre polynomials", () => {
    const [n, x] = [20000, 0.3];
    const values = legendre.sequence(n, x);
    expectNear(gegenbauer(-0.5).evaluate(n, x), (values[n - 2] - values[n]) / (2 * n - 1), 16);
    expectNear(jacobi(0, -1).evaluate(n, x), (values[n] + values[n - 1]) / 2, 16);
  });

  test("NaN and the sign of zero", () => {
    expect([jacobi(-3, 1).evaluate(0, NaN), jacobi(-3, 1).sum([1, Infinity], 0)]).toEqual([NaN, NaN]);
    expect(gegenbauer(-2.5).evaluate(3, -0)).toBe(-0);
  });
});

test.each([
  [() => generalizedLaguerre(-2.5).roots(2), "generalizedLaguerre.roots: alpha must be greater than -1"],
  [() => gegenbauer(-1).roots(3), "gegenbauer.roots: lambda"],
  [() => jacobi(0, -1).orthonormal(2, 0), "jacobi.orthonormal: beta must be greater than -1"],
  [() => jacobi(2e12, 0).weighted(2, 0), "jacobi.weighted: alpha must be greater than -1 and at most 1e12"],
  [() => jacobi(-101, 0).evaluate(2001, 0), "n must be an integer from 0 to 2000"],
  [() => jacobi(-2, 0).sum({ length: 1e9 }, 0), "coefficients must be no longer than 1000001"],
  [() => jacobi(-2, 0).derivative(3, 0, -1), "jacobi.derivative: order"],
  [() => generalizedLaguerre(-Infinity), "alpha must be finite"],
])("%s is a RangeError", (call, message) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});
