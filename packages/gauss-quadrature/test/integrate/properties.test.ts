import { ConvergenceError } from "@lemniscate/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { integrate } from "../../src/integrate/integrate";
import { isCovered } from "./battery";
import { families, seeded } from "./families";
import { scaledFamilies } from "./families-scaled";

const SEED = 20240;
const real = (min: number, max: number) => fc.integer({ min: min * 1e6, max: max * 1e6 }).map((n) => n / 1e6);

test.each(Object.entries({ ...families, ...scaledFamilies }))(
  "%s: right within the error, or refused",
  (family, draw) => {
    const numRuns = /wave|far bell|cancelling/.test(family) ? 6 : 30;
    let solved = 0;
    fc.assert(
      fc.property(fc.noBias(fc.nat()), fc.constantFrom(1e-3, 1e-6, 1e-10), (seed, tolerance) => {
        const problem = draw(seeded(seed));
        try {
          const result = integrate(problem.f, problem.a, problem.b, { tolerance, maxEvaluations: 100_000 });
          expect(isCovered(problem, result), `${problem.name}: ${result.value} ± ${result.error}`).toBe(true);
          solved++;
        } catch (error) {
          if (!(error instanceof ConvergenceError)) throw error;
        }
      }),
      { seed: SEED, numRuns },
    );
    if (!/divergent|never fades|gap in/.test(family)) expect(solved).toBeGreaterThan(0.6 * numRuns);
  },
);

test("a polynomial of degree up to 15 takes one panel", () => {
  fc.assert(
    fc.property(fc.array(real(0, 1), { minLength: 1, maxLength: 16 }), real(1, 3), (coefficients, b) => {
      const result = integrate((x) => coefficients.reduceRight((sum, c) => sum * x + c, 0) + 1, 0, b);
      const exact = b + b * coefficients.reduceRight((sum, c, k) => sum * b + c / (k + 1), 0);
      expect(Math.abs(result.value / exact - 1)).toBeLessThan(1e-14);
      expect(result.evaluations).toBeLessThanOrEqual(31);
    }),
    { seed: SEED },
  );
});

test("integrals over neighbouring ranges add up, and reversing a range changes only the sign", () => {
  const f = (x: number) => Math.log(Math.abs(x - 0.7)) * Math.cos(3 * x) + Math.floor(x);
  fc.assert(
    fc.property(real(-3, 3), real(-3, 3), real(-3, 3), (a, b, c) => {
      const sides = [integrate(f, a, b), integrate(f, b, c), integrate(f, c, a)];
      const [value, error] = (["value", "error"] as const).map((key) =>
        sides.reduce((sum, side) => sum + side[key], 0),
      );
      expect(Math.abs(value)).toBeLessThanOrEqual(error);
      expect(integrate(f, b, a)).toEqual({ ...sides[0], value: 0 - sides[0].value });
    }),
    { seed: SEED, numRuns: 25 },
  );
});

test("scaling f by a power of 2 scales the result, and changes nothing else", () => {
  const shapes = [Math.exp, (x: number) => (1 - x) ** -0.7, (x: number) => Math.abs(x - 0.3)];
  fc.assert(
    fc.property(fc.constantFrom(...shapes), fc.integer({ min: -800, max: 800 }), (f, exponent) => {
      const scale = 2 ** exponent;
      const [plain, scaled] = [integrate(f, 0, 1), integrate((x) => scale * f(x), 0, 1)];
      expect(scaled.value / scale).toBe(plain.value);
      expect(scaled.evaluations).toBe(plain.evaluations);
    }),
    { seed: SEED, numRuns: 30 },
  );
});
