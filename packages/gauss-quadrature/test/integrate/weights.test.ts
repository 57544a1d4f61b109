import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ConvergenceError, integrate } from "../../src";
import { weightedProblems, weightOf } from "./weighted-problems";

const { abs, cos, exp, log, sin, sqrt, PI } = Math;
const seeded = { seed: 14, numRuns: 100 };
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((k) => min + ((max - min) * k) / 1e6);

function expectCovered({ value, error }, exact, slack = 0) {
  expect(abs(value - exact)).toBeLessThanOrEqual(error + slack);
}

/** A radian next to 1 holds only 27 doubles, and the pole lies behind 160,000 waves. */
const REFUSED = [/^1\/sqrt\(1-x\^2\).* 333333333333333/, /^sin\(x\)\/x.*pole 1000000$/];

describe("integrate with a weight", () => {
  it.each([...new Set(weightedProblems.map(({ group }) => group))])("holds to mpmath: %s", (group) => {
    for (const problem of weightedProblems.filter((p) => p.group === group)) {
      const { name, f, a, b, exact } = problem;
      const run = () => integrate(f, a, b, { weight: weightOf(problem), maxEvaluations: 100_000 });
      if (Number.isNaN(exact) || REFUSED.some((pattern) => pattern.test(name))) {
        expect(run, name).toThrow(ConvergenceError);
        continue;
      }
      const { value, error } = run();
      expect(abs(value - exact), name).toBeLessThanOrEqual(error);
      expect(error, name).toBeLessThanOrEqual(Math.max(1e-10 * abs(exact), 1e-7));
    }
  });

  it("does no more work at a higher frequency", () => {
    for (const omega of [1e3, 1e9, 1e15]) {
      const work = (f, a, b) => integrate(f, a, b, { weight: { sin: omega } }).evaluations;
      expect(work(exp, 0, 1)).toBe(23);
      expect(work((x) => 1 / x, 0.01, 5)).toBeLessThan(400);
      expect(work((x) => 1 / x, 1, Infinity)).toBeLessThan(700);
    }
  });

  it("takes an f with endless waves of its own", () => {
    for (const omega of [0.5, 40, 7000.5, 1e6, 1e12]) {
      const run = (a, b) => integrate((x) => sin(x) / x, a, b, { weight: { sin: omega } });
      const exact = Math.atanh(Math.min(omega, 1 / omega));
      expectCovered(run(0, Infinity), exact);
      expectCovered(run(-Infinity, 0), -exact);
    }
  });

  it("does not pass over a distant resonance with waves that quicken", () => {
    // The real part of Γ(1/4) (−i)^(−1/4) M(1/4, 1/2, −iω²/4) / 2, from mpmath.
    for (const [omega, exact] of [
      [100, 0.135043733552598],
      [316227.7660168379, 0.0032730885747977107],
    ]) {
      try {
        expectCovered(
          integrate((x) => cos(x * x) / sqrt(x), 0, Infinity, { weight: { cos: omega } }),
          exact,
        );
      } catch (error) {
        expect(error).toBeInstanceOf(ConvergenceError);
      }
    }
  });

  it("takes a frequency of 0, and an empty range", () => {
    expect(integrate(exp, 0, 1, { weight: { cos: 0 } })).toEqual(integrate(exp, 0, 1));
    expect(integrate(exp, 0, Infinity, { weight: { sin: 0 } }).value).toBe(0);
    expect(integrate(exp, 1, 1, { weight: { cos: 2 } }).value).toBe(0);
  });

  it("gives the Laplace transforms of the sine and cosine at any scale", () => {
    const property = fc.property(between(-6, 6), between(-9, 12), (p, q) => {
      const [s, omega] = [10 ** p, 10 ** q];
      const run = (weight) => integrate((x) => exp(-s * x), 0, Infinity, { weight });
      expectCovered(run({ cos: omega }), s / (s * s + omega * omega));
      expectCovered(run({ sin: -omega }), -omega / (s * s + omega * omega));
    });
    fc.assert(property, seeded);
  });

  it("gives the Hilbert transform of a power", () => {
    const property = fc.property(between(0.1, 0.9), between(-6, 6), (p, q) => {
      const pole = 10 ** q;
      const result = integrate((x) => x ** -p, 0, Infinity, { weight: { pole } });
      expectCovered(result, (PI * pole ** -p) / Math.tan(PI * p), 1e-14 * pole ** -p);
    });
    fc.assert(property, seeded);
  });

  it("never calls f at a limit or a point, counts its calls and reports its steps", () => {
    const cases = [
      [{ cos: 50 }, (sin(12.5) + 2 * (sin(50) - sin(12.5))) / 50],
      [{ sin: 50 }, (1 - cos(12.5) + 2 * (cos(12.5) - cos(50))) / 50],
      [{ pole: 0.5 }, log(2)],
    ] as const;
    for (const [weight, exact] of cases) {
      const [places, steps] = [[] as number[], [] as unknown[]];
      const f = (x) => (places.push(x), x < 0.25 ? 1 : 2);
      const result = integrate(f, 0, 1, { weight, points: [0.5, 0.25], onStep: (step) => steps.push(step) });
      expectCovered(result, exact);
      expect(places.filter((x) => [0, 0.25, 0.5, 1].includes(x))).toEqual([]);
      expect(places).toHaveLength(result.evaluations);
      expect(steps.at(-1)).toEqual(result);
    }
  });

  it("keeps to its budget, and refuses NaN", () => {
    for (const weight of [{ cos: 9 }, { pole: 0.4 }]) {
      expect(() => integrate(log, 0, 1, { weight, maxEvaluations: 60 })).toThrow(/60 evaluations were not enough/);
      expect(() => integrate(sqrt, -1, 1, { weight })).toThrow(/is NaN/);
      expect(() => integrate((() => "1") as never, 0, 1, { weight })).toThrow(TypeError);
    }
  });

  it.each([
    [{}, TypeError],
    [{ cos: 1, sin: 1 }, TypeError],
    [{ tan: 1 }, TypeError],
    ["cos", TypeError],
    [null, TypeError],
    [{ cos: "1" }, TypeError],
    [{ cos: NaN }, RangeError],
    [{ sin: Infinity }, RangeError],
    [{ sin: 1e300 }, RangeError],
    [{ pole: NaN }, RangeError],
    [{ pole: 0 }, RangeError],
    [{ pole: 1 }, RangeError],
  ])("rejects the weight %o before calling f", (weight, type) => {
    const run = () => integrate(() => expect.unreachable(), 0, 1, { weight: weight as never });
    expect(run).toThrow(type);
    expect(run).toThrow(/^integrate: weight/);
  });
});
