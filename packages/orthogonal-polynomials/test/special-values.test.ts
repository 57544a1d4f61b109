import { describe, expect, test } from "vitest";
import { chebyshevT, chebyshevU, chebyshevV, chebyshevW, hermite, hermiteE, laguerre, legendre } from "../src";
import { gegenbauer, generalizedLaguerre, jacobi } from "../src";
import { FIXED, relativeError, ulp } from "./families";

describe("closed forms", () => {
  test("values that are doubles come out exactly", () => {
    expect([...legendre.sequence(4, 0.5)]).toEqual([1, 0.5, -0.125, -0.4375, -0.2890625]);
    expect(legendre.evaluate(10, 0.5)).toBe(-49343 / 262144);
    expect(hermite.evaluate(10, 1)).toBe(8224);
    expect(hermiteE.evaluate(10, 0)).toBe(-945);
    expect(chebyshevU.evaluate(200, 0.5)).toBe(0);
    expect(generalizedLaguerre(2).evaluate(2, 2)).toBe(0);
    expect(jacobi(1, 2).evaluate(2, 0.5)).toBe(-0.1875);
    expect(hermite.sum([1, 2, 3], 0.5)).toBe(0);
  });

  test.each(Object.entries(FIXED))(
    "%s agrees with the compensated recurrence at the multiples of 1/16",
    (_, family) => {
      for (let x = -3; x <= 3; x += 1 / 16) {
        const careful = family.sequence(25, x);
        const found = careful.map((_, n) => family.evaluate(n, x));
        // From degree 7 a value may need more than 53 bits, and two methods may round a tie differently.
        expect(found.every((value, n) => Math.abs(value - careful[n]) <= (n < 7 ? 0 : ulp(value)))).toBe(true);
      }
    },
  );

  test.each([1, 7, 100, 2001, 70000])("the ends at degree %i", (n) => {
    expect([...legendre.evaluateMany(n, [1, -1])]).toEqual([1, (-1) ** n]);
    expect(legendre.derivative(n, 1)).toBe((n * (n + 1)) / 2);
    expect(chebyshevT.derivative(n, 1)).toBe(n * n);
    expect(chebyshevU.evaluate(n, 1)).toBe(n + 1);
    expect(chebyshevV.evaluate(n, 1)).toBe(1);
    expect(chebyshevW.evaluate(n, 1)).toBe(2 * n + 1);
    expect(laguerre.evaluate(n, 0)).toBe(1);
  });

  test("the highest degree", () => {
    expect(legendre.evaluate(1e6, 1)).toBe(1);
  });

  test("coefficients", () => {
    expect([...chebyshevT.coefficients(4)]).toEqual([1, 0, -8, 0, 8]);
    expect([...legendre.coefficients(3)]).toEqual([0, -1.5, 0, 2.5]);
    expect([...laguerre.coefficients(3)]).toEqual([1, -3, 1.5, -1 / 6]);
    expect([...hermite.coefficients(0)]).toEqual([1]);
  });

  test("orders 0, n and beyond", () => {
    expect(legendre.derivative(3, 0.5, 0)).toBe(-0.4375);
    expect(legendre.derivative(1, 0.3)).toBe(1);
    expect(hermite.derivative(5, 0.3, 5)).toBe(32 * 120);
    expect(laguerre.derivative(5001, 0.25, 5000)).toBe(5001 - 0.25);
    expect(legendre.derivative(3, Infinity, 4)).toBe(0);
  });

  test("the first step where α + β is 0 or −1", () => {
    expect(jacobi(0.5, -0.5).evaluate(2, 0.25)).toBe((3 / 8) * chebyshevW.evaluate(2, 0.25));
    expect(jacobi(-0.5, -0.5).evaluate(2, 0.25)).toBe((3 / 8) * chebyshevT.evaluate(2, 0.25));
    expect(jacobi(-0.5, -0.5).norm(0)).toBe(chebyshevT.norm(0));
    expect(jacobi(0, 0).roots(9)).toEqual(legendre.roots(9));
  });

  test.each([1e-40, 1e-300, 5e-324])("gegenbauer(%d) is chebyshevT once normalized", (lambda) => {
    expect(relativeError(gegenbauer(lambda).orthonormal(20, 0.3), chebyshevT.orthonormal(20, 0.3))).toBeLessThan(3e-16);
    expect(gegenbauer(lambda).roots(6)).toEqual(chebyshevT.roots(6));
  });

  // The values are from scripts/exact.py, and the last column is the unit.
  test.each([
    [11, -0.9999999999907386, 500426876982.568, 6.174764870593613, 212.32044001315933, 2 ** -29],
    [18, -0.9999999990514344, 3037034661.9079604, -0.017723801645110893, -0.49882711290156345, 2 ** -49],
  ])("an extremum at degree %i, where each step cancels to ten digits", (n, x, alpha, beta, exact, unit) => {
    expect(Math.abs(jacobi(alpha, beta).sequence(n, x)[n] - exact)).toBeLessThanOrEqual(unit);
    expect(Math.abs(jacobi(alpha, beta).evaluate(n, x) - exact)).toBeLessThanOrEqual(32 * unit);
  });

  test("roots that crowd against an end", () => {
    // The first root of L(α) tends to (α + 1) / n, and those of P(α, β) to 2x / α − 1 for the roots x of L(β).
    const alpha = -1 + 2 ** -53;
    expect(relativeError(generalizedLaguerre(alpha).roots(500)[0], 2 ** -53 / 500)).toBeLessThan(1e-15);
    for (const n of [4, 60]) {
      const limits = generalizedLaguerre(alpha).roots(n);
      const roots = jacobi(1e12, alpha).roots(n);
      expect(roots.every((x, i) => Math.abs(x - (2e-12 * limits[i] - 1)) <= 2 ** -53 && x >= -1)).toBe(true);
    }
  });
});

describe("IEEE values", () => {
  test.each(Object.entries(FIXED))("%s gives NaN for NaN", (_, family) => {
    for (const n of [0, 3, 50]) {
      const found = [family.evaluate(n, NaN), family.derivative(n, NaN), family.orthonormal(n, NaN)];
      found.push(family.weighted(n, NaN), ...family.sequence(n, NaN), ...family.evaluateMany(n, [NaN]));
      expect([...found, family.weight(NaN), family.sum([1], NaN)].every(Number.isNaN)).toBe(true);
    }
  });

  test("limits at infinity", () => {
    expect([...legendre.sequence(3, -Infinity)]).toEqual([1, -Infinity, Infinity, -Infinity]);
    expect(laguerre.evaluate(51, Infinity)).toBe(-Infinity);
    expect(gegenbauer(-0.25).evaluate(2, Infinity)).toBe(-Infinity);
    expect(legendre.derivative(3, -Infinity, 3)).toBe(15);
    expect(legendre.sum([1, 2, 0, 0], -Infinity)).toBe(-Infinity);
    expect(hermite.orthonormal(5, -Infinity)).toBe(-Infinity);
    expect(hermite.weighted(4, Infinity)).toBe(0);
  });

  test("overflow keeps its sign", () => {
    expect(hermite.evaluate(272, 1000)).toBe(Infinity);
    expect(hermite.evaluate(1002, 0.001)).toBe(-Infinity);
    expect(chebyshevT.evaluate(2001, -1.6)).toBe(-Infinity);
    expect(hermite.norm(400)).toBe(Infinity);
    expect(generalizedLaguerre(2000).mass).toBe(Infinity);
  });

  test("nothing overflows or underflows on the way to a result in range", () => {
    expect(chebyshevT.evaluate(1024, -1.25)).toBe(2 ** 1023);
    expect(laguerre.evaluate(1, 1.7e308)).toBe(-1.7e308);
    expect(relativeError(legendre.evaluate(2, 1e154), 1.5e308)).toBeLessThan(3e-16);
    expect(relativeError(legendre.sum([1e308, 1e308, -1e308], 0.9), 1.185e308)).toBeLessThan(3e-16);
    expect(hermite.evaluate(101, 2 ** -1074)).toBe(hermite.derivative(101, 0) * 2 ** -1074);
  });

  test("odd functions keep the sign of zero", () => {
    for (const x of [0, -0]) {
      const found = [
        legendre.evaluate(3, x),
        chebyshevT.evaluate(51, x),
        hermite.derivative(4, x),
        hermite.weighted(3, x),
      ];
      expect([...found, legendre.sequence(3, x)[3], legendre.evaluateMany(3, [x])[0]]).toEqual(Array(6).fill(x));
    }
  });

  test("a large batch treats special arguments as `evaluate` does", () => {
    const special = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 0.5, 1e300, 3.3];
    const xs = new Float64Array(5000).fill(0.3);
    xs.set(special);
    expect([...legendre.evaluateMany(21, xs).subarray(0, 10)]).toEqual(special.map((x) => legendre.evaluate(21, x)));
  });

  test("weights at and beyond the ends", () => {
    expect([-2, -1, 1, 2].map(chebyshevV.weight)).toEqual([0, 0, Infinity, 0]);
    expect([-2, -1, 1, 2].map(legendre.weight)).toEqual([0, 1, 1, 0]);
    expect([-1, 1].map(jacobi(-0.5, 3).weight)).toEqual([0, Infinity]);
    expect([-1, 0, 1e308, Infinity].map(laguerre.weight)).toEqual([0, 1, 0, 0]);
    expect([-1e308, 0, Infinity].map(hermite.weight)).toEqual([0, 1, 0]);
    expect(chebyshevT.weighted(3, -1)).toBe(-Infinity);
  });

  test("empty and non-finite sums", () => {
    expect(legendre.sum([], 0.3)).toBe(0);
    expect(legendre.sum([1, NaN], 0.3)).toBeNaN();
    expect(legendre.sum([1, Infinity], 0.3)).toBeNaN();
    expect(legendre.roots(0)).toHaveLength(0);
  });
});
