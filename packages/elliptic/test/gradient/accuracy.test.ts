import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { errorsOf } from "./support";
import * as gradient from "../../src/gradient";

const suites = JSON.parse(
  readFileSync(process.env.GRADIENT_FIXTURES ?? new URL("fixtures/arb.json", import.meta.url), "utf8"),
);

test.each(suites)("$fn by $form, $regime", (suite) => {
  for (const row of suite.rows) {
    expect(Math.max(...errorsOf(gradient, suite, row)), `at ${row[0]}`).toBeLessThanOrEqual(32);
  }
});

test("every function has fixtures", () => {
  expect(new Set(suites.map(({ fn }) => fn.split(".")[0]))).toEqual(new Set(Object.keys(gradient)));
});
