import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findRootNear } from "../src";
import { guessProblems } from "./battery-near";
import { attempt, verdict } from "./battery-verdict";
import { between, decades, failureOf, SEEDED } from "./support";

const expectRoot = ({ value, error }, root) =>
  expect(Math.abs(value - root)).toBeLessThanOrEqual(error + Number.EPSILON * Math.abs(root));

describe.each(Object.entries(guessProblems))("%s", (_, problems) => {
  test.each(problems)("$name", ({ f, start, root, others = [] }) => {
    for (const tolerance of [0, 1e-8]) {
      const outcome = attempt(() => findRootNear(f, start, { tolerance }));
      expect([root, ...others].map((x) => verdict(outcome, x === undefined ? x : [x]))).toContain("right");
    }
  });
});

test("a root of any size is found from 0 and from a guess of any size", () => {
  const property = fc.property(decades(-300, 300), decades(-300, 300), (root, guess) => {
    for (const start of [0, guess, -guess])
      expectRoot(
        findRootNear((x) => x - root, start),
        root,
      );
  });
  fc.assert(property, { ...SEEDED, numRuns: 40 });
});

test("the nearest root of a sine is found, at any scale", () => {
  const property = fc.property(between(-300, 300), decades(-100, 100), (guess, scale) => {
    const { value } = findRootNear((x) => Math.sin(x / scale), guess * scale);
    expect(value / scale).toBeCloseTo(Math.round(guess / Math.PI) * Math.PI, 9);
  });
  fc.assert(property, SEEDED);
});

test("a pole of the tangent is never taken for a root", () => {
  const property = fc.property(between(-20, 20), between(-30, 30), (guess, level) => {
    const { value } = findRootNear((x) => Math.tan(x) - level, guess);
    expect(Math.tan(value)).toBeCloseTo(level, 8);
    expect(Math.abs(value - guess)).toBeLessThan(3 * Math.PI);
  });
  fc.assert(property, SEEDED);
});

test("one of a close pair is found", () => {
  const property = fc.property(between(-50, 50), decades(-9, 0), between(-100, 100), (root, gap, guess) => {
    const found = findRootNear((x) => (x - root) * (x - root - gap) * (2 + Math.atan(x)), guess);
    expectRoot(found, found.value < root + gap / 2 ? root : root + gap);
  });
  fc.assert(property, SEEDED);
});

test("an easy root takes few evaluations, all of them counted", () => {
  let calls = 0;
  const { evaluations } = findRootNear((x) => (calls++, Math.cos(x) - x), 1);
  expect(evaluations).toBe(calls);
  expect(calls).toBeLessThan(14);
});

test("a refusal says what was found", () => {
  expect(failureOf(() => findRootNear((x) => x * x + 1, 3)).best.value).toBeCloseTo(0);
  expect(failureOf(() => findRootNear((x) => 1 / (x - 1), 3)).message).toMatch(/pole/);
  expect(failureOf(() => findRootNear(Math.cos, 1, { maxEvaluations: 4 })).best.evaluations).toBe(4);
});

test("misuse names the argument", () => {
  expect(() => findRootNear(Math.sin, NaN)).toThrow(/guess must be finite/);
  expect(() => findRootNear(1 as never, 0)).toThrow(/f must be a function/);
  expect(() => findRootNear(() => "1" as never, 0)).toThrow(TypeError);
});
