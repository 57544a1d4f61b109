import { expect, test } from "vitest";
import * as complex from "../../src/complex/index";
import { complexErrors, readComplexSuites } from "./suites";

const suites = readComplexSuites(process.env.COMPLEX_FIXTURES);
const limitOf = (fn) => (fn === "ellipticK" || fn === "ellipticE" ? 8 : 16);

test.each(suites)("$fn by $form, $regime", (suite) => {
  complexErrors(complex, suite).forEach((error, i) => {
    expect(error, `at ${JSON.stringify(suite.rows[i].slice(0, -2))}`).toBeLessThanOrEqual(limitOf(suite.fn));
  });
});

test("every function has fixtures", () => {
  expect(new Set(suites.map(({ fn }) => fn.split(".")[0]))).toEqual(new Set(Object.keys(complex)));
});
