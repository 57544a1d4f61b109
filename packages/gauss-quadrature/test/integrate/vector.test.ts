import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ConvergenceError, type Estimate, integrate, integrateVector } from "../../src";
import { vectorProblems } from "./weighted-problems";

const { abs, exp, log, max, sqrt } = Math;

function expectCovered({ value, error }, exact) {
  expect(value).toHaveLength(exact.length);
  expect(max(...exact.map((v, i) => abs(v - value[i])))).toBeLessThanOrEqual(error);
  expect(error).toBeLessThanOrEqual(1e-10 * (max(...exact.map(abs)) || 1));
}

function refusalOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof ConvergenceError) return error as ConvergenceError<Float64Array>;
    throw error;
  }
  return expect.unreachable();
}

describe("integrateVector", () => {
  it.each(vectorProblems)("holds to the closed form of $name", ({ f, a, b, exact }) => {
    if (exact.some(Number.isNaN)) expect(() => integrateVector(f, a, b)).toThrow(/component 1.*diverge/);
    else expectCovered(integrateVector(f, a, b), exact);
  });

  it("integrates any mixture of sizes and powers", () => {
    const component = fc.tuple(fc.integer({ min: -100, max: 100 }), fc.integer({ min: -14, max: 40 }));
    const property = fc.property(fc.array(component, { minLength: 1, maxLength: 6 }), (terms) => {
      const result = integrateVector((x) => terms.map(([e, p]) => 2 ** e * x ** (p / 16)), 0, 1);
      expectCovered(
        result,
        terms.map(([e, p]) => 2 ** e / (p / 16 + 1)),
      );
    });
    fc.assert(property, { seed: 14, numRuns: 100 });
  });

  it("calls f once for all components, and lets it reuse its array", () => {
    const out = new Float64Array(3);
    let calls = 0;
    const result = integrateVector((x) => (calls++, out.set([log(x), 0, 2 * log(x)]), out), 0, 1);
    expectCovered(result, [-1, 0, -2]);
    expect(result.evaluations).toBe(calls);
    expect(calls).toBeLessThanOrEqual(1.2 * integrate(log, 0, 1).evaluations);
  });

  it("finds a component that only the samples of another touch", () => {
    const f = (x) => [abs(x - 0.3) < 0.001 ? 1 : 0, abs(x - 0.3)];
    expectCovered(integrateVector(f, 0, 1), [0.002, 0.29]);
  });

  it("takes points, empty ranges, empty vectors and zeros", () => {
    const peak = (x) => [exp(-((x - 1e9) ** 2))];
    expect(integrateVector(peak, 0, Infinity, { points: [1e9] }).value[0]).toBeCloseTo(sqrt(Math.PI), 9);
    expect(integrateVector((x) => [x, x], 1, 1).value).toEqual(new Float64Array(2));
    expect(integrateVector(() => [], 0, Infinity).value).toEqual(new Float64Array(0));
    expectCovered(
      integrateVector(() => [0, 0], 0, 1),
      [0, 0],
    );
  });

  it("gives copies to onStep and best", () => {
    const steps: Estimate<Float64Array>[] = [];
    const onStep = (step) => void (steps.push(step), step.value.fill(NaN));
    expectCovered(
      integrateVector((x) => [log(x), x], 0, 1, { onStep }),
      [-1, 0.5],
    );
    expect(new Set(steps.map(({ value }) => value)).size).toBe(steps.length);
    expect(steps.length).toBeGreaterThan(1);
    const { best, message } = refusalOf(() =>
      integrateVector((x) => [x, log(x)], 0, 1, { maxEvaluations: 40, onStep }),
    );
    expect(message).toMatch(/^integrateVector: .*40 evaluations were not enough/);
    expect(best.evaluations).toBeLessThanOrEqual(40);
    expect(best.value[0]).toBeCloseTo(0.5, 14);
  });

  it("refuses NaN, and passes on what f throws", () => {
    expect(refusalOf(() => integrateVector((x) => [1, sqrt(x)], -1, 1)).message).toMatch(/component 1, f\(.*NaN/);
    expect(() => integrateVector(() => [integrate((y) => 1 / y, 0, 1).value], 0, 1)).toThrow(/^integrate: /);
  });

  it.each([
    [(x) => (x < 0.5 ? [1] : [1, 2]), RangeError],
    [(x) => (x < 0.5 ? [] : [1]), RangeError],
    [() => ({ length: 100_001 }), RangeError],
    [() => 1, TypeError],
    [() => [1, "2"], TypeError],
  ])("rejects the result of %s", (f, type) => {
    expect(() => integrateVector(f as never, 0, 1)).toThrow(type);
    expect(() => integrateVector(f as never, 0, 1)).toThrow(/^integrateVector: f\(/);
  });

  it("names itself for a bad argument", () => {
    expect(() => integrateVector(() => [1], NaN, 1)).toThrow(/^integrateVector: a /);
    expect(() => integrateVector(() => [1], 0, 1, { points: [2] })).toThrow(/^integrateVector: points/);
    expect(() => integrateVector(() => [1], 0, 1, { weight: { cos: 1 } } as never)).toThrow(TypeError);
  });
});
