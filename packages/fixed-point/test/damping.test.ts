import fc from "fast-check";
import { expect, test } from "vitest";
import { euclideanDistance, fixedPoint, iterate } from "../src";
import { between, decades, failureOf, SEEDED } from "./support";

const FEW = { ...SEEDED, numRuns: 30 };

function expectLimit(g, start, limit, options?) {
  const { value, error } = fixedPoint(g, start, options);
  expect(euclideanDistance(value, limit)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(1e-8);
}

test("two switches that inhibit each other settle on the diagonal", () => {
  const off = (x) => 1 / (1 + Math.exp(40 * x - 3));
  // The root of x = off(x), from mpmath.
  expectLimit(([x, y]) => [off(y), off(x)], [0.5, 0.5], [0.12390011076542459, 0.12390011076542459]);
});

test.each(["auto", "aitken", "anderson"])("%s solves steep maps that saturate or overflow", (acceleration) => {
  const shape = fc.constantFrom(Math.tanh, Math.sinh, (x) => Math.max(-1, Math.min(1, x)));
  const property = fc.property(shape, decades(0.2, 4), between(-2, 2), (h, slope, start) => {
    const g = ([x, y]) => [1 - slope * h(x - 1 + (y - 2) / 4), 2 - (slope / 3) * h(y - 2 + (x - 1) / 4)];
    expectLimit(g, [start, 0], [1, 2], { acceleration });
  });
  fc.assert(property, FEW);
});

test("an overshoot out of the domain is damped", () => {
  const property = fc.property(decades(0.2, 2), between(2, 9), (slope, start) => {
    const g = (v) => v.map((x) => 1 - slope * Math.log(x));
    expectLimit(g, [start], [1]);
    expectLimit(g, [start, 0.5], [1, 1]);
  });
  fc.assert(property, FEW);
});

test("a jump over the diagonal is no fixed point, however short the damped steps across it", () => {
  const property = fc.property(decades(-4, 0), decades(-12, -6), (jump, tolerance) => {
    const g = (v) => v.map((x) => 1 - (x - 1) / 2 + (x < 1 ? jump : -jump));
    failureOf(() => fixedPoint(g, [0, 3], { tolerance, maxEvaluations: 10_000 }));
  });
  fc.assert(property, { ...SEEDED, numRuns: 10 });
});

test("best is where the orbit came nearest to settling, not where it overflowed", () => {
  const g = (x) => x * x + 0.2501;
  for (const solve of [() => fixedPoint(g, 0), () => iterate(g, 0, { distance: (a, b) => Math.abs(a - b) })]) {
    const { message, best } = failureOf(solve);
    expect(message).toMatch(/diverged/);
    expect(best.value).toBeCloseTo(0.5, 1);
    expect(best.error).toBe(Infinity);
  }
  expect(failureOf(() => iterate(Math.log, 10, { distance: (a, b) => Math.abs(a - b) })).message).not.toMatch(
    /diverge/,
  );
});
