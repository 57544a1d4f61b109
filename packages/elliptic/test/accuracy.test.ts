import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as scalar from "../src";
import * as batch from "../src/batch";
import { LIMITS } from "./limits";
import { call, columnsOf } from "./support";

const folder = process.env.FIXTURES ?? join(import.meta.dirname, "fixtures");
const worstCases = join(import.meta.dirname, "worst-cases/fixtures/mpmath.json");
const paths = [...readdirSync(folder).map((file) => join(folder, file)), worstCases];
const suites = paths.flatMap((path) => JSON.parse(readFileSync(path, "utf8")));

test.each(suites)("$fn, $regime", ({ fn, form, rows }) => {
  const [name, part] = fn.split(".");
  const pick = (result) => (part ? result[part] : result);
  const inputs = rows.map((row) => row.slice(0, -3));
  const values = inputs.map((input) => pick(call(scalar[name], form, input)));
  rows.forEach((row, i) => {
    const [hi, lo, unit] = row.slice(-3);
    expect(Math.abs(values[i] - hi - lo) / unit, `at ${inputs[i]}`).toBeLessThanOrEqual(LIMITS[name]);
  });
  expect([...pick(call(batch[name], form, columnsOf(inputs)))]).toEqual(values);
});

test("every function with a limit has fixtures", () => {
  expect(new Set(suites.map(({ fn }) => fn.split(".")[0]))).toEqual(new Set(Object.keys(LIMITS)));
});
