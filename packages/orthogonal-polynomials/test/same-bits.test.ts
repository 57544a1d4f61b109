import fc from "fast-check";
import { expect, test } from "vitest";
import { chebyshevT, gegenbauer, generalizedLaguerre, jacobi, legendre } from "../src";
import { anyFamily, between, newFamily } from "./families";

const SEEDED = { seed: 21, numRuns: 300 };
const degree = fc.noBias(fc.oneof(fc.integer({ min: 0, max: 30 }), fc.integer({ min: 0, max: 200 })));
const point = fc.oneof(
  { weight: 6, arbitrary: between(-1, 1) },
  { weight: 2, arbitrary: between(-5, 60) },
  fc.double(),
  fc.constantFrom(0, -0, 0.5, 1, -1, 1e-7, 1 - 1e-13),
);

test("evaluateMany gives the bits of evaluate, whatever the array's length", () => {
  const points = fc.array(point, { maxLength: 300, size: "max" });
  const property = fc.property(fc.oneof(anyFamily, fc.constant(chebyshevT)), degree, points, (family, n, xs) => {
    expect([...family.evaluateMany(n, xs)]).toEqual(xs.map((x) => family.evaluate(n, x)));
  });
  fc.assert(property, SEEDED);
});

test("a Jacobi polynomial of low degree is the same with a table and without", () => {
  const parameter = between(-1, 12);
  const xs = Array.from({ length: 200 }, (_, i) => (i - 99.7) / 95);
  const property = fc.property(parameter, parameter, fc.integer({ min: 0, max: 13 }), (alpha, beta, n) => {
    const family = jacobi(alpha, beta);
    expect([...family.evaluateMany(n, xs)]).toEqual(xs.map((x) => family.evaluate(n, x)));
  });
  fc.assert(property, SEEDED);
});

test("a family's first call, which borrows its storage, agrees with later ones however its table grew", () => {
  const kind = fc.constantFrom(jacobi, gegenbauer, generalizedLaguerre);
  const degrees = fc.array(degree, { maxLength: 4 });
  const property = fc.property(kind, between(0, 9), degree, degrees, point, (make, parameter, n, others, x) => {
    const first = newFamily(make, parameter, 0.7).evaluate(n, x);
    const used = newFamily(make, parameter, 0.7);
    for (const other of others) used.evaluateMany(other, [0.5, 0.3]);
    expect(used.evaluate(n, x)).toBe(first);
  });
  fc.assert(property, SEEDED);
});

test("derivatives whose orders share a place in the cache do not mix", () => {
  // The derivative of order n of Lₙ is (−1)ⁿ, and that of order n − 1 is (−1)ⁿ⁻¹ (n − x).
  const laguerre = generalizedLaguerre(0);
  for (const order of [3, 1027, 3, 2051]) expect(laguerre.derivative(order + 1, 0.25, order)).toBe(0.25 - order - 1);
  const orders = Array.from({ length: 40 }, (_, i) => i + 1);
  const upwards = orders.map((order) => legendre.derivative(60, 0.3, order));
  expect(orders.reverse().map((order) => legendre.derivative(60, 0.3, order))).toEqual(upwards.reverse());
});
