import { dd } from "@lemniscate/core";
import { gegenbauer } from "@lemniscate/orthopoly";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as gauss from "../src";
import { classicalRule } from "../src/classical/classical-rule";
import { MAX_DEFLATION_ORDER } from "../src/classical/deflation";
import { HermiteEquation, JacobiEquation, LaguerreEquation } from "../src/classical/equation";
import { marchToRoots } from "../src/classical/march";
import { DraftRule } from "../src/weights";
import bounds from "./fixtures/error-bounds.json";
import variants from "./fixtures/rule-variants.json";
import rules from "./fixtures/rules.json";
import { charlier, rowError, ulp, worstUlps } from "./measure";

const { gaussChebyshev, gaussHermite, gaussJacobi, gaussLaguerre, gaussLegendre, gaussRule } = gauss;

const WITH_PARAMETERS = {
  gaussChebyshev: (n, options, kind) => gaussChebyshev(n, { ...options, kind }),
  gaussLaguerre: (n, options, alpha) => gaussLaguerre(n, { ...options, alpha }),
  gaussJacobi: (n, options, alpha, beta) => gaussJacobi(n, { ...options, alpha, beta }),
  gaussGegenbauer: (n, options, lambda) => gaussRule(gegenbauer(lambda), n, options),
  gaussCharlier: (n, options, mean) => gaussRule(charlier(mean), n, options),
};

describe("against high-precision values", () => {
  const built = new Map();

  test.each([...rules, ...variants])("$fn, $regime", ({ fn, rows }) => {
    const [name, part] = fn.split(".");
    const weights = { normalizedWeight: "normalized", scaledWeight: "scaled" }[part] ?? "standard";
    for (const row of rows) {
      const [n, i, ...parameters] = row.slice(0, -3);
      const key = [name, weights, n, ...parameters].join();
      if (!built.has(key)) built.set(key, (WITH_PARAMETERS[name] ?? gauss[name])(n, { weights }, ...parameters));
      const actual = built.get(key)[part === "node" ? "nodes" : "weights"][i];
      expect(rowError(actual, row), `${key} at ${i}`).toBeLessThanOrEqual(part === "node" ? 3 : 10);
    }
  });

  test.each(bounds)("$fn, $regime", ({ fn, rows }) => {
    for (const row of rows) expect(rowError(gauss[fn](...row.slice(0, -3)), row), `${row}`).toBeLessThanOrEqual(1);
  });
});

describe("one method against another, at every node", () => {
  test("deflation agrees with the march", () => {
    const exponent = fc.oneof(
      fc.double({ min: -0.99, max: 30, noNaN: true }),
      fc.integer({ min: -159, max: 120 }).map((tenths) => 10 ** (tenths / 10) - 1),
    );
    const equation = fc.oneof(
      fc.constant(new HermiteEquation(0.5)),
      exponent.map((alpha) => new LaguerreEquation(alpha)),
      exponent.map((alpha) => new JacobiEquation(dd(alpha), dd(alpha))),
      fc.tuple(exponent, exponent).map(([alpha, beta]) => new JacobiEquation(dd(alpha), dd(beta))),
    );
    const order = fc.integer({ min: 2, max: MAX_DEFLATION_ORDER });
    const weighting = fc.constantFrom("normalized" as const, "scaled" as const);
    fc.assert(
      fc.property(equation, order, weighting, (equation, n, weighting) => {
        const draft = new DraftRule(n, equation.symmetric);
        marchToRoots(draft, equation, n);
        const march = draft.finish(weighting, equation);
        const { nodes, weights } = classicalRule(equation, n, weighting);
        const least = equation.upper === 1 ? 1e-3 : 0; // Jacobi nodes have an absolute accuracy.
        const errors = nodes.map((x, i) => Math.abs(x - march.nodes[i]) / ulp(Math.max(Math.abs(x), least)));
        expect(Math.max(...errors)).toBeLessThanOrEqual(1);
        expect(worstUlps(weights, march.weights)).toBeLessThanOrEqual(4);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  // An exponent of 1e-200 changes no digit, but sends the rule through the differential equation.
  test("the Legendre expansion agrees with the differential equation", () => {
    for (const n of [...Array.from({ length: 130 }, (_, i) => i + 1), 1000, 50_001]) {
      const expansion = gaussLegendre(n);
      const march = gaussJacobi(n, { alpha: 1e-200, beta: 1e-200 });
      expect(worstUlps(expansion.nodes, march.nodes), `n = ${n}`).toBeLessThanOrEqual(2);
      expect(worstUlps(expansion.weights, march.weights), `n = ${n}`).toBeLessThanOrEqual(6);
    }
  });

  test("a Hermite rule is a Laguerre rule in x²", () => {
    const n = 10_000;
    const hermite = gaussHermite(2 * n, { weights: "scaled" });
    const laguerre = gaussLaguerre(n, { alpha: -0.5, weights: "scaled" });
    const nodes = hermite.nodes.subarray(n);
    const weights = nodes.map((x, i) => 2 * x * hermite.weights[n + i]);
    expect(worstUlps(nodes, laguerre.nodes.map(Math.sqrt))).toBeLessThanOrEqual(2);
    expect(worstUlps(weights, laguerre.weights)).toBeLessThanOrEqual(8);
  });

  test("swapping the exponents mirrors a Jacobi rule", () => {
    const rule = gaussJacobi(5000, { alpha: -0.999999, beta: 40 });
    const swapped = gaussJacobi(5000, { alpha: 40, beta: -0.999999 });
    const reflected = swapped.nodes.reverse().map((x) => -x);
    expect(worstUlps(rule.nodes, reflected)).toBeLessThanOrEqual(1);
    expect(worstUlps(rule.weights, swapped.weights.reverse())).toBeLessThanOrEqual(4);
  });

  test("a million Legendre nodes integrate a fast wave", () => {
    const k = 2 ** 20;
    // Rounding each node moves the wave by up to k · 1e-16, and these errors average out over the nodes.
    const integral = gauss.applyRule(gaussLegendre(1e6), (x) => Math.cos(k * x));
    expect(Math.abs(integral - (2 * Math.sin(k)) / k)).toBeLessThan(1e-12);
  });
});

test("a small rule owns its arrays, and owes nothing to the rule before it", () => {
  const options = { alpha: 0.3, beta: 1.7 };
  const first = gaussJacobi(12, options);
  const copy = { ...first, nodes: first.nodes.slice(), weights: first.weights.slice() };
  gaussLaguerre(64, { alpha: 1e9 });
  expect(first).toEqual(copy);
  first.nodes.fill(NaN);
  first.weights.fill(NaN);
  expect(gaussJacobi(12, options)).toEqual(copy);
});

test("a small Legendre rule is a copy of the one that is kept", () => {
  const { nodes, weights } = gaussLegendre(2, { weights: "normalized" });
  nodes.fill(NaN);
  weights.fill(NaN);
  expect([...gaussLegendre(2).weights]).toEqual([1, 1]);
  expect(gaussLegendre(2).nodes[1] ** 2).toBeCloseTo(1 / 3, 15);
});
