import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { continuedFraction, limit } from "../src";
import { covers } from "./battery";
import { refusal } from "./refusal";

describe("limit", () => {
  it("asks for n = 1, 2, 3, … once each", () => {
    const asked: number[] = [];
    const { evaluations } = limit((n) => (asked.push(n), 1 + 1 / n));
    expect(asked).toEqual(Array.from({ length: evaluations }, (_, i) => i + 1));
  });

  it.each([1e-300, 1, 1e300])("works on the scale %d", (scale) => {
    const estimate = limit((n) => scale * n * Math.sin(1 / n));
    expect(covers(estimate, scale)).toBe(true);
    expect(estimate.error).toBeLessThanOrEqual(1e-12 * scale);
  });

  it("finds a limit of 0 to the rounding of the values", () => {
    expect(limit((n) => 1 / n).error).toBeLessThan(1e-14);
  });

  it("gets a loose tolerance, and no more, from a formula that cancels", () => {
    const noisy = (n: number) => n * n * (1 - Math.cos(1 / n));
    expect(covers(limit(noisy, { tolerance: 1e-6 }), 0.5)).toBe(true);
    expect(refusal(() => limit(noisy, { maxEvaluations: 30000 })).message).toMatch(/cancellation/);
  });

  it.each([
    ["n²(1 − cos 1/n)", (n: number) => n * n * (1 - Math.cos(1 / n)), 0.5],
    ["n³(1/n − sin 1/n)", (n: number) => n ** 3 * (1 / n - Math.sin(1 / n)), 1 / 6],
    ["a second difference", (n: number) => n * n * (Math.exp(1 / n) - 2 + Math.exp(-1 / n)), 1],
    ["a logarithm near 1", (n: number) => (n * n + n) * Math.log(1 + 1 / (n * n + Math.cos(n))), 1],
  ])("stops early on the noise of %s, with the best estimate of the whole run", (_, sequence, exact) => {
    const { message, best } = refusal(() => limit(sequence));
    expect(message).toMatch(/noisier/);
    expect(message).not.toMatch(/diverge|maxEvaluations/);
    expect(covers(best, exact)).toBe(true);
    expect(best.evaluations).toBeLessThan(20_000);
    expect(best.error).toBeLessThan(1e-7);
    expect(best.error).toBeLessThanOrEqual(limit(sequence, { tolerance: 1e-6 }).error);
  });

  const factorial = (n: number): number => (n > 170 ? Infinity : n > 1 ? n * factorial(n - 1) : 1);

  it.each([
    ["a base that rounds to 1", (n: number) => (1 + 2 ** -n) ** (2 ** n), Math.E, 1e-9],
    ["a difference that rounds to 0", (n: number) => (Math.exp(2 ** -n) - 1) * 2 ** n, 1, 1e-6],
    ["a difference quotient", (n: number) => (Math.sin(1 + 10 ** -n) - Math.sin(1)) * 10 ** n, Math.cos(1), 1e-6],
    ["a factorial that overflows", (n: number) => n / factorial(n) ** (1 / n), Math.E, 0.1],
  ])("refuses the constant left by %s", (_, sequence, exact, distance) => {
    const { message, best } = refusal(() => limit(sequence));
    expect(message).toMatch(/jump to a constant/);
    expect(Math.abs(best.value - exact)).toBeLessThan(distance);
  });

  it("accepts a sequence that ends in a constant without breaking a trend", () => {
    expect(limit((n) => (n < 40 ? 1 / n : 0)).value).toBe(0);
    expect(limit((n) => (n < 30 ? 1 : 2)).value).toBe(2);
    expect(limit((n) => Math.min((n - 20) ** 2, 900)).value).toBe(900);
  });

  it("refuses an oscillation in log n that never fades", () => {
    refusal(() => limit((n) => Math.sin(Math.log(n)), { maxEvaluations: 125000 }));
    refusal(() =>
      limit((n) => 2 + n ** -0.5 + 1e-3 * Math.sin(2 * Math.log(n)), { tolerance: 1e-6, maxEvaluations: 15625 }),
    );
  });

  it.each([
    [2.3246, 1e-8, 0.36],
    [2.295, 3.3e-9, 0.135],
    [1.166, 2e-9, 1.41],
  ])("does not take a lasting oscillation for the noise of n²(1 − cos %d/n)", (a, size, frequency) => {
    const sequence = (n: number) => n * n * (1 - Math.cos(a / n)) + size * Math.sin(frequency * n);
    expect(refusal(() => limit(sequence, { tolerance: 1e-8, maxEvaluations: 7813 })).message).toMatch(/oscillating/);
  });

  it("extrapolates five unrelated powers of n", () => {
    const sequence = (n: number) => [0.13, 0.37, 0.71, 1.19, 1.57].reduce((sum, p) => sum + n ** -p, 1);
    expect(covers(limit(sequence, { tolerance: 1e-6, maxEvaluations: 31250 }), 1)).toBe(true);
  });
});

describe("continuedFraction", () => {
  it("asks for b(0), a(1), b(1), … once each, and ends at a(j) = 0", () => {
    const asked: string[] = [];
    const { value } = continuedFraction(
      (j) => (asked.push(`a${j}`), j < 3 ? 1 : 0),
      (j) => (asked.push(`b${j}`), 2),
    );
    expect(value).toBe(12 / 5);
    expect(asked).toEqual(["b0", "a1", "b1", "a2", "b2", "a3"]);
  });

  it("matches exact arithmetic on finite fractions, zero denominators included", () => {
    const pair = fc.tuple(fc.constantFrom(-3, -2, -1, 1, 2, 3), fc.integer({ min: -3, max: 3 }));
    fc.assert(
      fc.property(fc.array(pair, { minLength: 1, maxLength: 12 }), (pairs) => {
        let [top, bottom] = [0, 1]; // the tail, in integers that stay exact
        for (const [a, b] of pairs.slice(1).reverse()) [top, bottom] = [a * bottom, b * bottom + top];
        const evaluate = () =>
          continuedFraction(
            (j) => pairs[j]?.[0] ?? 0,
            (j) => pairs[j][1],
          );
        if (bottom === 0) return /infinite value/.test(refusal(evaluate).message);
        const estimate = evaluate();
        const exact = (pairs[0][1] * bottom + top) / bottom;
        return covers(estimate, exact) && estimate.error < 1e-9 * (1 + Math.abs(exact));
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  it("reports the error that ill-conditioned coefficients leave", () => {
    const x = Math.PI / 2 - 1e-8;
    const estimate = continuedFraction(
      (j) => (j === 1 ? x : -x * x),
      (j) => (j ? 2 * j - 1 : 0),
    );
    expect(covers(estimate, Math.tan(x))).toBe(true);
    expect(estimate.error / estimate.value).toBeLessThan(1e-6);
  });
});
