import { expect, it } from "vitest";
import * as series from "../src";
import { refusal } from "./refusal";

// Plain JavaScript callers are not stopped by the types.
const s = series as unknown as Record<string, (...args: unknown[]) => series.Pade>;
const half = (j: number) => 2 ** -j;

// prettier-ignore
it.each([
  [() => s.sumSeries(1), TypeError, "sumSeries: term must be a function, but got 1"],
  [() => s.sumSeries(() => "1"), TypeError, 'term(0) must be a number, but got "1"'],
  [() => s.sumSeries(half, { tol: 1 }), TypeError, 'unknown option "tol"'],
  [() => s.sumSeries(half, { tolerance: -1 }), RangeError, "tolerance"],
  [() => s.sumSeries(half, { start: 0.5 }), RangeError, "start"],
  [() => s.sumSeries(half, { acceleration: "fast" }), RangeError, "acceleration"],
  [() => s.sumSeries(half, { tail: 0 }), TypeError, "tail must be a function"],
  [() => s.sumSeries(half, { tail: () => undefined }), TypeError, "tail(0, 1)"],
  [() => s.sumSeries(half, { tail: () => -1 }), RangeError, "tail(0, 1)"],
  [() => s.sumSeries(half, { tail: () => NaN }), RangeError, "tail(0, 1)"],
  [() => s.sumSeries(half, { tail: async () => 1 }), TypeError, "got a Promise"],
  [() => s.powerSeries([1, 2], 1), TypeError, "powerSeries: coefficient"],
  [() => s.powerSeries(half), TypeError, "powerSeries: x"],
  [() => s.powerSeries(half, NaN), RangeError, "powerSeries: x"],
  [() => s.powerSeries(half, 1, { start: -1 }), RangeError, "start"],
  [() => s.limit(null), TypeError, "limit: sequence"],
  [() => s.limit(() => undefined), TypeError, "sequence(1)"],
  [() => s.limit(half, { start: 1 }), TypeError, 'unknown option "start"'],
  [() => s.continuedFraction(half), TypeError, "continuedFraction: b"],
  [() => s.continuedFraction(() => 1n, half), TypeError, "a(1)"],
  [() => s.pade([1, 1], 1, 1), RangeError, "of length 3 or more"],
  [() => s.pade([1, NaN, 1], 1, 1), RangeError, "coefficients[1]"],
  [() => s.pade([1], -1, 0), RangeError, "pade: p"],
  [() => s.pade([1], 0, 1e9), RangeError, "pade: q"],
  [() => s.pade([1], 0, 0).evaluate("1" as never), TypeError, "evaluate: x"],
  [() => s.compensatedSum([1, "2"]), TypeError, "values[1]"],
  [() => s.dot([1, 2], [1]), RangeError, "dot: b must be of length 2"],
  [() => s.levin([1], "w"), RangeError, "variant"],
  [() => s.wynnEpsilon({ length: 1e9 }), RangeError, "of length 1000 or less"],
  [() => s.wynnEpsilon([1, Infinity]), RangeError, "sequence[1]"],
  [() => s.richardson([1, 2], [1, 1]), RangeError, "steps[1]"],
  [() => s.richardson([1, 2], [1]), RangeError, "steps"],
])("%s throws", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

const solvers: [string, (f: (j: number) => number) => unknown][] = [
  ["term", (f) => series.sumSeries(f)],
  ["coefficient", (f) => series.powerSeries(f, 0.5)],
  ["sequence", (f) => series.limit(f)],
  ["a", (f) => series.continuedFraction(f, () => 1)],
  ["b", (f) => series.continuedFraction(() => 1, f)],
];

it.each(solvers)("a %s that is not finite stops the work at once", (name, solve) => {
  for (const bad of [NaN, Infinity]) {
    let last = 0;
    expect(refusal(() => solve((j) => ((last = j) === 9 ? bad : 1 / (j + 1)))).message).toContain(
      `${name}(9) is ${bad}`,
    );
    expect(last).toBe(9);
  }
});

it.each(solvers)("an async %s is told that it returned a Promise", (_, solve) => {
  expect(() => solve((async () => 1) as never)).toThrow(/must be a number, but got a Promise/);
});

it.each(solvers)("an exception from %s passes through", (_, solve) => {
  const mine = new SyntaxError("mine");
  expect(() =>
    solve(() => {
      throw mine;
    }),
  ).toThrow(mine);
});
