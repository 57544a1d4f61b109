import { ConvergenceError, type Estimate } from "@lemniscate/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { integrateRegion } from "../../src/region/integrate-region";
import { cube, genz, type RegionProblem, regionProblems } from "./problems";

/** These take a second or more each, and are left to the battery. */
const SLOW = /hydrogen|(wide|narrow) bell|centre|−0\.9|log\|x|Watson|max\(|4-D/;

function expectRight({ f, limits, exact }: RegionProblem, tolerance: number): Estimate {
  const result = integrateRegion(f, limits, { tolerance });
  expect(Math.abs(result.value - exact)).toBeLessThanOrEqual(result.error + 8 * Number.EPSILON * Math.abs(exact));
  expect(result.error).toBeLessThanOrEqual(exact === 0 ? 1e-13 : tolerance * Math.abs(result.value));
  return result;
}

describe("integrateRegion", () => {
  const problems = Object.values(regionProblems).flat();
  it.each(problems.filter(({ name, exact }) => !SLOW.test(name) && !Number.isNaN(exact)))(
    "is right on $name",
    (problem) => {
      expectRight(problem, 1e-8);
    },
  );

  it.each(regionProblems.Divergent)("refuses $name", ({ f, limits }) => {
    expect(() => integrateRegion(f, limits, { maxEvaluations: 100_000 })).toThrow(ConvergenceError);
  });

  it("covers the true error on Genz's families", () => {
    const axis = fc.tuple(fc.integer({ min: 20, max: 600 }), fc.integer({ min: 50, max: 950 }));
    const axes = fc.array(axis, { minLength: 2, maxLength: 3 });
    const property = fc.property(axes, fc.integer({ min: 3, max: 10 }), (pairs, digits) => {
      const problems = genz(
        pairs.map(([a]) => a / 100),
        pairs.map(([, u]) => u / 1000),
      );
      for (const problem of problems) expectRight(problem, 10 ** -digits);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it("covers the true error at a singular corner", () => {
    const property = fc.property(fc.integer({ min: -7, max: 9 }), fc.integer({ min: 2, max: 6 }), (tenths, digits) => {
      const p = tenths / 10 + 0.05;
      const exact = (2 ** (p + 1) - 2) / p / (p + 1);
      expectRight({ name: "", f: ([x, y]) => (x + y) ** (p - 1), limits: cube(2), exact }, 10 ** -digits);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  it("takes one dimension and ten", () => {
    expect(integrateRegion(([x]) => Math.log(x), cube(1)).value).toBeCloseTo(-1, 8);
    expect(integrateRegion((x) => x[0] * x[9] ** 2, cube(10)).value).toBeCloseTo(1 / 6, 12);
  });

  it("gives 0 for an empty region, and refuses an infinite one where f seems to be 0", () => {
    expect(
      integrateRegion(
        () => NaN,
        [
          [0, 1],
          [2, 2],
        ],
      ),
    ).toEqual({ value: 0, error: 0, evaluations: 0 });
    expect(
      integrateRegion(
        () => NaN,
        [
          [0, 1],
          [([x]) => x, ([x]) => x],
        ],
      ).value,
    ).toBe(0);
    expect(() => integrateRegion(() => 0, cube(2, 0, Infinity))).toThrow(/f was 0/);
  });

  it("lets f keep and change its argument", () => {
    const kept: Float64Array[] = [];
    const f = (x: Float64Array) => {
      const value = Math.exp(x[0] + x[1]);
      kept.push(x.fill(-kept.length));
      return value;
    };
    const { value, evaluations } = integrateRegion(f, cube(2));
    expect(value).toBeCloseTo((Math.E - 1) ** 2, 8);
    expect(kept.map((x) => -x[1])).toEqual(Array.from({ length: evaluations }, (_, i) => i));
  });

  it("keeps to its budget, and passes on what f throws", () => {
    let calls = 0;
    const wave = ([x, y]: Float64Array) => (calls++, Math.sin(500 * x * y));
    expect(() => integrateRegion(wave, cube(2), { maxEvaluations: 1000 })).toThrow(/1000 evaluations/);
    expect(calls).toBe(1000);
    const own = new ConvergenceError("mine", { value: 0, error: 0, evaluations: 0 });
    const thrower = () => {
      throw own;
    };
    for (const d of [1, 2]) expect(() => integrateRegion(thrower, cube(d))).toThrow(/^mine$/);
  });

  it("names a NaN", () => {
    expect(() => integrateRegion(([x]) => Math.sqrt(x - 0.5), cube(2))).toThrow(/f\(\[.*\]\) is NaN/);
    expect(() =>
      integrateRegion(
        () => 1,
        [
          [0, 1],
          [0, () => NaN],
        ],
      ),
    ).toThrow(/limits\[1\]\[1\].* is NaN/);
  });

  it.each<[unknown, RegExp]>([
    [[], /limits must be of a length from 1 to 10/],
    [{ length: 1e9 }, /limits must be of a length/],
    [[0, 1], /limits\[0\] must be a pair/],
    [[[0, 1, 2]], /limits\[0\] must be of length 2/],
    [[[0, NaN]], /limits\[0\]\[1\] must be a number other than NaN/],
    [
      [
        [0, 1],
        [() => "0", 1],
      ],
      /limits\[1\]\[0\]\(…\) must be a number/,
    ],
  ])("names wrong limits: %#", (limits, message) => {
    expect(() => integrateRegion(() => 1, limits as never)).toThrow(message);
  });
});
