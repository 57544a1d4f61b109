import { expect, test, vi } from "vitest";
import * as core from "../src";

const best = { value: 1, error: 2, evaluations: 3 };

test("instanceof works between copies of ConvergenceError", async () => {
  vi.resetModules();
  const copy = await import("../src");
  expect(copy.ConvergenceError).not.toBe(core.ConvergenceError);
  expect(new copy.ConvergenceError("why", best)).toBeInstanceOf(core.ConvergenceError);
  expect(new Error("why")).not.toBeInstanceOf(core.ConvergenceError);
});

test("a subclass recognizes only its own instances", () => {
  class Mine extends core.ConvergenceError {}
  expect(new Mine("why", best)).toBeInstanceOf(Mine);
  expect(new core.ConvergenceError("why", best)).not.toBeInstanceOf(Mine);
});

test.each([
  [() => core.requireNumber("f", "x", "1"), new TypeError('f: x must be a number, but got "1"')],
  [() => core.requireInteger("f", "n", 2.5, 0, 9), new RangeError("f: n must be an integer from 0 to 9, but got 2.5")],
  [() => core.requireNumbers("f", "xs", [1, null]), new TypeError("f: xs[1] must be a number, but got null")],
  [() => core.requireNumbers("f", "xs", BigInt64Array.of(1n)), new TypeError("f: xs[0] must be a number, but got 1n")],
  [() => core.requireChoice("f", "kind", 3, [1, 2]), new RangeError("f: kind must be one of 1, 2, but got 3")],
  [() => core.requireOptions("f", { tol: 1 }, ["a"]), new TypeError('f: unknown option "tol"; the options are a')],
  [
    () => core.outputArray("f", "out", new Float64Array(1), 2),
    new RangeError("f: out must be of length 2, but got an array of length 1"),
  ],
  [
    () => core.resolveOptions("f", { tolerance: -1 }, { maxEvaluations: 9 }),
    new RangeError("f: tolerance must be finite and not negative, but got -1"),
  ],
])("misuse names the function, the argument and the value (%#)", (call, error) => {
  expect(call).toThrow(error);
});

test("the result of an async function is called a Promise", () => {
  expect(() => core.requireNumber("sum", "term(1)", (async () => 1)())).toThrow("must be a number, but got a Promise");
});
