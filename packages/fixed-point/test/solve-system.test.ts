import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { euclideanDistance, solveSystem } from "../src";
import { systemProblems, tridiagonal } from "./battery-systems";
import { attempt, verdict } from "./battery-verdict";
import { between, decades, failureOf, SEEDED } from "./support";

const expectRoot = ({ value, error }, root) => expect(euclideanDistance(value, root)).toBeLessThanOrEqual(error);
const vectors = (entry, length) => fc.array<number>(entry, { minLength: length, maxLength: length });

describe.each(Object.entries(systemProblems))("%s", (group, problems) => {
  // Far starts of the larger systems are left to the benchmark, for time.
  const quick = problems.filter(({ start }) => !group.includes("times") || start.length < 6);
  test.each(quick)("$name", ({ f, start, root, solvable }) => {
    const outcome = attempt(() => solveSystem((x) => f(Array.from(x)), start));
    if (root || !solvable) expect(verdict(outcome, root)).toBe("right");
    else expect(Math.hypot(...f(outcome.value ?? start))).toBeLessThan(1e-12);
  });
});

test("the error covers the root of a random system, in any units, with or without a Jacobian", () => {
  const inputs = [vectors(between(-1, 1), 9), vectors(between(-3, 3), 3), vectors(decades(-60, 60), 6)] as const;
  const property = fc.property(...inputs, fc.boolean(), (entries, root, units, given) => {
    const rows = [0, 1, 2].map((i) => entries.slice(3 * i, 3 * i + 3).map((a, j) => (i === j ? a + 4 : a)));
    const g = (x) => rows.map((row) => row.reduce((sum, a, j) => sum + a * Math.sinh(x[j]), 0));
    const target = g(root);
    const f = (x) => g(x.map((c, j) => c / units[j])).map((value, i) => units[3 + i] * (value - target[i]));
    const jacobian = (x) =>
      rows.map((row, i) => row.map((a, j) => (a * Math.cosh(x[j] / units[j]) * units[3 + i]) / units[j]));
    const found = solveSystem(f, [0, units[1], 0], given ? { jacobian } : {});
    expectRoot(
      found,
      root.map((x, j) => x * units[j]),
    );
    root.forEach((x, j) => expect(found.value[j] / units[j]).toBeCloseTo(x, 12));
    expect(found.evaluations).toBeLessThan(250);
  });
  fc.assert(property, SEEDED);
});

test("the error covers a singular root", () => {
  const property = fc.property(between(0.5, 3), between(-2, 2), fc.integer({ min: 2, max: 4 }), (a, b, order) => {
    const f = ([x, y]: Float64Array) => [(x - a) ** order + Math.expm1(y - b), y - b];
    const jacobian = ([x, y]: Float64Array) => [
      [order * (x - a) ** (order - 1), Math.exp(y - b)],
      [0, 1],
    ];
    for (const options of [{}, { jacobian }]) expectRoot(solveSystem(f, [4, 1], options), [a, b]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 30 });
});

test("rescaling by powers of two changes no bit", () => {
  const f = ([x, y]) => [10 * (y - x * x), Math.exp(x) - 3];
  const plain = solveSystem(([x, y]) => f([x, y]), [-1.2, 1]);
  const [s, t] = [2 ** 90, 2 ** -70];
  const scaled = solveSystem(([x, y]) => f([x / s, y / t]).map((v, i) => v * (i ? s : t)), [-1.2 * s, t]);
  expect([scaled.value[0] / s, scaled.value[1] / t]).toEqual([...plain.value]);
});

test("f may change its argument and reuse its result, and the start is untouched", () => {
  const [out, start] = [new Float64Array(2), Float64Array.of(1, 1)];
  const f = (x) => (out.set([x[0] ** 2 - 2, x[1] - x[0]]), x.fill(NaN), out);
  expectRoot(solveSystem(f, start), [Math.SQRT2, Math.SQRT2]);
  expect([...start]).toEqual([1, 1]);
});

test("a wrong Jacobian gives no wrong answer", () => {
  for (const slope of [0, -1, 0.3, 40, 1e20, NaN]) {
    const jacobian = ([x]: Float64Array) => [
      [slope * 3 * x * x, 0],
      [0, 1],
    ];
    const outcome = attempt(() => solveSystem(([x, y]) => [x ** 3 - 8, y - 1], [1, 0], { jacobian }));
    expect(verdict(outcome, [2, 1])).not.toBe("wrong");
  }
});

test("a loose tolerance is met sooner, and a start at the root is confirmed", () => {
  const f = (x) => tridiagonal(Array.from(x));
  const start = new Array(100).fill(-1);
  const [tight, loose] = [solveSystem(f, start), solveSystem(f, start, { tolerance: 1e-4 })];
  expectRoot(loose, tight.value);
  expect(loose.error).toBeLessThan(1e-3);
  expect(loose.evaluations).toBeLessThan(tight.evaluations);
  expectRoot(solveSystem(f, tight.value), tight.value);
});

test("a refusal says why, and carries the best point", () => {
  const minimum = failureOf(() => solveSystem(([x, y]) => [x * x + 1, y - 2], [1, 1]));
  expect(minimum.message).toMatch(/minimum/);
  expect(minimum.best.value[1]).toBeCloseTo(2, 2);
  expect(failureOf(() => solveSystem(([x, y]) => [x + y - 2, 2 * x + 2 * y - 4], [0, 0])).message).toMatch(/isolated/);
  expect(failureOf(() => solveSystem(([x]) => [Math.log(x)], [-1])).message).toMatch(/f\(start\)\[0\] is NaN/);
  expect(failureOf(() => solveSystem(([x]) => [x * x - 2], [1], { maxEvaluations: 3 })).best.evaluations).toBe(3);
});

test("misuse names the argument", () => {
  const f = (x) => x.map((c) => c - 1);
  let calls = 0;
  expect(() => solveSystem(f, [])).toThrow(/start must be of length 1 to 1000/);
  expect(() => solveSystem(f, { length: 1e9 })).toThrow(/start must be of length 1 to 1000/);
  expect(() => solveSystem(f, [1, NaN])).toThrow(/start\[1\] must be finite/);
  expect(() => solveSystem(f, 1 as never)).toThrow(TypeError);
  expect(() => solveSystem(() => (calls++ ? [1] : [1, 2]), [0, 0])).toThrow(/result of f must be of length 2/);
  expect(() => solveSystem(f, [0, 0], { jacobian: () => [[1, 0], [1]] })).toThrow(/jacobian\(x\)\[1\]/);
  expect(() => solveSystem(f, [0, 0], { jacobian: () => [1, 0] as never })).toThrow(TypeError);
});
