// Correct rounding rests on the radii, and a radius that is too small would hardly ever show in the digits.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Ball, TooWide } from "../../src/precise/arithmetic/ball";
import { log2, nearSqrt } from "../../src/precise/arithmetic/integer";
import { Rational } from "../../src/precise/arithmetic/rational";
import { encloseAgm, encloseCompletePi, encloseE } from "../../src/precise/enclosures/agm";
import { encloseRD, ENCLOSURES } from "../../src/precise/enclosures/duplication";
import { encloseHyperbolic } from "../../src/precise/enclosures/hyperbolic";
import { encloseJacobi } from "../../src/precise/enclosures/landen";
import { enclosePi } from "../../src/precise/enclosures/pi";
import { reduceAngle } from "../../src/precise/enclosures/sine";
import { holds } from "../support";

const whole = fc.noBias(fc.bigInt({ min: 1n, max: 2n ** 40n }));
const positive = fc.tuple(whole, whole).map(([above, below]) => new Rational(above, below));
const precisions = fc.integer({ min: 64, max: 400 });

test("the integer root is within 2, for every length that its caller may state", () => {
  holds([whole, fc.integer({ min: 1, max: 60 }), fc.integer({ min: -4, max: 1 })], (base, power, slack) => {
    const n = base ** BigInt(power) + 9n;
    const root = nearSqrt(n, n.toString(2).length + slack);
    expect((root - 2n) ** 2n <= n && n <= (root + 2n) ** 2n).toBe(true);
  });
});

/** Checks a ball against the same value at a far higher precision. */
function expectEnclosed(compute, precision) {
  try {
    const [rough, fine] = [compute(precision), compute(3 * precision)];
    const unit = Math.min(rough.exponent, fine.exponent);
    expect(log2(rough.inUnits(unit) - fine.inUnits(unit)) + unit).toBeLessThanOrEqual(rough.error);
    return true;
  } catch (failure) {
    if (failure instanceof TooWide) return false;
    throw failure;
  }
}

test.each([
  ["a sum", (a, b, c) => a.plus(b).minus(c)],
  ["a product", (a, b) => a.times(b)],
  ["a quotient", (a, b) => a.over(b)],
  ["a root", (a) => a.sqrt()],
  ["π", (a) => enclosePi(a.precision)],
  ["a sine", (a) => reduceAngle(a.times(9), a.precision).s],
  ["agm", encloseAgm],
  ["E", encloseE],
  ["Π", (nc, mc) => encloseCompletePi(nc.minus(1), mc.negated().plus(1), mc)],
  ["R_F", ENCLOSURES.RF],
  ["R_C", (x, y) => ENCLOSURES.RC(x, y.minus(1))],
  ["R_D", encloseRD],
  ["R_J", ENCLOSURES.RJ],
])("the ball of %s holds its value, wherever the arguments lie in theirs", (_, f) => {
  let checked = 0;
  const argument = fc.tuple(positive, fc.constantFrom(-1, 0, 1));
  const property = (precision, ...drawn) => {
    // The rough argument's midpoint is off by nearly all of its radius.
    const ballOf = ([value, side], bits) => {
      const ball = Ball.of(value, bits);
      if (bits > precision || side === 0) return ball;
      return ball.plus(ball.times(side).scaled(20 - bits)).widened(ball.size + 20 - bits);
    };
    checked += +expectEnclosed((bits) => f(...drawn.map((each) => ballOf(each, bits))), precision);
  };
  holds([precisions, argument, argument, argument, argument], property, 60);
  expect(checked).toBeGreaterThan(50);
});

test("the balls of the Jacobi functions hold their values", () => {
  const property = (precision, u, m, name) => {
    expect(expectEnclosed((bits) => encloseJacobi(u, m.complement(), bits)[name], precision)).toBe(true);
    expect(expectEnclosed((bits) => encloseJacobi(u, m, bits)[name], precision)).toBe(true);
    expect(expectEnclosed((bits) => encloseHyperbolic(u, bits).tanh, precision)).toBe(true);
  };
  holds([precisions, positive, positive, fc.constantFrom("sn", "cn", "dn")], property, 60);
});
