import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { associatedLegendre, jacobi, legendre, realSphericalHarmonics, sphericalHarmonic, zernike } from "../src";
import suites from "./fixtures/harmonics.json";

const check = (property) => fc.assert(property, { seed: 14, numRuns: 60 });
const between = (min, max) => fc.integer({ min: 0, max: 2 ** 30 }).map((i) => min + ((max - min) * i) / 2 ** 30);
const vectors = fc.tuple(between(-1, 1), between(-1, 1), between(-1, 1)).filter((v) => Math.hypot(...v) > 0.01);

/** The Gauss-Legendre rule, as pairs of a node and its weight. */
const gaussRule = (n) => [...legendre.roots(n)].map((x) => [x, 2 / ((1 - x * x) * legendre.derivative(n, x) ** 2)]);

describe("against mpmath", () => {
  const limits = { associatedLegendre: 8, sphericalHarmonic: 12, realSphericalHarmonics: 32, zernike: 8 };
  const calls = {
    associatedLegendre: (l, m, x) => ({ re: associatedLegendre(l, m, x), im: 0 }),
    sphericalHarmonic: (l, m, polar, azimuth) => sphericalHarmonic(l, m, { polar, azimuth }),
    realSphericalHarmonics: (l, m, x, y, z) => ({ re: realSphericalHarmonics(l, x, y, z)[l * (l + 1) + m], im: 0 }),
    zernike: (n, m, rho, angle) => ({ re: zernike(n, m, rho, angle), im: 0 }),
  };

  test.each(suites)("$fn, $regime", ({ fn, rows }) => {
    for (const row of rows) {
      const [re, im, unit] = row.slice(-3).map(Number);
      const found = calls[fn](...row.slice(0, -3));
      if (!Number.isFinite(re)) expect(found.re, String(row)).toBe(re);
      else expect(Math.hypot(found.re - re, found.im - im) / unit, String(row)).toBeLessThanOrEqual(limits[fn]);
    }
  });
});

describe("identities", () => {
  test.each([8, 128, 200])("the addition theorem holds to degree %i", (lMax) => {
    check(
      fc.property(vectors, vectors, fc.nat(lMax), (u, v, l) => {
        const [a, b] = [u, v].map((w) => realSphericalHarmonics(lMax, ...w).subarray(l * l, (l + 1) ** 2));
        const cos = (u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) / (Math.hypot(...u) * Math.hypot(...v));
        const sum = (a.reduce((total, value, i) => total + value * b[i], 0) * 4 * Math.PI) / (2 * l + 1);
        // The slope of Pₗ, at most l(l + 1) / 2, magnifies the rounding of the cosine.
        expect(Math.abs(sum - legendre.evaluate(l, cos))).toBeLessThan(1e-15 * (4 + l * l));
      }),
    );
  });

  test("the squares of one degree add up to (2l + 1) / 4π at degree 2,000", () => {
    const last = realSphericalHarmonics(2000, 0.3, -0.2, 0.9).subarray(2000 ** 2);
    expect((last.reduce((sum, value) => sum + value * value, 0) * 4 * Math.PI) / 4001).toBeCloseTo(1, 13);
  });

  test("the real harmonics are orthonormal", () => {
    const [lMax, turns] = [6, 13];
    const points = gaussRule(lMax + 1).flatMap(([z, weight]) =>
      Array.from({ length: turns }, (_, j) => {
        const [sin, phi] = [Math.sqrt(1 - z * z), (2 * Math.PI * j) / turns];
        const set = realSphericalHarmonics(lMax, sin * Math.cos(phi), sin * Math.sin(phi), z);
        return { set, weight: (2 * Math.PI * weight) / turns };
      }),
    );
    for (let i = 0; i < (lMax + 1) ** 2; i++) {
      for (let j = 0; j <= i; j++) {
        expect(points.reduce((sum, { set, weight }) => sum + weight * set[i] * set[j], 0)).toBeCloseTo(+(i === j), 13);
      }
    }
  });

  test("Zernike's radial polynomials are orthogonal, with the square norm 1 / (2n + 2)", () => {
    const rule = gaussRule(30).map(([x, weight]) => [Math.sqrt((1 + x) / 2), weight / 4]);
    for (const [n, k] of [3, 11, 41].flatMap((n) => [3, 11, 41].map((k) => [n, k]))) {
      const product = rule.reduce((sum, [rho, w]) => sum + w * zernike(n, 3, rho, 0) * zernike(k, 3, rho, 0), 0);
      expect(product).toBeCloseTo(n === k ? 1 / (2 * n + 2) : 0, 14);
    }
  });

  test("a real harmonic is √2 (−1)ᵐ times a part of the complex one, at any length", () => {
    const lengths = fc.constantFrom(1, 2 ** -900, 2 ** 1000);
    check(
      fc.property(vectors, lengths, fc.integer({ min: 1, max: 20 }), ([x, y, z], length, m) => {
        const set = realSphericalHarmonics(20, x * length, y * length, z * length);
        const angles = { polar: Math.atan2(Math.hypot(x, y), z), azimuth: Math.atan2(y, x) };
        const { re, im } = sphericalHarmonic(20, m, angles);
        expect(set[420 + m]).toBeCloseTo(Math.SQRT2 * (-1) ** m * re, 13);
        expect(set[420 - m]).toBeCloseTo(Math.SQRT2 * (-1) ** m * im, 13);
      }),
    );
  });

  test("order 0 is Legendre's polynomial, and Zernike's is a Jacobi polynomial", () => {
    check(
      fc.property(fc.nat(300), fc.nat(20), fc.integer({ min: -1024, max: 1024 }), (n, m, i) => {
        const x = i / 1024;
        expect(associatedLegendre(n, 0, x)).toBeCloseTo(legendre.evaluate(n, x), 12);
        expect(zernike(2 * n + m, m, x, 0)).toBeCloseTo(x ** m * jacobi(0, m).sequence(n, 2 * x * x - 1)[n], 14);
      }),
    );
  });
});

describe("special values", () => {
  test("the poles and the rim, at the greatest degree", () => {
    expect([1, -1].map((x) => associatedLegendre(99_999, 0, x))).toEqual([1, -1]);
    expect(associatedLegendre(99_999, 1, 1)).toBe(0);
    expect(sphericalHarmonic(1e5, 0, { polar: 0, azimuth: 1 }).re).toBeCloseTo(Math.sqrt(200_001 / (4 * Math.PI)), 12);
    expect(sphericalHarmonic(1e5, 3, { polar: 0, azimuth: 1 })).toEqual({ re: 0, im: 0 });
    expect([0, 2, 5e4, 1e5].map((m) => zernike(1e5, m, 1, 0))).toEqual([1, 1, 1, 1]);
    expect(zernike(99_998, 0, 0, 0)).toBe(-1);
  });

  test.each([3, 130])("only order 0 is left on the z axis, to degree %i", (lMax) => {
    for (const z of [5e-324, -1, Number.MAX_VALUE, -Infinity]) {
      const set = realSphericalHarmonics(lMax, 0, 0, z);
      expect(set.filter((value) => value !== 0)).toHaveLength(lMax + 1);
      expect(set[12]).toBeCloseTo(Math.sign(z) * Math.sqrt(7 / (4 * Math.PI)), 15);
    }
  });

  test("an order beyond the degree gives 0", () => {
    expect([3, -3, 1e12].map((m) => associatedLegendre(2, m, 0.5))).toEqual([0, 0, 0]);
    expect(sphericalHarmonic(2, -1e12, { polar: 1, azimuth: 1 })).toEqual({ re: 0, im: 0 });
  });

  test("overflow has a sign, and odd functions keep that of zero", () => {
    expect([200, 201].map((m) => associatedLegendre(m, m, 0.1))).toEqual([Infinity, -Infinity]);
    expect([1e200, Infinity, -Infinity].map((rho) => zernike(3, 1, rho, 0))).toEqual([Infinity, Infinity, -Infinity]);
    expect([0, -0].map((x) => associatedLegendre(1, 0, x))).toEqual([0, -0]);
    expect([zernike(1, 1, -0, 0), zernike(1, -1, 1, -0)]).toEqual([-0, -0]);
  });

  test("a huge azimuth keeps its phase", () => {
    for (const angle of [1e22 / 7, 1e200, Number.MAX_VALUE]) {
      const cos = Math.cos(angle);
      expect(zernike(3, 3, 1, angle)).toBeCloseTo(4 * cos ** 3 - 3 * cos, 14);
    }
  });

  test("arguments outside the domain give NaN", () => {
    expect([1.5, -Infinity, NaN].map((x) => associatedLegendre(2, 1, x))).toEqual([NaN, NaN, NaN]);
    expect([zernike(0, 0, NaN, 0), zernike(0, 0, 1, NaN), zernike(1, 1, 1, Infinity)]).toEqual([NaN, NaN, NaN]);
    expect(sphericalHarmonic(1, 0, { polar: Infinity, azimuth: 0 })).toEqual({ re: NaN, im: NaN });
    expect(sphericalHarmonic(1, 0, { polar: 1, azimuth: NaN })).toEqual({ re: NaN, im: NaN });
    expect([...realSphericalHarmonics(1, 0, -0, 0)]).toEqual([NaN, NaN, NaN, NaN]);
    expect([...realSphericalHarmonics(1, 1, NaN, 0)]).toEqual([NaN, NaN, NaN, NaN]);
    expect([...realSphericalHarmonics(1, Infinity, 1, Infinity)]).toEqual([NaN, NaN, NaN, NaN]);
  });
});

describe("arguments", () => {
  test.each([5, 130])("out is returned, with every value written, at degree %i", (lMax) => {
    const out = new Float64Array((lMax + 1) ** 2).fill(NaN);
    expect(realSphericalHarmonics(lMax, 1, 2, 3, out)).toBe(out);
    const fresh = realSphericalHarmonics(lMax, 1, 2, 3);
    expect(out.every((value, i) => value === fresh[i])).toBe(true);
  });

  test.each([
    [associatedLegendre, [1.5, 0, 0], RangeError, "l"],
    [associatedLegendre, [100_001, 0, 0], RangeError, "l"],
    [associatedLegendre, [2, 0.5, 0], RangeError, "m"],
    [associatedLegendre, [2, 1, "0"], TypeError, "x"],
    [sphericalHarmonic, [-1, 0, { polar: 0, azimuth: 0 }], RangeError, "l"],
    [sphericalHarmonic, [2, 1, 0.5, 1], TypeError, "angles"],
    [sphericalHarmonic, [2, 1, { polar: 1 }], TypeError, "azimuth"],
    [sphericalHarmonic, [2, 1, { theta: 1, phi: 1 }], TypeError, "unknown option"],
    [realSphericalHarmonics, [10_001, 0, 0, 1], RangeError, "lMax"],
    [realSphericalHarmonics, [1, 0, 1], TypeError, "z"],
    [realSphericalHarmonics, [1, 0, 0, 1, new Float64Array(3)], RangeError, "out"],
    [realSphericalHarmonics, [1, 0, 0, 1, [0, 0, 0, 0]], TypeError, "out"],
    [zernike, [3, 2, 0.5, 0], RangeError, "m"],
    [zernike, [2, 4, 0.5, 0], RangeError, "m"],
    [zernike, [2, 0, 0.5], TypeError, "angle"],
  ])("misuse %# is refused by name", (f, args, type, name) => {
    expect(() => f(...args)).toThrow(type);
    expect(() => f(...args)).toThrow(`${f.name}: ${name} `);
  });
});
