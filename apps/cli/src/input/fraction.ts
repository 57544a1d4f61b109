// Exact numbers, and their rounding to doubles.

/** The denominator is positive. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** The number `plain` + `pi` · π, which covers decimals, fractions, multiples of π, degrees and ranges of them. */
export interface Exact {
  plain: Fraction;
  pi: Fraction;
}

/** A double has 17 digits. With 40, a quotient that does not terminate still rounds to the right one. */
const GUARD_DIGITS = 40;

export const ZERO: Fraction = { numerator: 0n, denominator: 1n };
const PI: Fraction = { numerator: 31415926535897932384626433832795028841972n, denominator: 10n ** 40n };

export function times(a: Fraction, b: Fraction): Fraction {
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}

export function plus(a: Fraction, b: Fraction): Fraction {
  if (a.numerator === 0n) return b;
  if (b.numerator === 0n) return a;
  const numerator = a.numerator * b.denominator + b.numerator * a.denominator;
  return { numerator, denominator: a.denominator * b.denominator };
}

/** The number as one fraction, with this approximation to π. The default is good enough for a double. */
export function fractionOf({ plain, pi }: Exact, approximation = PI): Fraction {
  return pi.numerator === 0n ? plain : plus(plain, times(pi, approximation));
}

/** So many degrees, in radians. */
export function ofDegrees(degrees: Fraction): Exact {
  return { plain: ZERO, pi: times(degrees, { numerator: 1n, denominator: 180n }) };
}

/** Rounds fractions with this denominator to the nearest double, by way of the engine's own reading of decimals. */
export function rounderFor(denominator: bigint): (numerator: bigint) => number {
  const places = String(denominator).length - 1;
  if (denominator === 10n ** BigInt(places)) return (numerator) => Number(`${numerator}e-${places}`);
  const scale = 10n ** BigInt(places + GUARD_DIGITS);
  return (numerator) => Number(`${(numerator * scale) / denominator}e-${places + GUARD_DIGITS}`);
}

export function nearestDouble(exact: Exact): number {
  const { numerator, denominator } = fractionOf(exact);
  return rounderFor(denominator)(numerator);
}

/** A decimal in lower case. The caller makes sure that a double is near it: 1e999999999 would take minutes to write out. */
export function decimalFraction(text: string): Fraction {
  const [mantissa, exponent = "0"] = text.split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const digits = BigInt(whole + decimals);
  if (digits === 0n) return ZERO;
  const power = BigInt(exponent) - BigInt(decimals.length);
  return power < 0n
    ? { numerator: digits, denominator: 10n ** -power }
    : { numerator: digits * 10n ** power, denominator: 1n };
}
