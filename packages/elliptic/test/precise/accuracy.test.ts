import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as precise from "../../src/precise";
import { call } from "../support";

const path = process.env.PRECISE_FIXTURES ?? new URL("fixtures/arb.json", import.meta.url);
const rows = JSON.parse(readFileSync(path, "utf8"));

test.each([...new Set(rows.map(([fn]) => fn))])("%s has the digits of Arb", (fn) => {
  const [name, part] = fn.split(".");
  for (const [, form, values, digits, text] of rows.filter((row) => row[0] === fn)) {
    const result = call(precise[name], form, values, { digits });
    expect(part ? result[part] : result, `${form ?? ""} ${values}`).toBe(text);
  }
});
