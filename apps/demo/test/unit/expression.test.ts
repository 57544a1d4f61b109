import { runInThisContext } from "node:vm";
import * as elliptic from "@lemniscate/elliptic";
import { ExpressionError, OPERATIONS, parseExpression, toFunction } from "@lemniscate/expression";
import type { Operation, OperationName, Tree } from "@lemniscate/expression";
import * as orthopoly from "@lemniscate/orthopoly";
import fc from "fast-check";
import temml from "temml";
import { describe, expect, test } from "vitest";
import { reworded } from "../../src/expression/advice";
import { expressionField } from "../../src/expression/fields";
import { readList } from "../../src/expression/list";
import { importsOf, toDefinition } from "../../src/expression/source";
import { toTex } from "../../src/expression/typeset";
import { readFinite, readNumber, readReal, readSaved } from "../../src/state/field";

describe("fields", () => {
  test("a number is any constant, and may be infinite only where that is allowed", () => {
    expect(["9,81", "2^10", "90°"].map(readFinite)).toEqual([9.81, 1024, Math.PI / 2]);
    expect(readNumber("30°", { inDegrees: true })).toBe(30);
    expect(readReal("-∞")).toBe(-Infinity);
    expect(() => readFinite("inf")).toThrow(/finite/);
    expect(() => readFinite("1,000")).toThrow(/1000 or 1/);
    expect(() => readNumber("2^3", { max: 1 })).toThrow("This is 8. Enter a number that is at most 1.");
  });

  test("a list is parted by commas or semicolons", () => {
    expect(["0.1,0.5", "max(1,2), 3,", "0,5; 1"].map(readList)).toEqual([
      [0.1, 0.5],
      [2, 3],
      [0.5, 1],
    ]);
    expect(() => readList("0,5")).toThrow(/0, 5 or 0.5/);
    expect(readSaved(readList, "0,5, 1/2pi").value).toEqual([0, 5, Math.PI / 2]);
  });

  test.each([
    ["e^-2x", Math.E ** -2 * 3],
    ["1/2x", 1.5],
    ["x/2pi", 3 / (2 * Math.PI)],
    ["x/2/4x", 2],
    ["2^3/4x", 8 / 12],
    ["x!!", 720],
  ])("in an address, %s at 3 stays %d", (text, value) => {
    const saved = readSaved((text) => expressionField("x", "x").read(text, {}), text);
    expect(toFunction(saved.value)(3)).toBe(value);
    expect(saved.readings).toBeDefined();
  });
});

test.each([
  [
    "sumSeries: term(0) is Infinity; check the option start",
    { start: "First j" },
    "a(0) is infinite. Check “First j”.",
  ],
  [
    "integrate: f is rough. Raise maxEvaluations, list hard places in points, or loosen tolerance or absoluteTolerance.",
    { points: "Spots", tolerance: "Tolerance" },
    "f is rough. List hard places in “Spots”, or loosen “Tolerance”.",
  ],
  [
    "sumSeries: they grow; if they do converge, raise maxEvaluations or look again",
    {},
    "They grow. If they do converge, look again.",
  ],
])("advice names only the controls: %s", (message, labels, expected) => {
  expect(reworded(message, labels)).toBe(expected);
});

describe("writing", () => {
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom<Tree>({ variable: "x" }, 0, 2, 0.3, 1e-7, 1e30, Math.PI, Math.E),
      ...[Object.keys(OPERATIONS), ["add", "subtract", "multiply", "divide", "pow", "unaryMinus"]].map((names) =>
        fc.constantFrom(...(names as OperationName[])).chain((operation) => {
          const { needs, takesModulus }: Operation = OPERATIONS[operation];
          const modulus = takesModulus ? fc.constantFrom("k", "m", "kc", "mc") : fc.constant(undefined);
          return fc.record({
            operation: fc.constant(operation),
            operands: fc.tuple(...needs.map(() => tie("tree"))),
            modulus,
          });
        }),
      ),
    ),
  }));

  test("the JavaScript is the same function to the last bit", () => {
    const property = fc.property(tree, fc.constantFrom(-1.5, 0.7, 3), (tree, x) => {
      const imports = importsOf(tree)
        .join("")
        .replace(/import (.*?) from "@lemniscate\/(\w+)"/g, "const $1 = $2");
      const shown = runInThisContext(
        `(elliptic, orthopoly) => { ${imports} ${toDefinition("f", "x", tree)} return f; }`,
      )(elliptic, orthopoly);
      let value;
      try {
        value = toFunction(tree)(x);
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
        expect(() => shown(x)).toThrow(RangeError);
        return;
      }
      expect(shown(x)).toBe(value);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("the TeX is always valid", () => {
    const property = fc.property(tree, (tree) =>
      temml.renderToString(toTex(tree), { throwOnError: true }).startsWith("<math"),
    );
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  test.each([
    ["(-1)^x / (2x + 1)", String.raw`\frac{{(-1)}^{x}}{2\,x + 1}`],
    ["3 * 2^x", String.raw`3 \cdot {2}^{x}`],
    ["K(kc = x)", "K(k_c = x)"],
    ["1 - (x - 2)", "1 - (x - 2)"],
    ["x * 2 * -x", String.raw`x \cdot 2\,(-x)`],
    ["(1/x)^2", String.raw`{\left(\frac{1}{x}\right)}^{2}`],
  ])("%s is typeset with the parentheses that it needs", (text, tex) => {
    expect(toTex(parseExpression(text, ["x"]))).toBe(tex);
  });
});
