import { describe, expect, test } from "vitest";
import methods from "./fixtures/methods.json";
import values from "./fixtures/values.json";
import { byName, errors, type Suite } from "./suites";

/** The documented limits, in units. */
const limitOf = ({ fn }: Suite) =>
  /\.(evaluate|derivative)$/.test(fn) ? (/^(jacobi|gegenbauer)/.test(fn) ? 32 : 12) : 1;

describe("against mpmath", () => {
  test.each([...values, ...methods] as Suite[])("$fn, $regime", (suite) => {
    expect(Math.max(...errors(suite, byName(suite)))).toBeLessThanOrEqual(limitOf(suite));
  });

  const evaluations = (values as Suite[]).filter(({ fn }) => fn.endsWith(".evaluate"));

  test.each(evaluations)("$fn, $regime, as the end of a sequence", (suite) => {
    expect(Math.max(...errors(suite, (family, [n, x]) => family.sequence(n, x)[n]))).toBeLessThanOrEqual(1);
  });

  test.each(evaluations)("$fn, $regime, in a batch", (suite) => {
    const found = errors(suite, (family, [n, x]) => family.evaluateMany(n, new Float64Array(5).fill(x))[1]);
    expect(Math.max(...found)).toBeLessThanOrEqual(limitOf(suite));
  });
});
