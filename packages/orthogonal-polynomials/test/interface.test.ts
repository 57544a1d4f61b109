import { describe, expect, test } from "vitest";
import { chebyshevV, gegenbauer, generalizedLaguerre, hermite, hermiteE, jacobi, laguerre, legendre } from "../src";

describe("misuse", () => {
  test.each([
    [
      () => legendre.evaluate(2.5, 0),
      RangeError,
      "legendre.evaluate: n must be an integer from 0 to 1000000, but got 2.5",
    ],
    [() => legendre.sequence(-1, 0), RangeError, "legendre.sequence: n"],
    [() => legendre.norm(1e12), RangeError, "legendre.norm: n"],
    [() => legendre.weighted(NaN, 0), RangeError, "legendre.weighted: n"],
    [() => hermite.roots(10001), RangeError, "from 0 to 10000"],
    [() => hermite.coefficients(2001), RangeError, "from 0 to 2000"],
    [() => legendre.evaluate("3", 0), TypeError, 'n must be a number, but got "3"'],
    [() => legendre.evaluate(3), TypeError, "x must be a number, but got undefined"],
    [() => legendre.weight("0"), TypeError, "legendre.weight: x"],
    [() => legendre.derivative(3, 0, -1), RangeError, "legendre.derivative: order"],
    [() => legendre.evaluateMany(3, [1, "2"]), TypeError, "xs[1]"],
    [() => legendre.evaluateMany(3, [1], [0]), TypeError, "out must be a Float64Array"],
    [() => legendre.evaluateMany(3, [1], new Float64Array(2)), RangeError, "out must be of length 1"],
    [() => legendre.sum(null, 0), TypeError, "legendre.sum: coefficients"],
    [() => legendre.sum({ length: 1e9 }, 0), RangeError, "no longer than"],
    [() => jacobi(-1, 0).norm(1), RangeError, "jacobi.norm: alpha must be greater than -1"],
    [() => jacobi(0, Infinity), RangeError, "jacobi: beta"],
    [() => jacobi(0), TypeError, "jacobi: beta"],
    [() => gegenbauer(0), RangeError, "chebyshevT"],
    [() => gegenbauer(-0.5).weight(0), RangeError, "gegenbauer.weight: lambda"],
    [() => generalizedLaguerre(NaN), RangeError, "generalizedLaguerre: alpha"],
  ])("%s", (call, type, message) => {
    expect(call).toThrow(type);
    expect(call).toThrow(message);
  });
});

describe("arrays", () => {
  test("`out` is returned, and may be or overlap the input", () => {
    const expected = [0.1, 0.2, 0.3].map((x) => legendre.evaluate(20, x));
    const same = Float64Array.of(0.1, 0.2, 0.3);
    expect(legendre.evaluateMany(20, same, same)).toBe(same);
    expect([...same]).toEqual(expected);
    const shared = Float64Array.of(0.1, 0.2, 0.3, 0);
    expect([...legendre.evaluateMany(20, shared.subarray(0, 3), shared.subarray(1))]).toEqual(expected);
  });

  test("inputs are left alone, and results are the caller's own", () => {
    const xs = Float64Array.of(0.1, 0.2);
    legendre.evaluateMany(20, xs);
    legendre.sum(xs, 0.3);
    expect([...xs]).toEqual([0.1, 0.2]);
    legendre.roots(3).fill(7);
    expect(legendre.roots(3)[1]).toBe(0);
  });
});

describe("properties", () => {
  test("a family describes its recurrence, domain, mass and weight", () => {
    const { A, B, C, c0, c1, c2 } = laguerre.recurrence;
    expect([A(3), B(3), C(3), c0, c1, c2]).toEqual([-1 / 3, 5 / 3, 2 / 3, 1, -1, 1]);
    expect([laguerre.domain, laguerre.mass]).toEqual([[0, Infinity], 1]);
    expect([chebyshevV, gegenbauer(2), generalizedLaguerre(3), hermiteE].map((family) => family.classical)).toEqual([
      { weight: "jacobi", alpha: -0.5, beta: 0.5 },
      { weight: "jacobi", alpha: 1.5, beta: 1.5 },
      { weight: "laguerre", alpha: 3 },
      { weight: "hermiteE" },
    ]);
  });

  test("nothing of a family can be changed", () => {
    expect([legendre, legendre.recurrence, legendre.domain, legendre.classical].every(Object.isFrozen)).toBe(true);
  });

  test("the same parameters twice running give the same family", () => {
    expect(jacobi(1, 2)).toBe(jacobi(1, 2));
    expect(jacobi(1, 2)).not.toBe(jacobi(1, 3));
  });
});
