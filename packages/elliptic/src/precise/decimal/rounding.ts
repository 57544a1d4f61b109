// Correct rounding by Ziv's strategy (ACM Trans. Math. Softw. 17, 1991): enclose the value, and double the precision
// until both ends of the enclosure round alike. That never happens for a tie or for 0, so each function gives its
// rational values exactly.
import { Ball, TooWide } from "../arithmetic/ball";
import { abs, log2 } from "../arithmetic/integer";
import { Rational } from "../arithmetic/rational";
import { layOut } from "./layout";

/** A value that is known exactly or enclosed. A plain number is a whole number, an infinity or NaN. */
export type Value = Ball | Rational | number;

/** The numbers within `radius` of `middle`, which is larger, divided by `divisor` and by 2^shift. */
interface Interval {
  middle: bigint;
  radius: bigint;
  divisor: bigint;
  shift: number;
}

/** The text to which all of the interval rounds, with ties upwards. `size` is log₂ of its middle. */
function roundInterval(interval: Interval, size: number, digits: number, decades: bigint): string {
  const least = 10n ** BigInt(digits - 1);
  const shift = BigInt(interval.shift - 1);
  // The first guess at the exponent may be one too high, but is never too low.
  for (let exponent = Math.floor(size * Math.LN2 * Math.LOG10E + 1e-6); ; exponent--) {
    const places = digits - 1 - exponent;
    const power = exponent === 0 ? least : 10n ** BigInt(Math.abs(places));
    const [factor, divisor] = places < 0 ? [1n, interval.divisor * power] : [power, interval.divisor];
    const [middle, radius] = [interval.middle * factor, interval.radius * factor];
    const halves = (end: bigint): bigint => (end >> shift) / divisor;
    const lower = halves(middle - radius);
    if (lower < 2n * least) continue;

    const nearest = (lower + 1n) >> 1n;
    if (nearest !== (halves(middle + radius) + 1n) >> 1n) throw new TooWide();
    // Rounding 9.99… up gives one more digit.
    const text = nearest.toString();
    return layOut(text.slice(0, digits), BigInt(exponent + text.length - digits) + decades);
  }
}

function roundRational(value: Rational, digits: number): string {
  const { numerator, denominator } = value;
  if (!value.isFinite()) return `${value.sign() * Infinity}`;
  if (numerator === 0n) return layOut("0".repeat(digits), 0n);
  const interval = { middle: abs(numerator), radius: 0n, divisor: denominator, shift: 0 };
  return (numerator < 0n ? "-" : "") + roundInterval(interval, log2(numerator) - log2(denominator), digits, 0n);
}

/** The text of value × 10^decades; only a ball takes that factor. It throws `TooWide` if the rounding is undecided. */
export function round(value: Value, digits: number, decades = 0n): string {
  if (!(value instanceof Ball)) return roundRational(typeof value === "number" ? Rational.of(value) : value, digits);
  const sign = value.sign();
  if (sign === 0) return round(0, digits);
  const unit = Math.min(value.exponent, Math.floor(value.size) - value.precision);
  const radius = 1n << BigInt(Math.max(0, Math.ceil(value.error - unit)));
  const interval = { middle: abs(value.inUnits(unit)), radius, divisor: 1n, shift: -unit };
  return (sign < 0 ? "-" : "") + roundInterval(interval, value.size, digits, decades);
}

/** The first result of `attempt` that finds no ball too wide, as the precision doubles. */
export function refine<T>(digits: number, attempt: (precision: number) => T): T {
  const bits = digits * Math.LN10 * Math.LOG2E;
  // The spare bits cover what the steps of an iteration lose, and make a second attempt rare.
  for (let precision = Math.max(64, Math.ceil(bits + 12 + 3 * Math.log2(bits))); ; precision *= 2) {
    try {
      return attempt(precision);
    } catch (failure) {
      if (!(failure instanceof TooWide)) throw failure;
    }
  }
}

/** The correctly rounded text of a value that can be computed at any precision. */
export function correctlyRounded(digits: number, value: (precision: number) => Value): string {
  return refine(digits, (precision) => round(value(precision), digits));
}
