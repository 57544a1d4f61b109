import fc from "fast-check";
import { expect, test } from "vitest";
import { chebyshevT, defineFamily, gegenbauer, hermite, jacobi, legendre } from "../src";
import { anyFamily, between, FIXED, limitOf, newFamily, relativeError, ulp } from "./families";

const SEEDED = { seed: 20, numRuns: 100 };
const degree = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

/** The Gauss rule of a family: its roots, with the Christoffel numbers as weights. */
function gaussRule(family, n: number) {
  const nodes: number[] = [...family.roots(n)];
  const weights = nodes.map((x) => 1 / nodes.reduce((sum, _, k) => sum + family.orthonormal(k, x) ** 2, 0));
  return { nodes, weights };
}

test("the orthonormal polynomials are orthonormal, for a rule whose weights add up to the mass", () => {
  const property = fc.property(anyFamily, degree(0, 12), degree(0, 12), (family, i, j) => {
    const { nodes, weights } = gaussRule(family, 16);
    const product = nodes.reduce(
      (sum, x, k) => sum + weights[k] * family.orthonormal(i, x) * family.orthonormal(j, x),
      0,
    );
    expect(product).toBeCloseTo(i === j ? 1 : 0, 10);
    expect(
      relativeError(
        weights.reduce((a, b) => a + b),
        family.mass,
      ),
    ).toBeLessThan(1e-10);
  });
  fc.assert(property, SEEDED);
});

test("the Hermite functions are orthonormal on the line, by the trapezoidal rule", () => {
  const xs = Array.from({ length: 641 }, (_, i) => (i - 320) / 16);
  const product = (i, j) => xs.reduce((sum, x) => sum + hermite.weighted(i, x) * hermite.weighted(j, x), 0) / 16;
  expect(product(100, 100)).toBeCloseTo(1, 13);
  expect(product(100, 98)).toBeCloseTo(0, 13);
});

test("the roots of neighbouring degrees interlace inside the domain", () => {
  const property = fc.property(anyFamily, degree(1, 120), (family, n) => {
    const [inner, outer] = [family.roots(n), family.roots(n + 1)];
    expect(inner).toHaveLength(n);
    expect(inner.every((x, i) => outer[i] < x && x < outer[i + 1])).toBe(true);
    expect(outer[0] > family.domain[0] && outer[n] < family.domain[1]).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test("a symmetric family has exactly symmetric roots and values", () => {
  const { chebyshevU, hermiteE } = FIXED;
  const symmetric = fc.constantFrom(
    legendre,
    chebyshevT,
    chebyshevU,
    hermite,
    hermiteE,
    gegenbauer(-0.3),
    jacobi(2.2, 2.2),
  );
  const property = fc.property(symmetric, degree(1, 120), between(0, 1.5), (family, n, x) => {
    const roots = family.roots(n);
    expect(roots).toEqual(roots.map((_, i) => 0 - roots[n - 1 - i]));
    expect(family.evaluate(n, -x)).toBe((-1) ** n * family.evaluate(n, x));
  });
  fc.assert(property, SEEDED);
});

test("the shortcuts agree with the compensated recurrence, beside the extrema too", () => {
  const property = fc.property(anyFamily, degree(2, 110), between(0, 1), (family, n, offset) => {
    const roots = family.roots(n);
    const span = roots[n - 1] - roots[0];
    const count = 60 * n;
    const xs = Float64Array.from({ length: count }, (_, i) => roots[0] + span * ((1.1 * (i + offset)) / count - 0.05));
    const many = family.evaluateMany(n, xs);
    let worst = 0;
    for (let i = 1; i < count - 1; i++) {
      const isExtremum = (many[i] - many[i - 1]) * (many[i + 1] - many[i]) <= 0;
      if (!isExtremum && i % 197) continue;
      const exact = family.sequence(n, xs[i])[n];
      const unit = ulp(Math.max(Math.abs(exact), Math.abs(xs[i] * family.derivative(n, xs[i]))));
      worst = Math.max(worst, Math.abs(many[i] - exact) / unit, Math.abs(family.evaluate(n, xs[i]) - exact) / unit);
    }
    expect(worst).toBeLessThan(limitOf(family) - 1);
  });
  fc.assert(property, { ...SEEDED, numRuns: 30 });
});

test("a result does not depend on what the family was asked before", () => {
  const property = fc.property(degree(0, 300), degree(0, 300), between(-1, 1), (n, other, x) => {
    const fresh = newFamily(jacobi, 0.3, 1.7);
    const expected = [fresh.evaluate(n, x), fresh.norm(n), fresh.derivative(n, x)];
    const used = newFamily(jacobi, 0.3, 1.7);
    expect(used).not.toBe(fresh);
    for (let order = 0; order < 12; order++) used.derivative(other, x, order);
    expect([used.evaluate(n, x), used.norm(n), used.derivative(n, x)]).toEqual(expected);
  });
  fc.assert(property, { ...SEEDED, numRuns: 25 });
});

test("a family defined from another's recurrence, mass and weight is the same family", () => {
  const property = fc.property(anyFamily, degree(0, 25), degree(0, 4), between(0.01, 0.99), (family, n, order, x) => {
    const { recurrence, mass, weight, domain } = family;
    const copy = defineFamily({ ...recurrence, mass, weight, domain });
    const scale = Math.abs(family.derivative(n, x, order)) + Math.abs(family.derivative(n, x, order + 1));
    expect(Math.abs(copy.derivative(n, x, order) - family.derivative(n, x, order))).toBeLessThanOrEqual(1e-12 * scale);
    expect(copy.weighted(n, x)).toBeCloseTo(family.weighted(n, x), 11);
    copy.roots(n).forEach((root, i) => expect(root).toBeCloseTo(family.roots(n)[i], 12));
  });
  fc.assert(property, SEEDED);
});

test("a sum with a single term is that polynomial, at any x", () => {
  const property = fc.property(anyFamily, degree(0, 40), fc.double({ noNaN: true }), (family, n, x) => {
    const coefficients = new Float64Array(n + 3);
    coefficients[n] = 1;
    const exact = family.sequence(n, x)[n];
    const found = family.sum(coefficients, x);
    expect(found === exact || Math.abs(found - exact) <= ulp(exact)).toBe(true);
  });
  fc.assert(property, { ...SEEDED, numRuns: 500 });
});

test("no argument gives NaN but NaN", () => {
  const property = fc.property(anyFamily, degree(0, 60), fc.double({ noNaN: true }), (family, n, x) => {
    const found = [family.evaluate(n, x), family.derivative(n, x, 2), family.orthonormal(n, x), family.weighted(n, x)];
    expect([...found, family.weight(x), ...family.evaluateMany(n, [x])].some(Number.isNaN)).toBe(false);
  });
  fc.assert(property, { ...SEEDED, numRuns: 500 });
});
