import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compensatedSum, ConvergenceError, type Estimate, powerSeries, sumSeries } from "../src";
import { covers } from "./battery";
import { refusal } from "./refusal";
import { factorial, sign } from "./terms";

const basel = (j: number) => 1 / (j + 1) ** 2;
const leibniz = (j: number) => sign(j) / (2 * j + 1);

describe("sumSeries", () => {
  it("asks for each term once, in order, from start", () => {
    const asked: number[] = [];
    const { value, evaluations } = sumSeries((j) => (asked.push(j), 2 ** -j), { start: -3 });
    expect(value).toBeCloseTo(16, 12);
    expect(asked).toEqual(Array.from({ length: evaluations }, (_, i) => i - 3));
  });

  it("sums Leibniz's series from fewer than 100 terms", () => {
    expect(sumSeries(leibniz).evaluations).toBeLessThan(100);
    expect(powerSeries((j) => (j % 2 ? leibniz((j - 1) / 2) : 0), 1).evaluations).toBeLessThan(100);
  });

  it.each([
    ["levin", (j: number) => (j + 1) ** -1.5, 2.612375348685488],
    ["wynn", (j: number) => 0.999 ** j, 1 / (1 - 0.999)],
    ["richardson", basel, Math.PI ** 2 / 6],
  ] as const)("reaches with %s what plain summation cannot", (acceleration, term, answer) => {
    expect(covers(sumSeries(term, { acceleration, maxEvaluations: 5000 }), answer)).toBe(true);
    expect(refusal(() => sumSeries(term, { acceleration: "none", maxEvaluations: 5000 })).message).toMatch(/"auto"/);
  });

  it("meets the tolerance that it is given", () => {
    for (const tolerance of [1e-2, 1e-6, 1e-10, 1e-13]) {
      const estimate = sumSeries(basel, { tolerance });
      expect(covers(estimate, Math.PI ** 2 / 6)).toBe(true);
      expect(estimate.error).toBeLessThanOrEqual(tolerance * estimate.value);
    }
    const rough = sumSeries(basel, { acceleration: "none", tolerance: 0, absoluteTolerance: 1e-3 });
    expect(covers(rough, Math.PI ** 2 / 6)).toBe(true);
    expect(rough.error).toBeLessThanOrEqual(1e-3);
  });

  it("stops at the rounding error when the tolerance is 0", () => {
    const estimate = sumSeries((j) => 0.75 ** j, { tolerance: 0 });
    expect(covers(estimate, 4)).toBe(true);
    expect(estimate.error).toBeLessThan(1e-13);
  });

  it("uses a small budget to the full", () => {
    expect(
      covers(
        sumSeries((j) => 1 / factorial(j), { maxEvaluations: 30 }),
        Math.E,
      ),
    ).toBe(true);
    expect(sumSeries((j) => (j < 3 ? j : 0), { maxEvaluations: 100 }).value).toBe(3);
    for (let maxEvaluations = 1; maxEvaluations < 60; maxEvaluations++) {
      expect(refusal(() => sumSeries(basel, { maxEvaluations })).best.evaluations).toBe(maxEvaluations);
    }
  });

  it("does not take a short run of zeros for a sum of 0", () => {
    expect(refusal(() => sumSeries((j) => (j === 200 ? 1 : 0), { maxEvaluations: 100 })).message).toMatch(/pause/);
  });

  it("gives the same digits on any scale", () => {
    fc.assert(
      fc.property(fc.integer({ min: -800, max: 900 }), fc.constantFrom(basel, leibniz), (exponent, term) => {
        const scale = 2 ** exponent;
        const [plain, scaled] = [sumSeries(term), sumSeries((j) => scale * term(j))];
        expect([scaled.value / scale, scaled.evaluations]).toEqual([plain.value, plain.evaluations]);
      }),
      { seed: 1, numRuns: 20 },
    );
  });

  it("sums any finite series", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 300, size: "max" }), (terms) => {
        expect(sumSeries((j) => terms[j] ?? 0).value).toBe(terms.reduce((a, b) => a + b, 0));
      }),
      { seed: 2, numRuns: 50 },
    );
  });

  it.each([
    ["1/(j log² j)", (j: number) => 1 / (j * Math.log(j) ** 2)],
    ["j^−1.001", (j: number) => j ** -1.001],
    ["1/(j + 10⁵)²", (j: number) => (j + 1e5) ** -2],
  ])("does not say that %s diverges", (_, term) => {
    const options = { start: 2, maxEvaluations: 30000, acceleration: "richardson" } as const;
    expect(refusal(() => sumSeries(term, options)).message).not.toMatch(/diverge/);
  });

  it.each([
    [0.743, 2.14e-4],
    [1.658, 3.61e-4],
    [0.4, 7e-4],
  ])("does not take the first swings of Σ cos(jθ)/j^%d for divergence", (s, theta) => {
    const term = (j: number) => Math.cos(j * theta) * j ** -s;
    expect(refusal(() => sumSeries(term, { start: 1, maxEvaluations: 12500 })).message).not.toMatch(/diverge/);
  });

  // The values are mpmath's: the real part of Li_s(exp iθ), and ζ(2) − H_w/w.
  it.each([
    [3.6793336868286133, 6.95185735821724e-5, 1e-9, 1.1082136508716953],
    [3.375535011291504, 2.641230821609497e-6, 1e-12, 1.14178116543033],
  ])("adds up Σ cos(jθ)/j^%d for a θ too small to extrapolate", (s, theta, tolerance, answer) => {
    const term = (j: number) => Math.cos(j * theta) * j ** -s;
    expect(covers(sumSeries(term, { start: 1, tolerance, maxEvaluations: 125000 }), answer)).toBe(true);
  });

  it("extrapolates terms that are between two powers when the budget ends", () => {
    const options = { start: 1, tolerance: 1e-6, maxEvaluations: 125000 };
    const estimate = sumSeries((j) => 1 / (j * j * (1 + j / 28540)), options);
    expect(covers(estimate, 1.644554378863815)).toBe(true);
  });

  it.each([1100, 1176, 1300])("does not smooth away a small spike at term %d, among the last that it reads", (at) => {
    const estimate = sumSeries((j) => basel(j) + (j === at ? 3e-9 : 0), { tolerance: 1e-8 });
    expect(covers(estimate, Math.PI ** 2 / 6 + 3e-9)).toBe(true);
  });

  it("accepts an extrapolation that amplifies rounding, when the tolerance is below rounding", () => {
    const estimate = sumSeries((j) => Math.log(j) / j ** 2, { start: 1, tolerance: 1e-15, maxEvaluations: 31250 });
    expect(covers(estimate, 0.9375482543158438)).toBe(true); // −ζ′(2)
  });

  it("needs only a small margin, without acceleration, on terms that fall steadily", () => {
    const estimate = sumSeries((j) => (j + 1) ** -4, { acceleration: "none", maxEvaluations: 15000 });
    expect(covers(estimate, Math.PI ** 4 / 90)).toBe(true);
  });

  it("refuses a wave whose amplitude falls at first, but levels off", () => {
    const term = (j: number) => Math.cos(2.93 * j) * (j ** -0.25 + 0.036);
    expect(() => sumSeries(term, { start: 1, maxEvaluations: 4000 })).toThrow(ConvergenceError);
  });

  it("accepts erratic terms that have fallen far when the budget ends", () => {
    const term = (j: number) => Math.cos(j * j) * j ** -4.66;
    const direct = compensatedSum(Array.from({ length: 50_000 }, (_, i) => term(i + 1)));
    expect(covers(sumSeries(term, { start: 1, tolerance: 1e-8, maxEvaluations: 868 }), direct)).toBe(true);
  });

  it("says why it gives up, and keeps its best estimate", () => {
    const options = { start: 1, maxEvaluations: 10000 };
    const harmonic = refusal(() => sumSeries((j) => 1 / j, options));
    expect(harmonic.message).toMatch(/^sumSeries: the partial sums appear to diverge/);
    expect(harmonic.best).toEqual({ value: expect.closeTo(9.787606036, 8), error: Infinity, evaluations: 10000 });
    expect(refusal(() => sumSeries((j) => 2 ** j)).message).toMatch(/overflows/);
    expect(refusal(() => sumSeries(sign)).message).toMatch(/appear to diverge/);
    const slow = refusal(() => sumSeries(basel, { maxEvaluations: 80 }));
    expect(slow.message).toMatch(/error is still/);
    expect(covers(slow.best, Math.PI ** 2 / 6)).toBe(true);
  });
});

describe("a series that is cut off", () => {
  /** The sum of the terms from 1 to `last`. */
  const direct = (term: (j: number) => number, last: number) =>
    compensatedSum(Array.from({ length: last }, (_, i) => term(i + 1)));

  it("is an annuity, not a perpetuity", () => {
    const estimate = sumSeries((j) => (j <= 360 ? 100 : 0) / 1.004 ** j, { start: 1 });
    expect(covers(estimate, (100 * (1 - 1.004 ** -360)) / (1.004 - 1))).toBe(true);
  });

  it.each<[string, (j: number, rate: number, last: number) => number]>([
    ["sharply", (j, rate, last) => (j <= last ? Math.exp(-rate * j) : 0)],
    ["smoothly", (j, rate, last) => Math.exp(-rate * j) / (1 + Math.exp((j - last) / 5))],
    ["after rising", (j, rate, last) => (j <= last ? -j * Math.exp(-rate * j) : 0)],
    ["with zeros between its terms", (j, rate, last) => (j <= last && j % 12 === 0 ? Math.exp(-rate * j) : 0)],
    ["while falling like a power", (j, _, last) => (j <= last ? j ** -4 : 0)],
  ])("%s is summed to its end", (_, shape) => {
    fc.assert(
      fc.property(fc.integer({ min: 50, max: 2000 }), fc.integer({ min: 40, max: 9000 }), (time, last) => {
        const term = (j: number) => shape(j, 1 / time, last);
        return covers(sumSeries(term, { start: 1 }), direct(term, last + 300));
      }),
      { seed: 5, numRuns: 15 },
    );
  });

  it("is refused if it ends just before the budget", () => {
    refusal(() => sumSeries((j) => (j < 170 ? 0.998 ** j : 0), { maxEvaluations: 175 }));
  });

  it("is extrapolated after all if its formula overflows before plain summation has finished", () => {
    const term = (j: number) => (factorial(2 * j) / factorial(j) ** 2) * (-0.95 / 4) ** j;
    expect(covers(sumSeries(term), 1 / Math.sqrt(1.95))).toBe(true);
  });
});

describe("calls within calls", () => {
  it("sums a double series", () => {
    const inner = (i: number) => sumSeries((j) => 0.5 ** j / (i * i)).value;
    expect(sumSeries(inner, { start: 1 }).value).toBeCloseTo(Math.PI ** 2 / 3, 11);
  });

  it("is not disturbed by other sums, long or failed, before it or within it", () => {
    const alone = sumSeries(leibniz);
    const disturb = () => {
      sumSeries((j) => 0.995 ** j);
      refusal(() => sumSeries((j) => (j < 70 ? 1 : NaN)));
    };
    expect(sumSeries((j) => (disturb(), leibniz(j)))).toEqual(alone);
  });
});

describe("onStep", () => {
  it("gets every partial sum when there is no acceleration", () => {
    const values: number[] = [];
    sumSeries((j) => 2 ** -j, { acceleration: "none", onStep: ({ value }) => values.push(value) });
    expect(values.slice(0, 4)).toEqual([1, 1.5, 1.75, 1.875]);
  });

  it.each([
    [basel, Math.PI ** 2 / 6],
    [leibniz, Math.PI / 4],
  ])("gets an honest estimate after each term, and changes nothing", (term, answer) => {
    const steps: Estimate[] = [];
    const result = sumSeries(term, { onStep: (step) => steps.push(step) });
    expect(result).toEqual(sumSeries(term));
    expect(steps.at(-1)).toEqual(result);
    expect(steps.map(({ evaluations }) => evaluations)).toEqual(steps.map((_, i) => i + 1));
    expect(steps.filter((step) => !covers(step, answer))).toEqual([]);
    expect(Math.abs(steps[40].value - answer)).toBeLessThan(1e-3);
  });
});

describe("tail", () => {
  it("stops at the first term where the bound meets the tolerance", () => {
    const estimate = powerSeries(() => 1, 0.5, { tail: (_, term) => term, tolerance: 1e-3 });
    expect(estimate).toEqual({ value: 2 - 2 ** -9, error: expect.closeTo(2 ** -9, 14), evaluations: 10 });
  });

  it("sees past what sampling cannot", () => {
    const term = (j: number) => 2 ** -j + (j === 5000 ? 1 : 0);
    expect(sumSeries(term, { tail: (j) => (j < 5000 ? 2 : 0) }).value).toBe(3);
  });

  it("stops at the rounding error of a sum that is 0", () => {
    const estimate = sumSeries((j) => (j ? 2 ** -j : -1), { tail: (j) => 2 ** -j });
    expect(covers(estimate, 0)).toBe(true);
    expect(estimate.evaluations).toBeLessThan(60);
  });

  it("falls back on extrapolation when the budget runs out, or at once for a named method", () => {
    const options = { tail: (j: number) => 1 / (j + 1), maxEvaluations: 5000 };
    const [auto, levin] = [sumSeries(basel, options), sumSeries(basel, { ...options, acceleration: "levin" })];
    expect([auto, levin].map((estimate) => covers(estimate, Math.PI ** 2 / 6))).toEqual([true, true]);
    expect(auto.evaluations).toBe(5000);
    expect(levin.evaluations).toBeLessThan(2000);
    const plain = refusal(() => sumSeries(basel, { ...options, acceleration: "none" }));
    expect(plain.best.error).toBeCloseTo(1 / 5000, 12);
  });

  it("drops an early extrapolation that later terms contradict", () => {
    const term = (j: number) => basel(j) + (j === 1500 ? 1 : 0);
    const estimate = sumSeries(term, { tail: (j) => 1 / (j + 1) + (j < 1500 ? 1 : 0), maxEvaluations: 100_000 });
    expect(covers(estimate, 1 + Math.PI ** 2 / 6)).toBe(true);
  });

  it("does not fall back on an extrapolation from before a jump", () => {
    const term = (j: number) => basel(j) + (j === 4500 ? 1 : 0);
    const { best } = refusal(() => sumSeries(term, { tail: () => 10, maxEvaluations: 5000 }));
    expect(covers(best, 1 + Math.PI ** 2 / 6)).toBe(true);
  });
});

describe("powerSeries", () => {
  it("is its constant term at 0", () => {
    expect(powerSeries((j) => j + 2, 0)).toMatchObject({ value: 2, evaluations: 1 });
    expect(powerSeries(() => 1, 0, { start: 1 }).value).toBe(0);
  });

  it("starts with the right power", () => {
    expect(
      covers(
        powerSeries(() => 1, -0.5, { start: 13 }),
        -(2 ** -13) / 1.5,
      ),
    ).toBe(true);
  });

  it("keeps the millionth power right", () => {
    const x = 1 - 2 ** -20;
    const { value } = powerSeries((j) => (j === 2 ** 20 ? 1 : 0), x, {
      tail: (j) => (j < 2 ** 20 ? 1 : 0),
      acceleration: "none",
      maxEvaluations: 2 ** 21,
    });
    expect(Math.abs(value - Math.exp(2 ** 20 * Math.log1p(-(2 ** -20))))).toBeLessThan(2e-16);
  });

  it("forms terms whose powers overflow", () => {
    expect(
      covers(
        powerSeries((j) => 1 / factorial(j), 80),
        Math.exp(80),
      ),
    ).toBe(true);
    expect(powerSeries((j) => (j === 2 ? 2 ** -1000 : 0), 2 ** 700).value).toBe(2 ** 400);
  });

  it("does not take coefficients that underflow for the end of the series", () => {
    expect(refusal(() => powerSeries((j) => 1 / factorial(j), 200)).message).toMatch(/coefficient\(171\) underflows/);
    expect(
      covers(
        powerSeries((j) => 1e-300 / factorial(j), 2),
        1e-300 * Math.exp(2),
      ),
    ).toBe(true);
  });

  it("matches log(1 + x) across its disc", () => {
    fc.assert(
      fc.property(fc.double({ min: -0.99, max: 1, noNaN: true }), (x) =>
        covers(
          powerSeries((j) => -sign(j) / j, x, { start: 1 }),
          Math.log1p(x),
        ),
      ),
      { seed: 3, numRuns: 60 },
    );
  });

  it("throws outside its disc", () => {
    expect(() => powerSeries(() => 1, -1.5)).toThrow(ConvergenceError);
  });
});
