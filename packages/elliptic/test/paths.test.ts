import { Wide } from "@lemniscate/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import * as built from "../dist/index.js";
import * as source from "../src";
import { between, call, decades, specialRows, VARIANTS } from "./support";

const unit = between(0, 1);
const turns = between(-100, 100);
const size = decades(-6, 6);
const signed = fc.tuple(fc.constantFrom(-1, 1), size).map(([sign, x]) => sign * x);
const anyParameter = fc.oneof(
  unit,
  decades(-15, 0).map((x) => 1 - x),
  size.map((x) => -x),
);
const rowsOf = (...columns) => fc.tuple(...columns);

/** An amplitude and m > 1, up to the last few digits before the edge. */
const belowEdge = rowsOf(decades(-11, 0), decades(-1, 3)).map(([gap, m]) => [
  Math.asin((1 - gap) / Math.sqrt(1 + m)),
  1 + m,
]);

afterEach(() => vi.restoreAllMocks());

test.each([
  ...["ellipticK", "ellipticE", "ellipticD", "nome"].map((name) => [name, "m", rowsOf(anyParameter)]),
  ...["ellipticF", "ellipticEInc", "ellipticDInc", "jacobiZeta"].map((name) => [
    name,
    "m",
    rowsOf(turns, anyParameter),
  ]),
  ...["ellipticF", "ellipticEInc", "ellipticDInc"].map((name) => [name, "m", belowEdge]),
  ["ellipticEInc", "m", rowsOf(turns, fc.constant(1))],
  ["ellipticPi", "m", rowsOf(signed, anyParameter)],
  ["ellipticPiInc", "m", rowsOf(signed, turns, anyParameter)],
  ["ellipticPiInc", "m", rowsOf(signed, belowEdge).map(([n, rest]) => [n, ...rest])],
  ["heumanLambda", "k", rowsOf(turns, unit)],
  ["jacobiElliptic", "m", rowsOf(turns, fc.oneof(anyParameter, size, fc.constant(1)))],
  ["inverseSn", "m", rowsOf(between(-1, 1), anyParameter)],
  ["inverseSn", "m", belowEdge.map(([phi, m]) => [Math.sin(phi), m])],
  ["inverseCn", "m", rowsOf(between(-1, 1), anyParameter)],
  ["inverseDn", "m", rowsOf(between(0.8, 1), between(0.4, 9))],
  ["cel", undefined, rowsOf(signed, signed, signed, signed)],
  ["agm", undefined, rowsOf(size, size)],
  ["carlsonRC", undefined, rowsOf(size, signed)],
  ["carlsonRG", undefined, rowsOf(size, size, size)],
  ["carlsonRJ", undefined, rowsOf(size, size, size, signed)],
  ["ellipsePerimeter", undefined, rowsOf(size, size)],
  ["ellipseArcLength", undefined, rowsOf(size, size, turns, turns)],
  ["ellipseAngleAtLength", undefined, rowsOf(size, size, turns)],
])("no ordinary argument of %s (%s) takes the careful path, case %#", (name, form, arbitrary) => {
  const careful = vi.spyOn(Wide.prototype, "toNumber");
  const rows = fc.sample(arbitrary, { seed: 7, numRuns: 2000 });
  const isCareful = (row) => {
    careful.mockClear();
    expect(call(source[name], form, row)).not.toBeNaN();
    return careful.mock.calls.length > 0;
  };
  expect(rows.filter(isCareful).slice(0, 5)).toEqual([]);
});

test("an extreme exponent does take it", () => {
  const careful = vi.spyOn(Wide.prototype, "toNumber");
  source.carlsonRF(1e-300, 1, 1e300);
  expect(careful).toHaveBeenCalled();
});

test.each(VARIANTS)("the build, which expands helpers in place, keeps every bit of %s (%s)", (name, form, count) => {
  const drawn = fc.sample(fc.array(fc.oneof(unit, signed), { minLength: count, maxLength: count }), {
    seed: 3,
    numRuns: 300,
  });
  const rows = count > 2 ? drawn : [...drawn, ...specialRows(count)];
  expect(rows.map((row) => call(built[name], form, row))).toEqual(rows.map((row) => call(source[name], form, row)));
});
