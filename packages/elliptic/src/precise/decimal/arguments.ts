// Reads and checks the arguments. Every limit is checked before any long number is made.
import { outOfRange, requireInteger, requireOptions, wrongType } from "@lemniscate/core";
import { formOf, type Modulus } from "../../modulus";
import { abs } from "../arithmetic/integer";
import { Rational } from "../arithmetic/rational";

/**
 * An exact real number: a decimal such as `"0.1"` or `"1e-40"`, a fraction of integers such as `"1/3"`, or a bigint.
 * A number stands for the decimal that it prints as, so `0.1` is a tenth; it may also be NaN or infinite.
 *
 * Text has at most 10,000 characters, and the exponent in scientific notation is at most 10,000 either way.
 */
export type Exact = string | bigint | number;

/** How long a result is to be. */
export interface Precision {
  /** Significant digits: at most 100,000 for `ellipticK`, `ellipticE`, `agm` and `pi`, and 10,000 for the rest. */
  digits: number;
}

/** The most digits of a result. */
export enum MostDigits {
  ByAgm = 100_000,
  General = 10_000,
}

const MOST_CHARACTERS = 10_000;
const MOST_EXPONENT = 10_000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^([+-]?\d+)\/(\d+)$/;

export function digitsOf(caller: string, options: Precision, most: MostDigits = MostDigits.General): number {
  requireOptions(caller, options, ["digits"]);
  const digits = options?.digits;
  requireInteger(caller, "digits", digits, 1, most);
  return digits;
}

function parse(caller: string, name: string, text: string): Rational {
  if (text.length > MOST_CHARACTERS) throw outOfRange(caller, name, `at most ${MOST_CHARACTERS} characters long`, text);
  const decimal = DECIMAL.exec(text);
  if (!decimal) {
    const [, numerator, denominator = "0"] = FRACTION.exec(text) ?? [];
    if (BigInt(denominator) !== 0n) return new Rational(BigInt(numerator), BigInt(denominator));
    throw outOfRange(caller, name, 'a decimal such as "-1.5e-3" or a fraction such as "1/3"', text);
  }
  const [, sign, whole, fraction = "", written = "0"] = decimal;
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (Math.abs(Number(written) + (first < 0 ? 0 : whole.length - 1 - first)) > MOST_EXPONENT) {
    throw outOfRange(caller, name, `a number with an exponent from -${MOST_EXPONENT} to ${MOST_EXPONENT}`, text);
  }
  const exponent = Number(written) - fraction.length;
  const [mantissa, power] = [BigInt(sign + digits), 10n ** BigInt(Math.abs(exponent))];
  return exponent < 0 ? new Rational(mantissa, power) : new Rational(mantissa * power);
}

export function exactOf(caller: string, name: string, value: Exact | undefined): Rational {
  if (typeof value === "string") return parse(caller, name, value);
  if (typeof value === "number") return Number.isFinite(value) ? parse(caller, name, `${value}`) : Rational.of(value);
  if (typeof value !== "bigint") throw wrongType(caller, name, "a string, a bigint or a number", value);
  if (Number.isFinite(Number(value)) || abs(value) < 10n ** BigInt(MOST_EXPONENT + 1)) return new Rational(value);
  // The message leaves out the value, which could take minutes to print.
  throw new RangeError(`${caller}: ${name} must have at most ${MOST_EXPONENT + 1} digits, but got a longer bigint`);
}

/** The parameter m, exactly, whichever name the modulus has. */
export function parameterOf(caller: string, modulus: Modulus<Exact>): Rational {
  const form = formOf(caller, modulus);
  const given = exactOf(caller, form, modulus[form]);
  const named = form === "k" || form === "kc" ? given.times(given) : given;
  return form === "k" || form === "m" ? named : named.complement();
}
