import { ConvergenceError } from "@lemniscate/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyRule } from "../src/apply-rule";
import { familyFromWeight } from "../src/from-weight/family-from-weight";
import { gaussRule } from "../src/rules/family";

const { PI, abs, exp, log, sqrt } = Math;
type Weight = (x: number) => number;
/** αₖ and βₖ₊₁ of the Jacobi matrix, from DLMF §18.9. */
type Entries = (k: number) => [number, number];

const jacobi =
  (p: number, q: number, centre = 0, half = 1): Entries =>
  (k) => {
    const [n, s] = [k + 1, 2 * k + p + q];
    const alpha = k === 0 ? (q - p) / (s + 2) : (q * q - p * p) / (s * (s + 2));
    const square = (4 * n * (n + p) * (n + q) * (k === 0 ? 1 : (n + p + q) / (s + 1))) / ((s + 2) ** 2 * (s + 3));
    return [centre + half * alpha, half * sqrt(square)];
  };
const laguerre =
  (p: number, scale = 1): Entries =>
  (k) => [scale * (2 * k + p + 1), scale * sqrt((k + 1) * (k + 1 + p))];
const normal =
  (mean: number, sigma: number): Entries =>
  (k) => [mean, sigma * sqrt(k + 1)];
const bell =
  (mean: number, sigma: number): Weight =>
  (x) =>
    exp(-(((x - mean) / sigma) ** 2) / 2);

function distance(weight: Weight, a: number, b: number, degree: number, entries: Entries): number {
  const { A, B, c0, c1, c2 } = familyFromWeight(weight, a, b, degree).recurrence;
  let worst = 0;
  for (let k = 0; k < degree; k++) {
    const [alpha, beta] = entries(k);
    const [slope, offset] = k === 0 ? [c1 / c0, c2 / c0] : [A(k + 1), B(k + 1)];
    worst = Math.max(worst, abs(slope * beta - 1), abs(-offset / slope - alpha) / (abs(alpha) + beta));
  }
  return worst;
}

describe("familyFromWeight", () => {
  it.each<[string, Weight, number, number, Entries, number]>([
    ["Legendre", () => 1, -1, 1, jacobi(0, 0), 1e-14],
    ["Chebyshev", (x) => 1 / sqrt(1 - x * x), -1, 1, jacobi(-0.5, -0.5), 1e-11],
    ["Jacobi", (x) => (5 - x) ** -0.9 * (x - 2) ** 0.3, 2, 5, jacobi(-0.9, 0.3, 3.5, 1.5), 1e-11],
    ["x^−0.99", (x) => x ** -0.99, 0, 1, jacobi(0, -0.99, 0.5, 0.5), 1e-12],
    ["a range far from 0", () => 1, 1e6, 1e6 + 2, jacobi(0, 0, 1e6 + 1), 1e6 * Number.EPSILON],
    ["two jumps", (x) => (x > 0.3 && x < 0.7 ? 1 : 0), 0, 1, jacobi(0, 0, 0.5, 0.2), 1e-12],
    ["Laguerre", (x) => exp(-x) / sqrt(x), 0, Infinity, laguerre(-0.5), 1e-13],
    ["NaN far out", (x) => x ** 20 * exp(-x), 0, Infinity, laguerre(20), 1e-13],
    ["a tiny scale", (x) => exp(-x * 1e30), 0, Infinity, laguerre(0, 1e-30), 1e-13],
    ["a huge scale", (x) => exp(-x / 1e30), 0, Infinity, laguerre(0, 1e30), 1e-13],
    ["Hermite", bell(0, 1), -Infinity, Infinity, normal(0, 1), 1e-14],
    ["a distant bell", bell(5000, 1), -Infinity, Infinity, normal(5000, 1), 1e-12],
    ["a narrow bell", bell(0.3, 1e-5), 0, 1, normal(0.3, 1e-5), 1e-11],
    [
      "the logistic density",
      (x) => exp(x) / (1 + exp(x)) ** 2,
      -Infinity,
      Infinity,
      (k) => [0, (PI * (k + 1) ** 2) / sqrt(4 * (k + 1) ** 2 - 1)],
      1e-13,
    ],
  ])("has the known recurrence for %s", (name, weight, a, b, entries, limit) => {
    // The logistic formula overflows at 355, which degree 100 would need.
    expect(distance(weight, a, b, name.includes("logistic") ? 60 : 100, entries)).toBeLessThan(limit);
  });

  it("has Jacobi's recurrence for any exponents", () => {
    const exponent = fc.double({ min: -0.9, max: 6, noNaN: true });
    const holds = (p: number, q: number) =>
      distance((x) => (1 - x) ** p * (1 + x) ** q, -1, 1, 12, jacobi(p, q)) < 1e-12;
    fc.assert(fc.property(exponent, exponent, holds), { seed: 1, numRuns: 10 });
  });

  it.each<[string, Weight, number, number, (k: number) => number]>([
    ["−log x", (x) => -log(x), 0, 1, (k) => 1 / (k + 1) ** 2],
    ["a logarithm and a power at 1", (x) => -log(x - 1) / sqrt(x - 1), 1, 2, (k) => 1 / (k + 0.5) ** 2],
    [
      "a kink",
      (x) => abs(x - 0.3),
      0,
      1,
      (k) => 1 / (k + 2) - 0.3 / (k + 1) + (2 * 0.3 ** (k + 2)) / (k + 1) / (k + 2),
    ],
  ])("gives rules with the moments of %s", (_, weight, a, b, moment) => {
    const rule = gaussRule(familyFromWeight(weight, a, b, 40), 40);
    for (const k of [0, 1, 20, 79]) expect(applyRule(rule, (x) => (x - a) ** k) / moment(k)).toBeCloseTo(1, 11);
  });

  it("is orthonormal and exactly symmetric, and stops at its degree", () => {
    const family = familyFromWeight((x) => exp(-(x ** 4)), -Infinity, Infinity, 9);
    expect(family.norm(9)).toBeCloseTo(1, 14);
    expect(gaussRule(family, 9).nodes[4]).toBe(0);
    expect(() => gaussRule(family, 10)).toThrow(/n must be at most 9/);
    expect(() => family.evaluate(10, 0)).toThrow(RangeError);
    expect(() => family.sum(new Float64Array(11), 0)).toThrow(RangeError);
  });

  it("goes as far as the moments exist", () => {
    const student: Weight = (x) => (1 + x * x) ** -4;
    expect(applyRule(gaussRule(familyFromWeight(student, -Infinity, Infinity, 3), 3), (x) => x * x)).toBeCloseTo(
      PI / 16,
      13,
    );
    expect(() => familyFromWeight(student, -Infinity, Infinity, 4)).toThrow(/no moments/);
  });

  it.each<[Weight, number, number, number, RegExp]>([
    [(x) => x, -1, 1, 5, /must be positive or 0/],
    [sqrt, -1, 1, 5, /must be finite, but got NaN/],
    [() => NaN, 0, 1, 5, /must be finite, but got NaN/],
    [() => 0, 0, 1, 5, /0 at every sample/],
    [() => 1, 0, Infinity, 5, /no moments/],
    [(x) => exp(-x), 0, Infinity, 200, /underflow/],
    [() => 1, 1, 0, 5, /b must be greater/],
    [() => 1, NaN, 0, 5, /a must be/],
    [() => 1, 0, 1, 10000, /degree must be/],
  ])("refuses a bad weight or argument: %#", (weight, a, b, degree, message) => {
    expect(() => familyFromWeight(weight, a, b, degree)).toThrow(message);
  });

  it("refuses a weight without an integral", () => {
    expect(() => familyFromWeight((x) => 1 / (1 - x), 0, 1, 5)).toThrow(ConvergenceError);
    expect(() => familyFromWeight((x) => 1 / x, 0, 1, 5)).toThrow(ConvergenceError);
  });
});
