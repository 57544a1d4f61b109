import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ConvergenceError, findRoot, newton } from "../src";
import { attempt, verdict } from "./battery-verdict";
import { between, decades, failureOf, SEEDED } from "./support";

const cosine = (x) => Math.cos(x) - x;
const cosineSlope = (x) => -Math.sin(x) - 1;

/** Each way of asking for a root in [a, b]. */
function solvers(f, df, a, b, tolerance = 0) {
  return [
    () => findRoot(f, a, b, { tolerance }),
    () => newton(f, df, a + 0.3 * (b - a), { bracket: [a, b], tolerance }),
    () => newton(f, df, b, { tolerance }),
  ];
}

function expectAll(list, root) {
  for (const solve of list) expect(verdict(attempt(solve), root === undefined ? root : [root])).toBe("right");
}

describe("families", () => {
  const tolerance = fc.oneof(fc.constant(0), decades(-13, -3));

  test("any scale of x and f", () => {
    const property = fc.property(decades(-140, 140), decades(-140, 140), between(1, 9), tolerance, (s, k, c, tol) => {
      const f = (x) => k * ((x / s) ** 3 - c);
      expectAll(
        solvers(f, (x) => (3 * k * (x / s) ** 2) / s, -s, 5 * s, tol),
        s * Math.cbrt(c),
      );
    });
    fc.assert(property, SEEDED);
  });

  test("any multiplicity, fractional too", () => {
    const property = fc.property(between(-3, 3), between(0.3, 12), tolerance, (r, m, tol) => {
      const f = (x) => Math.sign(x - r) * Math.abs(x - r) ** m;
      expectAll(
        solvers(f, (x) => m * Math.abs(x - r) ** (m - 1), r - 1.3, r + 2.1, tol),
        r,
      );
    });
    fc.assert(property, SEEDED);
  });

  test("a constant that absorbs the last digits of x widens the error", () => {
    const property = fc.property(decades(0, 9), between(0.1, 1), tolerance, (big, r, tol) => {
      expectAll(
        solvers(
          (x) => big + x - big - r,
          () => 1,
          -1,
          2,
          tol,
        ),
        r,
      );
    });
    fc.assert(property, SEEDED);
  });

  test("teeth of rounding, in which f looks smooth, widen the error", () => {
    const property = fc.property(decades(-6, -4), tolerance, (r, tol) => {
      // Four terms of the series of r − log(1 + r) give every digit.
      const c = r * r * (1 / 2 - r * (1 / 3 - r * (1 / 4 - r / 5)));
      expectAll(
        solvers(
          (x) => x - Math.log(1 + x) - c,
          (x) => x / (1 + x),
          r / 3,
          4 * r,
          tol,
        ),
        r,
      );
    });
    fc.assert(property, SEEDED);
  });

  test("neither a kink nor a second root close by widens the error", () => {
    const property = fc.property(between(1, 2), decades(-6, 6), decades(-10, -3), (r, slope, gap) => {
      expect(findRoot((x) => (x < r ? slope : 1 / slope) * (x - r), 0, 3).error).toBeLessThan(1e-12);
      expect(
        newton(
          (x) => (x - r) * (x - r - gap),
          (x) => 2 * (x - r) - gap,
          0,
        ).error,
      ).toBeLessThan(1e-12);
    });
    fc.assert(property, SEEDED);
  });

  test("poles of any strength are refused", () => {
    const property = fc.property(between(-2, 2), between(0.2, 5), decades(-9, 3), (r, m, c) => {
      const f = (x) => x - r + c * Math.sign(x - r) * Math.abs(x - r) ** -m;
      expectAll(
        solvers(f, (x) => 1 - c * m * Math.abs(x - r) ** (-m - 1), r - 1.3, r + 2.1),
        undefined,
      );
    });
    fc.assert(property, SEEDED);
  });

  test("jumps are refused, however large f grows in the bracket", () => {
    const property = fc.property(between(-2, 2), decades(-3, 2), decades(1, 9), (r, jump, width) => {
      const f = (x) => (x - r) ** 3 + (x < r ? -jump : jump);
      expectAll(
        solvers(f, (x) => 3 * (x - r) ** 2, -width, 2 * width),
        undefined,
      );
    });
    fc.assert(property, SEEDED);
  });

  test("a positive minimum is no root", () => {
    const property = fc.property(between(-2, 2), decades(-25, 2), between(3, 9), (r, c, start) => {
      expectAll(
        [
          () =>
            newton(
              (x) => (x - r) ** 2 + c,
              (x) => 2 * (x - r),
              start,
            ),
        ],
        undefined,
      );
    });
    fc.assert(property, SEEDED);
  });
});

describe("findRoot", () => {
  test("ends on the nearest double", () => {
    expect(findRoot((x) => x - 0.1, 0, 1).value).toBe(0.1);
    expect(findRoot(Math.sin, 3, 4).value).toBe(Math.PI);
    expect(findRoot((x) => x ** 3, -1, 2).value).toBe(0);
  });

  test("takes a bracket of one or two doubles", () => {
    expect(findRoot((x) => x - 1, 1, 1).value).toBe(1);
    expect(findRoot(Math.sin, Math.PI, Math.PI + 4e-16).value).toBe(Math.PI);
  });

  test("a root at the other end does not widen the error", () => {
    const { value, error } = findRoot((x) => (x - 1) * (x - 2), 1, 2);
    expect(value).toBe(1);
    expect(error).toBeLessThan(1e-14);
  });

  test("says where a pole or a jump is", () => {
    const pole = failureOf(() => findRoot(Math.tan, 1, 2));
    expect(pole.message).toMatch(/^findRoot: .*pole/);
    expect(pole.best.value).toBeCloseTo(Math.PI / 2, 14);
    const jump = failureOf(() => findRoot((x) => (x < 0.3 ? -1 : 2), 0, 1));
    expect(jump.message).toMatch(/jump/);
    expect(jump.best.value).toBeCloseTo(0.3, 15);
  });

  test("a loose tolerance saves work but does not pass a pole", () => {
    const f = (x) => x ** 9 - 5;
    expect(findRoot(f, 0, 4, { absoluteTolerance: 1e-3 }).evaluations).toBeLessThan(findRoot(f, 0, 4).evaluations);
    expect(() => findRoot(Math.tan, 1, 2, { tolerance: 0.1 })).toThrow(/pole/);
  });

  test("underflow at an end is no root", () => {
    expect(findRoot((x) => (x - 1) * Math.exp(-x), 0, 1000).value).toBe(1);
    expect(() => findRoot((x) => Math.exp(-x), 0, 1000)).toThrow(/underflow/);
  });

  test("NaN is an error at once", () => {
    expect(failureOf(() => findRoot((x) => (x === 1 ? NaN : x), 1, -2)).best.evaluations).toBe(1);
    expect(() => findRoot((x) => (Math.abs(x - 2) < 0.9 ? NaN : x - 2), 1, 3)).toThrow(/is NaN/);
    expect(() => findRoot((x) => Math.abs(x) / x, -1, 2)).toThrow(ConvergenceError);
  });

  test("bad arguments are named", () => {
    expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(RangeError);
    expect(() => findRoot((x) => 1e-200 * (x + 5), -1, 1)).toThrow(/must change sign/);
    expect(() => findRoot(cosine, 0, Infinity)).toThrow(/b must be finite/);
    expect(() => findRoot(cosine, "0", 1)).toThrow(/a must be a number/);
  });
});

describe("newton", () => {
  test.each([
    [2e30, 1],
    [1e300, 1],
    [2, 1e-20],
    [1e200, 1e-200],
  ])("finds the square root of %d from %d, where f is flat to rounding", (square, start) => {
    const { value, error } = newton(
      (x) => x * x - square,
      (x) => 2 * x,
      start,
    );
    expect(Math.abs(value - Math.sqrt(square))).toBeLessThanOrEqual(error);
    expect(error).toBeLessThan(1e-14 * value);
  });

  test("converges quadratically", () => {
    expect(newton(cosine, cosineSlope, 1).evaluations).toBeLessThanOrEqual(7);
  });

  test("a bracket breaks the cycle between 0 and 1", () => {
    const { value } = newton(
      (x) => x ** 3 - 2 * x + 2,
      (x) => 3 * x * x - 2,
      0,
      { bracket: [1, -3] },
    );
    expect(value).toBeCloseTo(-1.7692923542386314, 15);
  });

  test("says why there is no root", () => {
    expect(() =>
      newton(
        (x) => x * x + 1,
        (x) => 2 * x,
        0.5,
      ),
    ).toThrow(/falls only to 1\.0/);
    expect(() =>
      newton(
        (x) => Math.exp(-x),
        (x) => -Math.exp(-x),
        0,
      ),
    ).toThrow(/fades/);
    expect(() => newton(Math.log, (x) => 1 / x, -1)).toThrow(/f\(-1\) is NaN/);
    expect(() => newton(cosine, () => NaN, 1)).toThrow(/df\(1\) is NaN/);
  });

  test("bad arguments are named", () => {
    expect(() => newton(cosine, undefined, 1)).toThrow(/df must be a function/);
    expect(() => newton(cosine, () => "1", 1)).toThrow(/the result of df must be a number/);
    expect(() => newton(cosine, cosineSlope, NaN)).toThrow(/start must be finite/);
    expect(() => newton(cosine, cosineSlope, 2, { bracket: [0, 1] })).toThrow(/start must be in the bracket/);
    expect(() => newton(cosine, cosineSlope, 2, { bracket: [1, 3] })).toThrow(/must change sign/);
    expect(() => newton(cosine, cosineSlope, 1, { bracket: [0] })).toThrow(/bracket must be of length 2/);
    expect(() => newton(cosine, cosineSlope, 1, { bracket: [0, NaN] })).toThrow(/bracket\[1\] must be finite/);
  });
});
