import { ConvergenceError, type Estimate } from "@lemniscate/core";
import { describe, expect, test } from "vitest";
import { integrate } from "../../src/integrate/integrate";

const { abs, exp, log, sin, sqrt } = Math;

function refusal(...call: Parameters<typeof integrate>) {
  try {
    integrate(...call);
  } catch (error) {
    if (error instanceof ConvergenceError) return error as ConvergenceError<number>;
    throw error;
  }
  throw new Error("integrate did not throw");
}

function expectCovered({ value, error }: Estimate, exact: number) {
  expect(abs(value - exact)).toBeLessThanOrEqual(error + Number.EPSILON * abs(exact));
}

describe("ranges", () => {
  test("an empty range is 0 and takes no sample", () => {
    for (const limit of [2, Infinity])
      expect(integrate(() => NaN, limit, limit)).toEqual({ value: 0, error: 0, evaluations: 0 });
  });

  test("a reversed range may be infinite and have break points", () => {
    expectCovered(
      integrate((x) => exp(-abs(x - 1)), Infinity, -Infinity, { points: [1] }),
      -2,
    );
  });

  test("a range with one number inside vouches only for the size", () => {
    const result = integrate(exp, 1, 1 + 2 ** -51);
    expectCovered(result, Math.E * 2 ** -51);
    expect(result.error).toBeGreaterThanOrEqual(result.value);
  });

  test("a range with no number inside is refused", () => {
    expect(refusal(exp, 1, 1 + 2 ** -52).message).toMatch(/no number lies between/);
  });

  test("the widest range does not overflow", () => {
    expectCovered(
      integrate((x) => 1 / (1 + x * x), -Number.MAX_VALUE, Number.MAX_VALUE),
      Math.PI,
    );
  });

  test("points may be unordered, repeated, neighbouring or limits, and are not changed", () => {
    const points = Object.freeze([0.75, 0, 0.3, 0.1 + 0.2, 0.75, 1]);
    const result = integrate((x) => abs(x - 0.3) + abs(x - 0.75), 0, 1, { points });
    expectCovered(result, 0.29 + 0.3125);
    expect(result.evaluations).toBeLessThan(100);
  });

  test("calls may be nested", () => {
    expectCovered(
      integrate((x) => integrate((y) => x * y, 0, x).value, 0, 2),
      2,
    );
  });
});

describe("formulas that break down", () => {
  test("NaN at one point is passed over", () => {
    expectCovered(
      integrate((x) => (x === 0.5 ? NaN : x), 0, 1),
      0.5,
    );
  });

  test("Planck's law in hertz is Infinity near 0 and NaN far out", () => {
    const [h, c, kT] = [6.62607015e-34, 299792458, 1.380649e-23 * 5772];
    const radiance = integrate((x) => (2 * h * x ** 3) / c ** 2 / (exp((h * x) / kT) - 1), 0, Infinity);
    expectCovered(radiance, (2 * (Math.PI * kT) ** 4) / (15 * h ** 3 * c ** 2));
  });

  test("log(1 − cos x) is rounded to steps, and then to −Infinity, near both ends", () => {
    expectCovered(
      integrate((x) => log(1 - Math.cos(x)), 0, 2 * Math.PI),
      -2 * Math.PI * Math.LN2,
    );
  });
});

describe("nested calls", () => {
  const line = (f: (x: number) => number) => integrate(f, -Infinity, Infinity);

  test("an inner integrand may underflow where the outer one has faded", () => {
    expectCovered(
      line((x) => line((y) => exp(-x * x - y * y)).value),
      Math.PI,
    );
  });

  test("an inner peak that the first samples miss is still searched for", () => {
    const inner = (x: number) => integrate((y) => x * exp(-((y - 1e5) ** 2)), 0, Infinity).value;
    expect(integrate(inner, 0, 1).value).toBeCloseTo(sqrt(Math.PI) / 2, 9);
  });

  test("an inner 0 is not believed where the outer integrand matters", () => {
    const inner = (x: number) => line((y) => exp(-((y - (x < 0.5 ? 0 : 1e9)) ** 2))).value;
    expect(refusal(inner, 0, 1).message).toMatch(/f was 0 at every sample/);
  });

  test("a call that threw leaves nothing behind", () => {
    refusal((x) => integrate((y) => x / y, 0, 1).value, 1, 2);
    expect(refusal(() => 0, 0, Infinity).message).toMatch(/f was 0 at every sample/);
  });
});

describe("options", () => {
  const peak = (x: number) => 1 / (1e-4 + x * x);
  const area = 100 * Math.atan(100);

  test("a looser tolerance of either kind saves work", () => {
    const tight = integrate(peak, 0, 1, { tolerance: 1e-14 });
    for (const options of [{ tolerance: 1e-3 }, { tolerance: 0, absoluteTolerance: 0.1 }]) {
      const loose = integrate(peak, 0, 1, options);
      expectCovered(loose, area);
      expect(loose.evaluations).toBeLessThan(tight.evaluations);
    }
  });

  test("a tolerance of 0 goes as far as rounding allows", () => {
    const result = integrate(peak, 0, 1, { tolerance: 0 });
    expectCovered(result, area);
    expect(result.error).toBeLessThan(1e-14 * area);
  });

  test("an absolute tolerance does not hide a peak whose foot was seen", () => {
    const bell = (x: number) => exp(-((x - 200) ** 2));
    expectCovered(integrate(bell, 0, Infinity, { absoluteTolerance: 1e-6 }), sqrt(Math.PI));
  });

  test.each([1, 22, 100, 1000])("maxEvaluations of %i is never exceeded", (maxEvaluations) => {
    let calls = 0;
    const { message, best } = refusal((x) => (calls++, sin(1000 * x)), 0, 1, { maxEvaluations });
    expect(message).toMatch(/Raise maxEvaluations/);
    expect([calls, best.evaluations]).toEqual([maxEvaluations, maxEvaluations]);
    expectCovered(best, (1 - Math.cos(1000)) / 1000);
  });

  test("onStep sees each estimate, the last included", () => {
    const steps: Estimate[] = [];
    const result = integrate((x) => sin(50 * x), 1, 0, { onStep: (step) => steps.push(step) });
    expect(steps.length).toBeGreaterThan(2);
    expect(steps.at(-1)).toEqual(result);
  });
});

describe("refusals say why and where", () => {
  test.each([
    [/near x = 0, the integral appears to diverge/, (x: number) => 1 / x, 0, 1],
    [/near x = 0.3, the integral appears to diverge/, (x: number) => 1 / abs(x - 0.3), 0, 1],
    [/towards x = -Infinity, the integral appears to diverge/, (x: number) => 1 / x, -Infinity, -1],
    [/f\(-0.99\d+\) is NaN/, sqrt, -1, 1],
    [/f\(0.000\d+\) is NaN/, (x: number) => (x < 1e-3 ? NaN : 1), 0, 1],
    [/is NaN/, (x: number) => (x > 50 ? NaN : x ** -2), 1, Infinity],
    [/is Infinity/, exp, 0, 1000],
    [/too few numbers lie beyond/, (x: number) => 1 / x, Number.MAX_VALUE, Infinity],
    [/overflows/, () => 1e308, 0, 10],
    [/f was 0 at every sample/, () => 0, 0, Infinity],
    [/near x = 1, /, (x: number) => (1 - x + 1e-14) ** -0.6, 0, 1],
  ])("%s", (pattern, f, a, b) => {
    expect(refusal(f, a, b).message).toMatch(pattern);
  });

  test.each([
    [/oscillates without dying down/, sin],
    [/oscillates without dying down/, (x: number) => x ** (1 / x) * Math.cos(Math.PI * x)],
    [/oscillates without dying down/, (x: number) => x * sin(x * x)],
    [/appears to diverge/, (x: number) => sin(x) ** 2 / x],
  ])("a hopeless tail is given up early: %s", (pattern, f) => {
    const { message, best } = refusal(f, 1, Infinity);
    expect(message).toMatch(pattern);
    expect(message).not.toMatch(/maxEvaluations/);
    expect(best.evaluations).toBeLessThan(30_000);
  });

  test.each([1e-9, 0.05, 0.1, 0.45, 1000, 1e9])("waves of frequency %d are not taken for that", (omega) => {
    expectCovered(
      integrate((x) => sin(omega * x) / x, 0, Infinity),
      Math.PI / 2,
    );
  });

  test("a faint divergence is refused at a loose tolerance too", () => {
    expect(refusal((x) => 1 + 1e-6 / (1 - x), 0, 1, { tolerance: 1e-3 }).message).toMatch(/appears to diverge/);
  });

  test("noise above the tolerance is refused, and under it accepted", () => {
    const single = (x: number) => Math.fround(log(2 + x));
    expect(refusal(single, 0, 1, { maxEvaluations: 5000 }).best.error).toBeGreaterThan(1e-10);
    expectCovered(integrate(single, 0, 1, { tolerance: 1e-5 }), log(27 / 4) - 1);
  });

  test("an absolute tolerance accepts an f that is 0 on an infinite range", () => {
    expect(integrate(() => 0, 0, Infinity, { absoluteTolerance: 1e-9 }).value).toBe(0);
  });

  test("an absolute tolerance lets an inner integral underflow", () => {
    const inner = (x: number) => integrate((y) => exp(-y), x, Infinity, { absoluteTolerance: 1e-300 }).value;
    expectCovered(integrate(inner, 0, Infinity), 1);
  });

  test("a tail that sinks into the noise of its own cancellation is summed", () => {
    const frullani = integrate((x) => (Math.atan(2 * x) - Math.atan(x)) / x, 0, Infinity);
    expectCovered(frullani, (Math.PI / 2) * Math.LN2);
    expectCovered(
      integrate((x) => (x / (1 + x) - x / (2 + x)) / x, 0, Infinity),
      Math.LN2,
    );
  });

  test("a faint divergence is refused under noise, and under waves that die out", () => {
    refusal((x) => (Math.atan(2 * x) - Math.atan(x)) / x + 1e-13 / (1 + x), 0, Infinity);
    let steps = 0;
    const stairs = (x: number) => exp(-x) * Math.floor(10 * x) + 1e-13 / (1 + x);
    refusal(stairs, 0, Infinity, { onStep: () => steps++ });
    // One step for each octave up to the largest double would take minutes.
    expect(steps).toBeLessThan(500);
  });

  test("an exception from f passes through", () => {
    const fault = new Error("from f");
    const f = () => {
      throw fault;
    };
    expect(() => integrate(f, 0, 1)).toThrow(fault);
  });
});

describe("misuse", () => {
  test.each([
    [TypeError, /f must be a function/, [1, 0, 1]],
    [TypeError, /b must be a number, but got "1"/, [exp, 0, "1"]],
    [RangeError, /a must be a number other than NaN/, [exp, NaN, 1]],
    [TypeError, /unknown option "tol"/, [exp, 0, 1, { tol: 1 }]],
    [RangeError, /tolerance must be/, [exp, 0, 1, { tolerance: -1 }]],
    [TypeError, /points must be an array/, [exp, 0, 1, { points: 0.5 }]],
    [RangeError, /points\[1\] must be from 0 to 1, but got 2/, [exp, 0, 1, { points: [0.5, 2] }]],
    [RangeError, /points\[0\] must be/, [exp, 0, 1, { points: [NaN] }]],
    [TypeError, /f\(0.00\d+\) must be a number, but got undefined/, [() => undefined, 0, 1]],
  ])("%o %s", (kind, pattern, call) => {
    const run = () => integrate(...(call as Parameters<typeof integrate>));
    expect(run).toThrow(kind);
    expect(run).toThrow(pattern);
  });
});
