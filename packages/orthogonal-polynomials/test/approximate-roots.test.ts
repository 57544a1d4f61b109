import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { approximate, ConvergenceError } from "../src";
import { between } from "./families";

const { abs, cos, cosh, exp, LN2, PI, sin, sqrt, tanh } = Math;
const range = (count, at) => Array.from({ length: count }, (_, i) => at(i));

function expectRoots(roots, expected, limit) {
  expect(roots).toHaveLength(expected.length);
  expect(Math.max(0, ...expected.map((x, i) => abs(roots[i] - x)))).toBeLessThanOrEqual(limit);
}

describe("where f is small beside its largest value", () => {
  test.each([
    [(x) => exp(x) - 2, 0, 40, [LN2], 1e-11],
    [(x) => exp(x) - 2, 0, 20, [LN2], 1e-11],
    [(x) => exp(x) - 2, -700, 700, [LN2], 1e-11],
    [(x) => cos(x) * cosh(x), 0, 100, range(32, (i) => (i + 0.5) * PI), 1e-10],
    [(x) => exp(-x * x) * sin(5 * x), 0.1, 20, range(31, (i) => ((i + 1) * PI) / 5), 1e-10],
    [(x) => exp(-x) * sin(x * x), 1, 60, range(1145, (i) => sqrt((i + 1) * PI)), 1e-10],
    [(x) => (x - 1) * (x - 1.01) * exp(10 * x), 0, 30, [1, 1.01], 1e-10],
    [(x) => (x - 5) ** 2 * exp(10 * x), 0, 30, [5], 1e-7],
    [(x) => x ** 30 - 1e-30, 0, 10, [0.1], 1e-12],
    [(x) => x * x - 1e-40, -1, 1, [-1e-20, 1e-20], 1e-30],
    [(x) => x * x + 1e-40, -1, 1, [], 0],
    [(x) => exp(-x * x) + exp(-((x - 12) ** 2)), -3, 15, [], 0],
    [(x) => exp(-x * x), -6, 6, [], 0],
    [(x) => exp(-x * x), -100, 100, [], 0],
    [(x) => 1 - tanh(x), 0, 40, [], 0],
    [(x) => Math.log(1 + exp(-x)), 0, 72, [], 0],
    [(x) => (x + 0.6) ** 10, -1, 1, [-0.6], 1e-6],
    [(x) => exp(x) / (exp(x) + 1) ** 2, -20, 900, [], 0],
    [(x) => (((x - 4) * x + 6) * x - 4) * x + 1, 0, 3, [1], 1e-3], // (x − 1)⁴, as noise around its root
  ])("%s on [%d, %d]", (f, a, b, expected, limit) => expectRoots(approximate(f, a, b).roots(), expected, limit));

  test("roots under any exponential envelope, at any scale", () => {
    const gaps = fc.array(between(0.05, 2), { minLength: 1, maxLength: 5 });
    const property = fc.property(gaps, between(-25, 25), between(-100, 100), (steps, rate, decades) => {
      const unit = 10 ** decades;
      const roots = steps.map((_, i) => steps.slice(0, i + 1).reduce((sum, step) => sum + step));
      const f = (x) => roots.reduce((product, root) => product * (x / unit - root), exp((rate * x) / unit));
      expectRoots(
        approximate(f, 0, 11 * unit)
          .roots()
          .map((x) => x / unit),
        roots,
        1e-9,
      );
    });
    fc.assert(property, { seed: 20, numRuns: 40 });
  });

  test("a derivative and an antiderivative are resolved too", () => {
    expectRoots(
      approximate((x) => exp(x) - 2 * x, 0, 40)
        .derivative()
        .roots(),
      [LN2],
      1e-9,
    );
    expectRoots(
      approximate((x) => (x - 1) * exp(x) + 1 - x, 0, 60)
        .antiderivative()
        .roots()
        .slice(0, 1),
      [0],
      1e-9,
    );
  });

  test("so is a fit to a loose tolerance", () => {
    expectRoots(approximate((x) => exp(x) - 2, 0, 20, { tolerance: 1e-6 }).roots(), [LN2], 1e-9);
  });

  test("double roots need no budget", () => {
    expectRoots(approximate((x) => sin(x) ** 2, 1, 10, { maxEvaluations: 140 }).roots(), [PI, 2 * PI, 3 * PI], 1e-12);
  });

  test("a budget that is too small is refused", () => {
    const fit = approximate((x) => exp(-x) * sin(x * x), 1, 200, { maxEvaluations: 9000 });
    expect(fit.roots).toThrow(ConvergenceError);
  });
});

describe("calling f again", () => {
  test("is not needed for ordinary roots", () => {
    let calls = 0;
    const fit = approximate((x) => (calls++, sin(x)), 0, 10 * PI);
    const before = calls;
    expect(fit.roots()).toHaveLength(11);
    expect(calls).toBe(before);
  });

  test.each([() => 7, () => JSON.parse("closed")])("is left out once f has changed to %s", (later) => {
    let f = (x) => (x - 0.3) ** 2;
    const fit = approximate((x) => f(x), -1, 1);
    f = later;
    expectRoots(fit.roots(), [0.3], 1e-14);
  });
});

test("a series of degree 10,000", () => {
  const roots = approximate((x) => sin(1e4 * x), -1, 1).roots();
  expectRoots(
    roots,
    range(6367, (i) => ((i - 3183) * PI) / 1e4),
    1e-15,
  );
});

describe("a formula that fails", () => {
  // Si(10), from mpmath.
  const SINE_INTEGRAL = 1.658347594218874;

  test.each([
    [(x) => sin(x) / x, 0, 10, SINE_INTEGRAL],
    [(x) => sin(x) / x, -10, 10, 2 * SINE_INTEGRAL],
    [(x) => (1e300 * sin(x * 1e-5)) / x, 0, 1e6, 1e300 * SINE_INTEGRAL],
    [(x) => (x * x * x - x) / (x * (x - 1) * (x + 1)), -1, 1, 2],
    [(x) => sin(PI * (x - 1)) / (x - 1), 1, 1 + 10 / PI, SINE_INTEGRAL],
    [(x) => exp(40 * (x - 5)) / (exp(40 * (x - 5)) + 1) ** 2, 0, 30, 1 / 40],
  ])("%s on [%d, %d] is fitted", (f, a, b, integral) => {
    expect(approximate(f, a, b).integral() / integral).toBeCloseTo(1, 13);
  });

  test("may be noisy around that point", () => {
    expect(approximate((x) => (1 - cos(x)) / (x * x), 0, 3).evaluate(0)).toBeCloseTo(0.5, 9);
  });

  test("gets its limit at the lone point", () => {
    expect(approximate((x) => x / Math.expm1(x), 0, 5).evaluate(0)).toBeCloseTo(1, 14);
  });

  test.each([
    [(x) => 1 / x, 0, 1, "f(0) is Infinity"],
    [(x) => x / abs(x), -1, 1, "f(0) is NaN"],
    [sqrt, -1, 1, "is NaN"],
    [() => NaN, 0, 1, "is NaN"],
  ])("%s on [%d, %d] is refused", (f, a, b, message) => {
    expect(() => approximate(f, a, b)).toThrow(message);
  });
});
