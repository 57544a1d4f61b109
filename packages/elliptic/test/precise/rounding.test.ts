import fc from "fast-check";
import { expect, test } from "vitest";
import * as precise from "../../src/precise";
import { between, holds } from "../support";

const { agm, carlsonRC, carlsonRD, carlsonRF, carlsonRG, carlsonRJ, ellipsePerimeter, ellipticE } = precise;
const { ellipticEInc, ellipticF, ellipticPi, ellipticPiInc, jacobiElliptic, pi } = precise;
const ONE = { digits: 1 };
const FOUR = { digits: 4 };

test("the layout and the ties are those of toPrecision", () => {
  const integers = (min, max) => fc.integer({ min, max });
  // A double prints exactly with 100 digits at these sizes.
  holds(
    [integers(-1100, 1100), integers(-40, 80), integers(1, 30)],
    (whole, power, digits) => {
      const x = whole * 2 ** power;
      expect(agm(x.toPrecision(100), x.toPrecision(100), { digits })).toBe(x.toPrecision(digits));
    },
    2000,
  );
});

test.each([
  [() => agm("2.5", "5/2", ONE), "3"],
  [() => agm("-9.5", "-9.5", ONE), "-1e+1"],
  [() => agm("9.9995e-7", "9.9995e-7", FOUR), "0.000001000"],
  [() => agm(0.15, 0.15, ONE), "0.2"],
  [() => agm(5, 0, FOUR), "0.000"],
  [() => carlsonRF(16, 16, 16, ONE), "0.3"],
  [() => carlsonRC("400/9", "400/9", ONE), "0.2"],
  [() => carlsonRC(0, -1, ONE), "0"],
  [() => carlsonRD(4, 4, 4, { digits: 2 }), "0.13"],
  [() => carlsonRJ(4, 4, 4, "8/2", { digits: 2 }), "0.13"],
  [() => carlsonRG("6.25", "6.25", "6.25", ONE), "3"],
  [() => carlsonRG(0, 9, 0, ONE), "2"],
  [() => carlsonRG(0, 0, 0, ONE), "0"],
  [() => ellipticE({ kc: 0 }, FOUR), "1.000"],
  [() => ellipticF("0.35", { k: 0 }, ONE), "0.4"],
  [() => ellipticEInc("-2.5e300", { mc: 1 }, ONE), "-3e+300"],
  [() => ellipticPiInc(0, 45n, { m: 0 }, ONE), "5e+1"],
  [() => ellipticPi(2, { m: 0 }, FOUR), "0.000"],
  [() => ellipsePerimeter(0, "-0.625", ONE), "3"],
  [() => jacobiElliptic(0, { m: 7 }, FOUR), { sn: "0.000", cn: "1.000", dn: "1.000" }],
  [() => jacobiElliptic(2, { m: 0 }, FOUR).dn, "1.000"],
  // R_C(3, 2) = R_C(3, −1) = ln((1 + √3) / √2), and this R_J is their difference (DLMF 19.20.8).
  [() => carlsonRJ(3, 2, 2, -1, FOUR), "0.000"],
  [() => carlsonRJ("2e900", "3e900", "2e900", "-1e900", FOUR), "0.000"],
])("an exact value ends: %s", (compute, expected) => {
  expect(compute()).toEqual(expected);
});

// The first term that each series leaves out says on which side of the tie the value lies.
test.each([
  [() => ellipticF("0.25", { m: "1e-900" }, ONE), "0.3"],
  [() => ellipticF("0.25", { m: "-1e-900" }, ONE), "0.2"],
  [() => ellipticEInc("0.25", { m: "1e-900" }, ONE), "0.2"],
  [() => ellipticPiInc("-1e-900", "0.25", { m: 0 }, ONE), "0.2"],
  [() => ellipticF("2.5e-5000", { m: "0.5" }, ONE), "3e-5000"],
  [() => jacobiElliptic("2.5e-5000", { m: "0.5" }, ONE).sn, "2e-5000"],
  [() => jacobiElliptic("2.5e-500", { m: -2 }, ONE).sn, "3e-500"],
  [() => agm("2.5", `2.4${"9".repeat(900)}`, ONE), "2"],
  [() => carlsonRF(16, 16, `16.${"0".repeat(900)}1`, ONE), "0.2"],
  [() => ellipsePerimeter("0.625", "1e-400", ONE), "3"],
])("a near tie is decided: %s", (compute, expected) => {
  expect(compute()).toBe(expected);
});

test("a value beside an exact zero is not taken for it", () => {
  const beside = (zeros) => carlsonRJ(3, 2, 2, `-1.${"0".repeat(zeros)}1`, FOUR);
  expect(beside(500)).toBe(beside(20).replace("e-22", "e-502"));
  expect(beside(20)).toMatch(/^-[1-9]/);
});

test("sech has an exponent of any length", () => {
  // From mpmath.
  expect(jacobiElliptic("1e30", { m: 1 }, FOUR).cn).toBe("4.965e-434294481903251827651128918917");
});

test("more digits round to fewer", () => {
  const functions = [
    (a, b, c, options) => ellipticPiInc(a, 4 * b, { kc: c }, options),
    (a, b, c, options) => carlsonRJ(a * a, b * b, 1, c, options),
    (a, b, _, options) => ellipticEInc(a, { kc: b }, options),
    (a, b, _, options) => jacobiElliptic(9 * a, { m: b }, options).cn,
    (a, _, __, options) => precise.ellipticK({ kc: a }, options),
    (_, __, ___, options) => pi(options),
  ];
  const real = between(-3, 3);
  holds([fc.constantFrom(...functions), real, real, real, fc.integer({ min: 1, max: 80 })], (f, a, b, c, digits) => {
    const longer = f(a, b, c, { digits: digits + 40 });
    expect(f(a, b, c, { digits })).toBe(agm(longer, longer, { digits }));
  });
});
