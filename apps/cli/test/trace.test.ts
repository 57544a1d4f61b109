import { ellipticPi, jacobiElliptic } from "@lemniscate/elliptic";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ChartBuilder } from "../src/plot/chart";
import { svgOf } from "../src/plot/svg";
import { isBreak, Trace } from "../src/plot/trace";

function traced(f: (x: number) => number, from: number, to: number, size: number) {
  const trace = new Trace(size);
  for (let i = 0; i < size; i++) {
    const x = from + ((to - from) * i) / (size - 1);
    trace.add(x, f(x));
  }
  return trace.finish();
}

function chartOf(columns: string[], sizes: number[], rows: (number | string)[][], name = "f") {
  const builder = new ChartBuilder(columns, sizes);
  for (const row of rows) builder.add(row);
  return builder.finish(name);
}

test.each([30, 1000, 200_000])("tan breaks at each pole and nowhere else, on %i points", (size) => {
  const breaks = traced(Math.tan, 0, 10, size).filter(isBreak);
  expect(breaks.length).toBe(3);
  breaks.forEach(({ x }, i) => expect(Math.abs(x - (i + 0.5) * Math.PI)).toBeLessThan(10 / (size - 1)));
});

test.each([0.5, -0.5])("Π breaks at n = 1, where it is infinite on one side only, for m = %f", (m) => {
  const breaks = traced((n) => ellipticPi(n, { m }), -2, 4, 200).filter(isBreak);
  expect(breaks.map(({ x }) => x.toFixed(1))).toEqual(["1.0"]);
});

test("waves and narrow peaks do not break, however coarsely they are sampled", () => {
  const functions = [Math.sin, (u: number) => jacobiElliptic(u, { m: 0.999999 }).dn, (x: number) => Math.exp(-x * x)];
  const sampling = [fc.constantFrom(...functions), fc.integer({ min: -900, max: 0 }), fc.integer({ min: 1, max: 250 })];
  const property = fc.property(...sampling, (f, from, step) => {
    expect(traced(f, from / 100, (from + 39 * step) / 100, 40).filter(isBreak)).toEqual([]);
  });
  fc.assert(property, { seed: 15, numRuns: 500 });
});

test("a long curve keeps few points, among them a lone spike and the edges of a gap", () => {
  const points = traced(
    (x) => (x === 123_456 ? 9 : x > 200_000 && x < 200_010 ? NaN : Math.sin(x / 50)),
    0,
    2 ** 19,
    2 ** 19 + 1,
  );
  expect(points.length).toBeLessThan(2600);
  expect(points).toContainEqual({ x: 123_456, y: 9 });
  const gap = points.findIndex(isBreak);
  expect([points[gap - 1].x, points.slice(gap).find((point) => !isBreak(point)).x]).toEqual([200_000, 200_010]);
});

test("a curve that breaks at every other point stays small too", () => {
  expect(traced((x) => (x % 2 ? NaN : x), 0, 2 ** 18, 2 ** 18 + 1).length).toBeLessThan(6500);
});

test("a list is drawn in order, and a complex result as two parts", () => {
  const rows = [
    [3, "1e-7-2e-8i"],
    [1, 5],
    [2, "-1.5+2i"],
  ];
  const { curves } = chartOf(["x", "w"], [3], rows);
  expect(curves.map(({ label, points }) => [label, points.map(({ y }) => y)])).toEqual([
    ["Re w", [5, -1.5, 1e-7]],
    ["Im w", [0, 2, -2e-8]],
  ]);
});

test("names are escaped", async () => {
  const svg = await svgOf(
    chartOf(
      ['<x a="&">', "<script>"],
      [2],
      [
        [0, 1],
        [1, 2],
      ],
      "a < b & c",
    ),
  );
  expect(svg).not.toMatch(/<script|<x /);
  for (const text of ["&lt;script&gt;", "a &lt; b &amp; c"]) expect(svg).toContain(text);
});

test.each([
  [-1.7e308, 1.7e308],
  [0, 5e-324],
  [1, 1 + 2 ** -52],
  [0, 0],
])("values from %d to %d get a finite axis with ticks that differ", async (low, high) => {
  const svg = await svgOf(
    chartOf(
      ["x", "y"],
      [2],
      [
        [0, low],
        [1, high],
      ],
    ),
  );
  expect(svg).not.toMatch(/NaN|Infinity/);
  const ticks = [.../y-axis tick label.*?<\/g>/s.exec(svg)[0].matchAll(/>([^<]+)<\/text/g)].map(([, text]) => text);
  expect(ticks.length).toBeGreaterThan(2);
  expect(new Set(ticks).size).toBe(ticks.length);
});
