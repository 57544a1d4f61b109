// What all of the solvers promise alike.
import { describe, expect, test } from "vitest";
import { ConvergenceError, euclideanDistance, findRoot, fixedPoint, iterate, newton } from "../src";
import { failureOf } from "./support";

const through = (f, wrap) => (typeof f === "function" ? wrap : f);

// Each solves x = cos x by way of a given cosine.
const solvers = {
  findRoot: (cos, options?) =>
    findRoot(
      through(cos, (x) => cos(x) - x),
      0,
      1,
      options,
    ),
  newton: (cos, options?) =>
    newton(
      through(cos, (x) => cos(x) - x),
      (x) => -Math.sin(x) - 1,
      0,
      options,
    ),
  iterate: (cos, options?) => iterate(cos, 1, { distance: (a, b) => Math.abs(a - b), ...options }),
  "fixedPoint, scalar": (cos, options?) => fixedPoint(cos, 1, options),
  "fixedPoint, plain": (cos, options?) => fixedPoint(cos, 1, { acceleration: "none", ...options }),
  "fixedPoint, vector": (cos, options?) =>
    fixedPoint(
      through(cos, ([x, y]) => [cos(y), x]),
      [1, 0],
      options,
    ),
  "fixedPoint, Anderson": (cos, options?) =>
    fixedPoint(
      through(cos, ([x, y]) => [cos(y), x]),
      [1, 0],
      { acceleration: "anderson", ...options },
    ),
};

describe.each(Object.entries(solvers))("%s", (_, solve) => {
  const { evaluations: needed } = solve(Math.cos);

  test("counts every call, and never exceeds maxEvaluations", () => {
    for (let maxEvaluations = 1; maxEvaluations <= 2 * needed + 30; maxEvaluations++) {
      let calls = 0;
      let estimate;
      try {
        estimate = solve((x) => (calls++, Math.cos(x)), { maxEvaluations });
      } catch (error) {
        expect(error.message).toMatch(/maxEvaluations/);
        estimate = error.best;
      }
      expect(estimate.evaluations).toBe(calls);
      expect(calls).toBeLessThanOrEqual(maxEvaluations);
    }
    expect(failureOf(() => solve(Math.cos, { maxEvaluations: 2 })).best.error).toBeGreaterThan(0.01);
  });

  test("onStep ends with the result", () => {
    const steps = [];
    const result = solve(Math.cos, { onStep: (step) => steps.push(step) });
    expect(steps.length).toBeGreaterThan(3);
    expect(steps.at(-1)).toMatchObject({ value: result.value, error: result.error });
    expect(steps.every((step, i) => i === 0 || step.evaluations >= steps[i - 1].evaluations)).toBe(true);
  });

  test("an exception passes through from any call, even a ConvergenceError", () => {
    const exception = new ConvergenceError("from an inner solver", { value: 0, error: 1, evaluations: 1 });
    for (let failing = 1; failing <= needed; failing++) {
      let calls = 0;
      const cos = (x) => {
        if (++calls === failing) throw exception;
        return Math.cos(x);
      };
      expect(failureOf(() => solve(cos))).toBe(exception);
    }
  });

  test("NaN from the first call ends it", () => {
    expect(failureOf(() => solve(() => NaN)).best.evaluations).toBe(1);
  });

  test("a tolerance of 0 goes as far as rounding allows", () => {
    expect(solve(Math.cos, { tolerance: 0 }).error).toBeLessThan(1e-13);
  });

  test("misuse is named", () => {
    expect(() => solve(1)).toThrow(/must be a function/);
    expect(() => solve(Math.cos, { tolerance: -1 })).toThrow(RangeError);
    expect(() => solve(Math.cos, { tol: 1 })).toThrow(/unknown option "tol"/);
  });
});

test("an async function is told that it returned a Promise", () => {
  const later = async (x) => x;
  const calls = [
    () => findRoot(later, -1, 1),
    () => newton(later, () => 1, 1),
    () => newton(Math.sin, later, 1),
    () => fixedPoint(later, 1),
    () => fixedPoint(later, [1, 2]),
    () => iterate(later, 1, { distance: (a, b) => Math.abs(a - b) }),
    () => iterate(Math.cos, 1, { distance: later }),
    () => iterate(Math.cos, 1, { distance: (a, b) => Math.abs(a - b), magnitude: later }),
  ];
  for (const call of calls) expect(call).toThrow(/but got a Promise/);
});

test("calls may be nested", () => {
  const squareRoot = (c) => findRoot((x) => x * x - c, 0, 10).value;
  const cubeRoot = (c) =>
    newton(
      (x) => x ** 3 - c,
      (x) => 3 * x * x,
      1,
    ).value;
  expect(findRoot((c) => squareRoot(cubeRoot(c)) - 2, 1, 100).value).toBeCloseTo(64, 11);
  expect(fixedPoint((x) => squareRoot(x + 1), 1).value).toBeCloseTo((1 + Math.sqrt(5)) / 2, 11);
});

describe("euclideanDistance", () => {
  test.each([1, 2 ** 600, 2 ** -600, 2 ** -1074])("is exact for a 3-4-5 triangle at scale %d", (s) => {
    expect(euclideanDistance([s, 2 * s], Float64Array.of(4 * s, 6 * s))).toBe(5 * s);
  });

  test("special values", () => {
    expect(euclideanDistance([], [])).toBe(0);
    expect(euclideanDistance([Infinity, 1], [0, 0])).toBe(Infinity);
    expect(euclideanDistance([NaN, 1], [0, 0])).toBe(NaN);
  });

  test("misuse is named", () => {
    expect(() => euclideanDistance([1], [1, 2])).toThrow(RangeError);
    expect(() => euclideanDistance(1, 2)).toThrow(TypeError);
    expect(() => euclideanDistance([1], ["2"])).toThrow(/b\[0\] must be a number/);
  });
});
