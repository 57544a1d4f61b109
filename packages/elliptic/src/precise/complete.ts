import type { Modulus } from "../modulus";
import { Ball } from "./arithmetic/ball";
import { Rational } from "./arithmetic/rational";
import { digitsOf, type Exact, exactOf, MostDigits, parameterOf, type Precision } from "./decimal/arguments";
import { correctlyRounded, type Value } from "./decimal/rounding";
import { encloseAgm, encloseCompletePi, encloseE, encloseK } from "./enclosures/agm";
import { enclosePi } from "./enclosures/pi";

export function completeK(m: Rational, precision: number): Ball | number {
  const mc = m.complement();
  if (!(mc.sign() > 0)) return mc.sign() === 0 ? Infinity : NaN;
  return mc.isFinite() ? encloseK(Ball.of(mc, precision)) : 0;
}

export function completeE(m: Rational, precision: number): Ball | number {
  const mc = m.complement();
  if (!(mc.sign() > 0)) return mc.sign() === 0 ? 1 : NaN;
  return mc.isFinite() ? encloseE(Ball.of(mc, precision)) : Infinity;
}

export function completePi(n: Rational, m: Rational, precision: number): Ball | number {
  const [nc, mc] = [n.complement(), m.complement()];
  if (Number.isNaN(nc.sign()) || !(mc.sign() >= 0)) return NaN;
  if (nc.sign() === 0 || mc.sign() === 0) return nc.sign() < 0 ? -Infinity : Infinity;
  if (!nc.isFinite() || !mc.isFinite()) return 0;
  return encloseCompletePi(Ball.of(nc, precision), Ball.of(m, precision), Ball.of(mc, precision));
}

function mean(a: Rational, b: Rational, precision: number): Value {
  const signs = a.sign() * b.sign();
  if (!(signs >= 0)) return NaN;
  if (!a.isFinite() || !b.isFinite()) return signs * a.sign() * Infinity;
  if (signs === 0) return 0;
  if (a.compare(b) === 0) return a;
  return encloseAgm(Ball.of(a.abs(), precision), Ball.of(b.abs(), precision)).times(a.sign());
}

/** For semi-axes that are not negative. */
function perimeter(a: Rational, b: Rational, precision: number): Value {
  if (!a.isFinite() || !b.isFinite()) return (a.sign() + b.sign()) * Infinity;
  const [major, minor] = a.compare(b) > 0 ? [a, b] : [b, a];
  if (minor.sign() === 0) return major.times(Rational.of(4));
  const axis = Ball.of(major, precision);
  return encloseE(Ball.of(minor, precision).over(axis).squared()).times(axis).times(4);
}

/**
 * The number π, correctly rounded to at most 100,000 digits.
 *
 * @example
 * ```ts
 * pi({ digits: 30 }); // "3.14159265358979323846264338328"
 * ```
 */
export function pi(options: Precision): string {
  return correctlyRounded(digitsOf("pi", options, MostDigits.ByAgm), enclosePi);
}

/**
 * The complete elliptic integral of the first kind, K (DLMF 19.2.8), correctly rounded to at most 100,000 digits.
 * It is "Infinity" at m = 1 and "NaN" above.
 *
 * @example
 * ```ts
 * ellipticK({ k: "0.1" }, { digits: 30 }); // "1.57474556151735595266903068866"
 * ```
 */
export function ellipticK(modulus: Modulus<Exact>, options: Precision): string {
  const digits = digitsOf("ellipticK", options, MostDigits.ByAgm);
  const m = parameterOf("ellipticK", modulus);
  return correctlyRounded(digits, (precision) => completeK(m, precision));
}

/**
 * The complete elliptic integral of the second kind, E (DLMF 19.2.8), correctly rounded to at most 100,000 digits.
 * It is "NaN" for m > 1.
 *
 * @example
 * ```ts
 * ellipticE({ m: "1/2" }, { digits: 30 }); // "1.35064388104767550252017473534"
 * ```
 */
export function ellipticE(modulus: Modulus<Exact>, options: Precision): string {
  const digits = digitsOf("ellipticE", options, MostDigits.ByAgm);
  const m = parameterOf("ellipticE", modulus);
  return correctlyRounded(digits, (precision) => completeE(m, precision));
}

/**
 * The complete elliptic integral of the third kind, Π (DLMF 19.2.8), correctly rounded. For n > 1 it is the Cauchy
 * principal value. It is infinite at n = 1 and at m = 1, and "NaN" for m > 1.
 *
 * @example
 * ```ts
 * ellipticPi("1/3", { m: "1/2" }, { digits: 30 }); // "2.31079499075428181544231468428"
 * ```
 */
export function ellipticPi(n: Exact, modulus: Modulus<Exact>, options: Precision): string {
  const digits = digitsOf("ellipticPi", options);
  const [characteristic, m] = [exactOf("ellipticPi", "n", n), parameterOf("ellipticPi", modulus)];
  return correctlyRounded(digits, (precision) => completePi(characteristic, m, precision));
}

/**
 * The arithmetic-geometric mean (DLMF 19.8.1), correctly rounded to at most 100,000 digits. It is odd, and "NaN" for
 * opposite signs.
 *
 * @example
 * ```ts
 * agm(1, 2, { digits: 30 }); // "1.45679103104690686918643238327"
 * ```
 */
export function agm(a: Exact, b: Exact, options: Precision): string {
  const digits = digitsOf("agm", options, MostDigits.ByAgm);
  const [first, second] = [exactOf("agm", "a", a), exactOf("agm", "b", b)];
  return correctlyRounded(digits, (precision) => mean(first, second, precision));
}

/**
 * The perimeter of the ellipse with semi-axes |a| and |b|, correctly rounded.
 *
 * @example
 * ```ts
 * ellipsePerimeter(3, 5, { digits: 30 }); // "25.5269988633981284661786620050"
 * ```
 */
export function ellipsePerimeter(a: Exact, b: Exact, options: Precision): string {
  const digits = digitsOf("ellipsePerimeter", options);
  const [first, second] = [exactOf("ellipsePerimeter", "a", a), exactOf("ellipsePerimeter", "b", b)];
  return correctlyRounded(digits, (precision) => perimeter(first.abs(), second.abs(), precision));
}
