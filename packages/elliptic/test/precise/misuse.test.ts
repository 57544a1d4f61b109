import { expect, test } from "vitest";
import * as precise from "../../src/precise";
import { call, VARIANTS } from "../support";

const { agm, carlsonRJ, ellipticF, ellipticK, pi } = precise;
const FIVE = { digits: 5 };
const read = (value) => agm(value, value, FIVE);

test.each([
  ["+.5", "0.50000"],
  ["5.", "5.0000"],
  ["-007E+2", "-700.00"],
  ["-2/6", "-0.33333"],
  ["-0", "0.0000"],
  ["9e10000", "9.0000e+10000"],
  ["0.01e-9998", "1.0000e-10000"],
  [1e21, "1.0000e+21"],
  [5e-324, "5.0000e-324"],
  [-(10n ** 400n), "-1.0000e+400"],
])("argument %# is read exactly", (value, text) => {
  expect(read(value)).toBe(text);
});

test.each(["0,5", "", " 1", "1\n", ".", "-", "e5", "1e", "1/0", "1/-2", "0.5/2", "0x10", "1_000", "NaN", "Infinity"])(
  "%j is no number",
  (text) => {
    expect(() => read(text)).toThrow(RangeError);
    expect(() => read(text)).toThrow("agm: a must be a decimal");
  },
);

test.each([
  [() => pi({ digits: 1e9 }), RangeError, "pi: digits must be an integer from 1 to 100000"],
  [() => pi({ digits: 0 }), RangeError, "digits"],
  [() => pi({ digits: 2.5 }), RangeError, "digits"],
  [() => ellipticF(1, { m: 0 }, { digits: 10001 }), RangeError, "from 1 to 10000,"],
  [() => ellipticK({ mc: "1e999999999" }, FIVE), RangeError, "ellipticK: mc must be a number with an exponent"],
  [() => read("10e10000"), RangeError, "exponent"],
  [() => read("0.1e-10000"), RangeError, "exponent"],
  [() => read("0e999999999"), RangeError, "exponent"],
  [() => read("1".repeat(10001)), RangeError, "at most 10000 characters"],
  [() => read(1n << 10_000_000n), RangeError, "agm: a must have at most 10001 digits"],
  [() => carlsonRJ(NaN, 1, 1, "one", FIVE), RangeError, "carlsonRJ: p must be"],
  [() => pi(), TypeError, "pi: digits must be a number"],
  [() => pi(5), TypeError, "pi: options must be an object"],
  [() => pi({ digits: "5" }), TypeError, "digits"],
  [() => pi({ digits: 5, bits: 9 }), TypeError, 'pi: unknown option "bits"'],
  [() => ellipticK("0.5", FIVE), TypeError, "exactly one of k, m, kc and mc"],
  [() => ellipticK({ k: "0.5", m: "0.25" }, FIVE), TypeError, "exactly one of k, m, kc and mc"],
])("%s throws", (compute, type, message) => {
  expect(compute).toThrow(type);
  expect(compute).toThrow(message);
});

test.each(VARIANTS.filter(([name]) => name in precise))("%s (%s) checks each argument's type", (name, form, count) => {
  for (let i = 0; i < count; i++) {
    const compute = () => call(precise[name], form, Array(count).fill("0.5").with(i, ["0.5"]), FIVE);
    expect(compute).toThrow(TypeError);
    expect(compute).toThrow(new RegExp(`^${name}: \\w+ must be a string, a bigint or a number`));
  }
});
