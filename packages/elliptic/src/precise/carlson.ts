import { combinedRG, reducedRJ } from "../formulas/carlson";
import { Ball } from "./arithmetic/ball";
import { gcd, log2 } from "./arithmetic/integer";
import { Rational } from "./arithmetic/rational";
import { digitsOf, type Exact, exactOf, type Precision } from "./decimal/arguments";
import { correctlyRounded, type Value } from "./decimal/rounding";
import { encloseRC, encloseRD, encloseRF, ENCLOSURES } from "./enclosures/duplication";

type Integral = (values: Rational[], precision: number) => Value;

const areInDomain = (values: Rational[]): boolean => values.every((value) => value.sign() >= 0);
const areFinite = (values: Rational[]): boolean => values.every((value) => value.isFinite());
const areEqual = (values: Rational[]): boolean => values.every((value) => value.compare(values[0]) === 0);
const countZeros = (values: Rational[]): number => values.filter((value) => value.sign() === 0).length;
const balls = (values: Rational[], precision: number): Ball[] => values.map((value) => Ball.of(value, precision));

/** The square root, exactly if it is rational. At equal arguments each integral is one, and so can be a tie. */
function root(square: Rational, precision: number): Value {
  return square.exactSqrt() ?? Ball.of(square, precision).sqrt();
}

const RF: Integral = (values, precision) => {
  if (!areInDomain(values)) return NaN;
  if (countZeros(values) > 1) return Infinity;
  if (!areFinite(values)) return 0;
  if (areEqual(values)) return root(values[0].reciprocal(), precision);
  const [x, y, z] = balls(values, precision);
  return encloseRF(x, y, z);
};

const RC: Integral = ([x, y], precision) => {
  if (!areInDomain([x, y.abs()])) return NaN;
  if (y.sign() === 0) return Infinity;
  if (!areFinite([x, y])) return 0;
  if (areEqual([x, y])) return root(x.reciprocal(), precision);
  return encloseRC(Ball.of(x, precision), Ball.of(y, precision));
};

const RG: Integral = (values, precision) => {
  if (!areInDomain(values)) return NaN;
  if (!areFinite(values)) return Infinity;
  const [least, middle, most] = [...values].sort((a, b) => a.compare(b));
  if (middle.sign() === 0) return root(most.times(new Rational(1n, 4n)), precision);
  if (areEqual(values)) return root(most, precision);
  const [x, y, z] = balls([least, most, middle], precision);
  return combinedRG(x, y, z, encloseRF(x, y, z), encloseRD(x, y, z));
};

/**
 * Whether a principal value of R_J is taken for exactly 0, as R_J(3, 2, 2, −1) is: its logarithms cancel. No enclosure can
 * prove that. Scale the arguments to coprime integers with H bits in all. Arguments of that length can be expected to come
 * within about 2^−H of a zero that they miss, and the value counts as 0 once it is enclosed within 2^−(2H + 256).
 */
function vanishes(value: Ball, values: Rational[]): boolean {
  const largest = Math.max(...balls(values, 64).map(({ size }) => size));
  const certain = -1.5 * largest - value.reach;
  if (certain < 256) return false;
  const common = values.reduce((product, { denominator }) => product * denominator, 1n);
  const integers = values.map(({ numerator, denominator }) => numerator * (common / denominator));
  const divisor = integers.reduce(gcd);
  return certain > 256 + 2 * integers.reduce((bits, integer) => bits + Math.max(0, log2(integer / divisor)), 0);
}

const RJ: Integral = (values, precision) => {
  const [three, pole] = [values.slice(0, 3), values[3]];
  if (!areInDomain([...three, pole.abs()])) return NaN;
  if (pole.sign() === 0 || countZeros(three) > 1) return pole.sign() < 0 ? -Infinity : Infinity;
  if (!areFinite(values)) return 0;
  if (areEqual(values)) return root(pole.times(pole).times(pole).reciprocal(), precision);
  const [x, y, z, p] = balls(values, precision);
  if (pole.compare(three[2]) === 0) return encloseRD(x, y, z);
  const value = reducedRJ(ENCLOSURES, x, y, z, p);
  return pole.sign() < 0 && value.size <= value.error && vanishes(value, values) ? 0 : value;
};

const RD: Integral = ([x, y, z], precision) => (z.sign() < 0 ? NaN : RJ([x, y, z, z], precision));

function evaluate(caller: string, integral: Integral, given: Exact[], options: Precision): string {
  const digits = digitsOf(caller, options);
  const values = given.map((value, i) => exactOf(caller, "xyzp"[i], value));
  return correctlyRounded(digits, (precision) => integral(values, precision));
}

/**
 * Carlson's symmetric integral of the first kind, R_F (DLMF 19.16.1), correctly rounded. It is "Infinity" if two
 * arguments are 0, and "NaN" if one is negative.
 *
 * @example
 * ```ts
 * carlsonRF(0, 1, 2, { digits: 30 }); // "1.31102877714605990523241979495"
 * ```
 */
export function carlsonRF(x: Exact, y: Exact, z: Exact, options: Precision): string {
  return evaluate("carlsonRF", RF, [x, y, z], options);
}

/**
 * Carlson's degenerate integral R_C (DLMF 19.2.17), correctly rounded. For y < 0 it is the Cauchy principal value. It is
 * "Infinity" at y = 0, and "NaN" for x < 0.
 *
 * @example
 * ```ts
 * carlsonRC("9/4", 2, { digits: 30 }); // "0.693147180559945309417232121458"
 * ```
 */
export function carlsonRC(x: Exact, y: Exact, options: Precision): string {
  return evaluate("carlsonRC", RC, [x, y], options);
}

/**
 * Carlson's integral R_D(x, y, z) = R_J(x, y, z, z) (DLMF 19.16.5), correctly rounded. It is "Infinity" if z is 0 or both
 * of the others are, and "NaN" if an argument is negative.
 *
 * @example
 * ```ts
 * carlsonRD(0, 2, 1, { digits: 30 }); // "1.79721035210338831115988373842"
 * ```
 */
export function carlsonRD(x: Exact, y: Exact, z: Exact, options: Precision): string {
  return evaluate("carlsonRD", RD, [x, y, z], options);
}

/**
 * Carlson's symmetric integral of the second kind, R_G (DLMF 19.16.3), correctly rounded. It is "NaN" if an argument is
 * negative.
 *
 * @example
 * ```ts
 * carlsonRG(2, 3, 4, { digits: 30 }); // "1.72550302806922776010611488357"
 * ```
 */
export function carlsonRG(x: Exact, y: Exact, z: Exact, options: Precision): string {
  return evaluate("carlsonRG", RG, [x, y, z], options);
}

/**
 * Carlson's integral of the third kind, R_J (DLMF 19.16.2), correctly rounded. For p < 0 it is the Cauchy principal
 * value. It is infinite if p is 0 or two of the others are, and "NaN" if one of those is negative.
 *
 * @example
 * ```ts
 * carlsonRJ(2, 3, 4, "-0.5", { digits: 30 }); // "0.247238197030515649016797978190"
 * ```
 */
export function carlsonRJ(x: Exact, y: Exact, z: Exact, p: Exact, options: Precision): string {
  return evaluate("carlsonRJ", RJ, [x, y, z, p], options);
}
