// The sine of a rational φ ≠ 0 is transcendental (Lindemann). So an amplitude is never exactly on the edge of the domain
// or on a pole, and enough precision always tells on which side it lies.
import { thirdKind } from "../formulas/third-kind";
import type { Modulus } from "../modulus";
import { Ball } from "./arithmetic/ball";
import type { Rational } from "./arithmetic/rational";
import { completeE, completeK, completePi } from "./complete";
import { digitsOf, type Exact, exactOf, parameterOf, type Precision } from "./decimal/arguments";
import { correctlyRounded, type Value } from "./decimal/rounding";
import { encloseRD, encloseRF, ENCLOSURES } from "./enclosures/duplication";
import { reduceAngle, type ReducedAngle } from "./enclosures/sine";

/** An amplitude |θ| ≤ π/2 as Carlson's integrals take it: s = sin θ, x = cos²θ, y = 1 − m sin²θ and z = 1. */
type Point = Record<"s" | "x" | "y" | "z" | "m" | "mc", Ball>;

interface Integral {
  partial(point: Point): Ball;
  complete(m: Rational, precision: number): Ball | number;
  /** The limit as m → −∞ for a positive φ. */
  limit: number;
}

/** DLMF 19.25.5. */
const FIRST_KIND: Integral = {
  partial: ({ s, x, y, z }) => s.times(encloseRF(x, y, z)),
  complete: completeK,
  limit: 0,
};

/** DLMF 19.25.9. */
const SECOND_KIND: Integral = {
  partial({ s, x, y, z, m }) {
    const second = m.times(s.squared()).times(encloseRD(x, y, z));
    return s.times(encloseRF(x, y, z).minus(second.over(3)));
  },
  complete: completeE,
  limit: Infinity,
};

function reduce(phi: Rational, precision: number): ReducedAngle {
  const angle = Ball.of(phi, precision);
  return reduceAngle(angle.size < 4 ? angle : Ball.of(phi, precision + Math.ceil(angle.size)), precision);
}

/** The integral from 0 to φ, by its quasi-period (DLMF 19.2.10). */
function integrate(integral: Integral, phi: Rational, m: Rational, precision: number): Value {
  const complement = m.complement();
  if (Number.isNaN(phi.sign() + m.sign())) return NaN;
  if (phi.sign() === 0) return 0;
  const periodic = complement.sign() >= 0;
  const direction = phi.isFinite() ? phi.sign() : phi.sign() * Infinity;
  if (!m.isFinite()) return periodic ? direction * integral.limit : NaN;
  if (!phi.isFinite()) return periodic ? direction : NaN;

  const { turns, s, x } = reduce(phi, precision);
  if (turns !== 0n && !periodic) return NaN;
  const mc = Ball.of(complement, precision);
  const y = x.plus(mc.times(s.squared()));
  if (y.sign() < 0) return NaN;
  const whole = turns === 0n ? 0 : integral.complete(m, precision);
  if (whole === Infinity || whole === -Infinity) return direction * whole;
  const partial = integral.partial({ s, x, y, z: Ball.integer(1, precision), m: Ball.of(m, precision), mc });
  return partial.plus(Ball.integer(2n * turns, precision).times(whole));
}

/** F or E. At m = 0 they are φ itself, which can be a tie. */
function firstOrSecond(integral: Integral, phi: Rational, m: Rational, precision: number): Value {
  return m.sign() === 0 ? phi : integrate(integral, phi, m, precision);
}

function third(n: Rational, phi: Rational, m: Rational, precision: number): Value {
  if (n.sign() === 0) return firstOrSecond(FIRST_KIND, phi, m, precision);
  const complement = n.complement();
  // Neither endless poles nor an endless range of a vanishing integrand has a limit.
  if (Number.isNaN(n.sign()) || (!phi.isFinite() && (complement.sign() < 0 || !n.isFinite()))) return NaN;
  // For n = 1, the double pole at π/2 is there however negative m is.
  const passesPole = (): boolean => !phi.isFinite() || (phi.sign() !== 0 && reduce(phi, precision).turns !== 0n);
  const integral: Integral = {
    partial(point) {
      if (!n.isFinite()) return Ball.integer(0, precision);
      const nc = Ball.of(complement, precision);
      const p = point.x.plus(nc.times(point.s.squared()));
      return thirdKind(ENCLOSURES, { ...point, p }, { ...point, n: Ball.of(n, precision), nc });
    },
    complete: () => completePi(n, m, precision),
    limit: complement.sign() === 0 && !m.isFinite() && passesPole() ? Infinity : 0,
  };
  return integrate(integral, phi, m, precision);
}

/**
 * The incomplete elliptic integral of the first kind, F (DLMF 19.2.4), correctly rounded. It takes every φ if m ≤ 1.
 * For m > 1 it is real until m sin²φ first reaches 1, and "NaN" beyond.
 *
 * @example
 * ```ts
 * ellipticF(1, { k: "0.5" }, { digits: 30 }); // "1.03735612000217729162882159570"
 * ```
 */
export function ellipticF(phi: Exact, modulus: Modulus<Exact>, options: Precision): string {
  const digits = digitsOf("ellipticF", options);
  const [amplitude, m] = [exactOf("ellipticF", "phi", phi), parameterOf("ellipticF", modulus)];
  return correctlyRounded(digits, (precision) => firstOrSecond(FIRST_KIND, amplitude, m, precision));
}

/**
 * The incomplete elliptic integral of the second kind, E (DLMF 19.2.5), correctly rounded, on the domain of `ellipticF`.
 *
 * @example
 * ```ts
 * ellipticEInc(1, { k: "0.5" }, { digits: 30 }); // "0.964876454268627485458878625679"
 * ```
 */
export function ellipticEInc(phi: Exact, modulus: Modulus<Exact>, options: Precision): string {
  const digits = digitsOf("ellipticEInc", options);
  const [amplitude, m] = [exactOf("ellipticEInc", "phi", phi), parameterOf("ellipticEInc", modulus)];
  return correctlyRounded(digits, (precision) => firstOrSecond(SECOND_KIND, amplitude, m, precision));
}

/**
 * The incomplete elliptic integral of the third kind, Π (DLMF 19.2.7), correctly rounded, on the domain of `ellipticF`.
 * Past a pole n sin²θ = 1 it is the Cauchy principal value.
 *
 * @example
 * ```ts
 * ellipticPiInc("1/3", 1, { k: "0.5" }, { digits: 30 }); // "1.15202645558206540683735778655"
 * ```
 */
export function ellipticPiInc(n: Exact, phi: Exact, modulus: Modulus<Exact>, options: Precision): string {
  const digits = digitsOf("ellipticPiInc", options);
  const characteristic = exactOf("ellipticPiInc", "n", n);
  const [amplitude, m] = [exactOf("ellipticPiInc", "phi", phi), parameterOf("ellipticPiInc", modulus)];
  return correctlyRounded(digits, (precision) => third(characteristic, amplitude, m, precision));
}
