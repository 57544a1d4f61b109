import * as elliptic from "@lemniscate/elliptic";
import * as quadrature from "@lemniscate/gauss-quadrature";
import * as orthopoly from "@lemniscate/orthopoly";
import { describe, expect, test } from "vitest";
import { FAMILIES } from "../src/catalog/families";
import { FUNCTIONS } from "../src/catalog/functions";
import { RULES } from "../src/catalog/rules";
import { lookUp } from "../src/input/names";
import commands from "./fixtures/commands.json";
import { records } from "./program";

// This allows for the rounding of the decimal inputs, which the fixtures take as exact.
const TOLERANCE = 16 * Number.EPSILON;

test.concurrent.each(commands as [string, Record<string, number[]>][])("%s", async (line, columns) => {
  const rows = await records(line);
  for (const [name, values] of Object.entries(columns)) {
    expect(rows).toHaveLength(values.length);
    values.forEach((value, i) => {
      expect(Math.abs(rows[i][name] - value), `${name}[${i}]`).toBeLessThanOrEqual(TOLERANCE * Math.abs(value));
    });
  }
});

describe("the catalogs keep up with the libraries", () => {
  test("every elliptic function has its library name", () => {
    const names = Object.values(FUNCTIONS).flatMap((entries) => entries.flatMap((entry) => entry.names));
    expect(names).toEqual(expect.arrayContaining(Object.keys(elliptic)));
  });

  test("every rule", () => {
    const names = Object.keys(quadrature).filter((name) => name.startsWith("gauss") && name !== "gaussRule");
    expect(names).toContain("gaussKronrod");
    for (const name of names) expect(() => lookUp("rule", RULES, name)).not.toThrow();
  });

  test("every family", () => {
    const harmonics = ["associatedLegendre", "sphericalHarmonic", "realSphericalHarmonics", "zernike"];
    const others = [...harmonics, "approximate", "fit", "defineFamily", "ConvergenceError"];
    const names = Object.keys(orthopoly).filter((name) => !others.includes(name));
    expect(FAMILIES.flatMap((entry) => entry.names)).toEqual(expect.arrayContaining(names));
  });
});
