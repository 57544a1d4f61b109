import fc from "fast-check";
import { expect, test } from "vitest";
import * as core from "../src";

const { dd, ddAdd, ddSub, ddMul, ddDiv, ddSqrt, ddExp, ddLog, ddLogGamma, ddSinCos, DD_PI, DD_LN2 } = core;
const settings = { seed: 1, numRuns: 200 };
const between = (min, max) => fc.integer({ min: 1, max: 2 ** 31 - 1 }).map((i) => min + ((max - min) * i) / 2 ** 31);
const gap = (a, b) => Math.abs(ddSub(a, b).hi);

test("sums and products of integers are exact", () => {
  const exact = ({ hi, lo }) => BigInt(hi) + BigInt(lo);
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), (a, b) => {
      expect(exact(core.ddSum(a, b))).toBe(BigInt(a) + BigInt(b));
      expect(exact(core.ddProduct(a, b))).toBe(BigInt(a) * BigInt(b));
      expect(exact({ hi: a * a, lo: core.squareError(a, a * a) })).toBe(BigInt(a) ** 2n);
    }),
    settings,
  );
});

test("ln 2 and π match their series", () => {
  let ln2 = dd(0);
  let pi = dd(0);
  for (let j = 120; j >= 1; j--) {
    ln2 = ddAdd(ln2, core.ddScale(ddDiv(dd(1), dd(j)), -j));
    pi = ddAdd(dd(2), ddDiv(ddMul(pi, dd(j)), dd(2 * j + 1)));
  }
  expect(gap(ln2, DD_LN2)).toBeLessThan(3e-32);
  expect(gap(pi, DD_PI)).toBeLessThan(2e-31);
});

test("exp matches Σ 1/j!, and log inverts it", () => {
  let e = dd(1);
  for (let j = 30; j >= 1; j--) e = ddAdd(dd(1), ddDiv(e, dd(j)));
  expect(gap(ddExp(dd(1)), e)).toBeLessThan(1e-30);
  fc.assert(
    fc.property(between(-600, 600), (x) => gap(ddLog(ddExp(dd(x))), dd(x)) < 1e-30 * (1 + Math.abs(x))),
    settings,
  );
  expect([ddExp(dd(-1e9)).hi, ddExp(dd(710)).hi, ddLog(dd(1, 1e-40)).hi]).toEqual([0, Infinity, 1e-40]);
});

test("sine and cosine are right at odd multiples of π/6 and π/3 in every quadrant", () => {
  for (const sixths of [-11, -7, -5, -1, 1, 5, 7, 11]) {
    const { sin, cos } = ddSinCos(ddDiv(ddMul(dd(sixths), DD_PI), dd(6)));
    const angle = (sixths * Math.PI) / 6;
    expect(gap(sin, dd(Math.sign(Math.sin(angle)) / 2))).toBeLessThan(3e-31);
    expect(gap(cos, ddMul(ddSqrt(dd(0.75)), dd(Math.sign(Math.cos(angle)))))).toBeLessThan(3e-31);
  }
});

test("ln Γ gives √π at 1/2 and the factorials", () => {
  expect(gap(ddLogGamma(dd(0.5)), ddLog(ddSqrt(DD_PI)))).toBeLessThan(1e-27);
  for (let n = 1, factorial = dd(1); n < 150; factorial = ddMul(factorial, dd(n++))) {
    expect(gap(ddLogGamma(dd(n)), ddLog(factorial))).toBeLessThan(1e-27);
  }
});

test("binary scaling spans subnormals to overflow", () => {
  expect([5e-324, 0.75, -8, Number.MAX_VALUE].map(core.exponentOf)).toEqual([-1074, -1, 3, 1023]);
  expect(core.scaleByPowerOfTwo(5e-324, 1075)).toBe(2);
  expect(core.scaleByPowerOfTwo(-1, 1e9)).toBe(-Infinity);
});

test("a running sum keeps small terms, and the sign of an overflow", () => {
  const total = (terms) => terms.reduce((sum, term) => (sum.add(term), sum), new core.RunningSum()).value;
  expect(total([1e100, 1, -1e100])).toBe(1);
  expect(total([-1e308, -1e308])).toBe(-Infinity);
});

test("leadingPower and exponentOf find the binade, at its ends too", () => {
  fc.assert(
    fc.property(fc.integer({ min: -1000, max: 960 }), between(1, 2), (n, mantissa) => {
      const power = Number(n < 0 ? 1 / Number(1n << BigInt(-n)) : 1n << BigInt(n));
      for (const x of [power, power * mantissa, power * (2 - Number.EPSILON)]) {
        expect([core.leadingPower(x), core.exponentOf(-x)]).toEqual([power, n]);
      }
    }),
    settings,
  );
  expect(core.exponentOf(Number.MIN_VALUE)).toBe(-1074);
});
