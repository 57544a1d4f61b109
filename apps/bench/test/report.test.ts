import { expect, test } from "vitest";
import { parseCommand, UsageError } from "../src/command";
import { figure, table } from "../src/report/markdown";
import { fill } from "../src/report/page";
import { greatest, median } from "../src/statistics";

const place = (name, body) => `<!-- figures: ${name} -->\n\n${body}\n\n<!-- end of figures -->`;
const page = (a, b) => `Before\n\n${place("A", a)}\n\nBetween\n\n${place("B b", b)}\n\nAfter\n`;

test("filling a page replaces the figures and keeps the prose", () => {
  expect(fill(page("old", "older"), { "B b": "$& 2", A: "1" })).toBe(page("1", "$& 2"));
});

test("a page is never left with stale or lost figures", () => {
  expect(() => fill(page(1, 2), { A: "1" })).toThrow('no figures for the place "B b"');
  expect(() => fill(page(1, 2), { A: "1", "B b": "2", C: "3" })).toThrow('no place for the figures "C"');
});

test("a partial run keeps the other figures, and still loses none of its own", () => {
  expect(fill(page("old", "older"), { A: "1" }, true)).toBe(page("1", "older"));
  expect(() => fill(page(1, 2), { C: "3" }, true)).toThrow('no place for the figures "C"');
});

test("figures are rounded, and missing ones are dashes", () => {
  const values = [0.012345, 12_345, 2.6e15, Infinity, NaN, undefined];
  expect(values.map((value) => figure(value))).toEqual(["0.0123", "12,300", "3e15", "∞", "–", "–"]);
});

test("a bar in a cell does not end it", () => {
  expect(table(["Regime", "Error"], [["|q| < 1", 2]])).toBe("| Regime | Error |\n| --- | ---: |\n| \\|q\\| < 1 | 2 |");
});

test("medians are numeric, and the greatest value passes over NaN", () => {
  expect([median([10, 9, 100]), median([])]).toEqual([10, NaN]);
  expect([greatest([NaN, 1, NaN, 3, 2]), greatest([NaN])]).toEqual([3, NaN]);
});

test("names filter by part and in any case, and cannot write a partial page", () => {
  const { wants } = parseCommand(["--", "CARLSON", "theta"]);
  expect(["carlsonRF", "theta1", "agm"].map(wants)).toEqual([true, true, false]);
  expect(() => parseCommand(["agm", "--write"])).toThrow(UsageError);
});
