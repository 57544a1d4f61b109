import { expect, test } from "vitest";
import * as doubles from "../../src";
import * as precise from "../../src/precise";
import { call, VARIANTS } from "../support";

const SPECIAL = [0, 0.5, 1, -1, 3, -3, Infinity, -Infinity, NaN];
const rows = (count) => (count === 0 ? [[]] : rows(count - 1).flatMap((row) => SPECIAL.map((x) => [...row, x])));
const parts = (result) => (typeof result === "object" ? [result.sn, result.cn, result.dn] : [result]).map(Number);

test.each(VARIANTS.filter(([name]) => name in precise))(
  "%s (%s) has the main entry point's domain, poles and limits",
  (name, form, count) => {
    const faults = rows(count).filter((row) => {
      const expected = parts(call(doubles[name], form, row));
      return parts(call(precise[name], form, row, { digits: 12 })).some(
        (value, i) => !(Object.is(value, expected[i] + 0) || Math.abs(value / expected[i] - 1) < 1e-10),
      );
    });
    expect(faults.slice(0, 5)).toEqual([]);
  },
);
