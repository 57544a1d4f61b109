import { expect, test } from "vitest";
import * as lib from "../src";
import { call, VARIANTS } from "./support";

test.each([0.5, undefined, null, {}, [0.5], "k", { k: 0.5, m: 0.25 }, { kc: 0.5, mc: 0.25 }, { m: 0.5, mc: 0.5 }])(
  "the modulus %j gets a TypeError that shows both spellings",
  (modulus) => {
    expect(() => lib.ellipticK(modulus)).toThrow(TypeError);
    expect(() => lib.ellipticK(modulus)).toThrow(/^ellipticK: .*\{ k: 0\.5 \}.*Boost.*\{ m: 0\.25 \}.*SciPy/);
  },
);

test("a complete integral that is given an amplitude points to the incomplete one", () => {
  expect(() => lib.ellipticE(1, { m: 0.5 })).toThrow(/call ellipticEInc$/);
  expect(() => lib.ellipticK(1, { m: 0.5 })).toThrow(/call ellipticF$/);
  expect(() => lib.ellipticPi(0.2, 1, { m: 0.5 })).toThrow(/call ellipticPiInc$/);
  expect(() => lib.ellipticEInc(1, 0.5)).toThrow(/Mathematica$/);
});

test.each(VARIANTS)("%s (%s) names itself and a value that is no number", (name, form, count) => {
  for (let j = 0; j < count; j++) {
    const misuse = () => call(lib[name], form, Array(count).fill(0.5).with(j, "0.5"));
    expect(misuse).toThrow(TypeError);
    expect(misuse).toThrow(new RegExp(`^${name}: \\w+ must be a number, but got "0.5"$`));
  }
});
