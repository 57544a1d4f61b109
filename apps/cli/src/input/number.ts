// Real numbers as they are typed. They stay exact fractions until the last moment, so that 0.1 + 0.2 is 0.3.
import { UsageError } from "../usage-error";
import { decimalFraction, nearestDouble, ofDegrees, ZERO, type Exact, type Fraction } from "./fraction";
import { readExpression } from "./reader";

/** A typed number. */
export interface Value {
  /** The nearest double. */
  re: number;
  /** Present if the number was written as a complex one, even as 4+0i. */
  im?: number;
  /** What was meant, for a finite real number that is not the result of an expression. Few callers need it. */
  exact?: () => Exact;
}

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const PLAIN = new RegExp(`^-?${DECIMAL}$`);
const FINITE = new RegExp(String.raw`^(?=[\d.pπ])(${DECIMAL})?(\*?(?:pi|π))?(?:/(${DECIMAL}))?$`);
const NOT_FINITE = new Map([
  ["inf", Infinity],
  ["infinity", Infinity],
  ["nan", NaN],
]);

const IN_DEGREES = new RegExp(String.raw`^\s*([+−-]?${DECIMAL})\s*(?:°|º|deg|degrees?)\s*$`, "i");

/** The reader would find a meaning in +-1, 1e, e5 or 0x10, but each is more likely a slip. */
const SLIP = /^\s*(?:[+-]{2}|[+-]?(?:[\d.]+e\s*$|e\d|0[box]))/i;

/** An i that is no part of a name such as pi or sin. */
export const IMAGINARY_UNIT = /(?<![a-z\\])i(?![a-z])/i;

/** The 30 of 30° or 30deg. */
export function degreesIn(text: string): string | undefined {
  return IN_DEGREES.exec(text)?.[1];
}

/** The parts of the text between the separators that no bracket encloses. */
export function splitOutsideBrackets(text: string, isSeparator: (index: number) => boolean): string[] {
  const parts = [""];
  for (let i = 0, depth = 0; i < text.length; i++) {
    if ("([{".includes(text[i])) depth++;
    if (")]}".includes(text[i])) depth--;
    if (depth === 0 && isSeparator(i)) parts.push("");
    else parts[parts.length - 1] += text[i];
  }
  return parts;
}

/** Undefined if no double is near it. */
function fractionInRange(decimal: string): Fraction | undefined {
  const size = Number(decimal);
  return size === Infinity || (size === 0 && /^[^e]*[1-9]/.test(decimal)) ? undefined : decimalFraction(decimal);
}

function beyondDoubles(name: string, text: string): UsageError {
  return new UsageError(`${name}: '${text}' is beyond the range of doubles, which is 5e-324 to 1.8e308 in size`);
}

function parseExpression(name: string, text: string): Value {
  if (text.trim() === "" || text.startsWith("--")) throw new UsageError(`${name} needs a value`);
  if (splitOutsideBrackets(text, (i) => text[i] === ",").length > 1) {
    throw new UsageError(`${name}: '${text}' is not one number; decimals take a point, as in 0.5`);
  }
  if (IMAGINARY_UNIT.test(text)) throw new UsageError(`${name} must be real, but got '${text}'`);
  if (SLIP.test(text)) throw new UsageError(`${name}: '${text}' is not a number; write it like 0.5, -1e-3 or 2*e`);
  const re = readExpression(name, text);
  if (Number.isFinite(re) || /inf|∞/i.test(text)) return { re };
  throw new UsageError(`${name}: '${text}' has no finite value; for infinity, write inf`);
}

/** The exact value of a finite number, or else the decimal that its double prints as. */
export function exactOrPrinted({ re, exact }: Value): Exact {
  return exact?.() ?? { plain: decimalFraction(String(re)), pi: ZERO };
}

/** Converts from degrees with one rounding, so that 90 becomes the same double as pi/2. */
export function toRadians(degrees: Value): Value {
  const { re, im } = degrees;
  if (im !== undefined) return { re: toRadians({ re }).re, im: toRadians({ re: im }).re };
  if (re === 0 || !Number.isFinite(re)) return degrees;
  const radians = ofDegrees(exactOrPrinted(degrees).plain);
  return { re: nearestDouble(radians), exact: degrees.exact && (() => radians) };
}

/** Reads 0.5, -1e-3, 1/3, 3pi/4, 30deg, inf, nan or sqrt(2). `name` is the option or argument, for messages. */
export function parseReal(name: string, text: string): Value {
  // Nearly every cell of a long table is a plain decimal, for which the engine's own reading is the nearest double.
  const re = PLAIN.test(text) ? Number(text) : 0;
  if (re !== 0 && Number.isFinite(re)) return { re, exact: () => ({ plain: decimalFraction(text), pi: ZERO }) };

  const degrees = degreesIn(text);
  if (degrees) return toRadians(parseReal(name, degrees));

  // Numbers pasted from typeset text have a true minus sign.
  const signed = text.trim().toLowerCase().replaceAll("−", "-");
  const sign = signed.startsWith("-") ? -1 : 1;
  const unsigned = signed.replace(/^[+-]/, "");
  const notFinite = NOT_FINITE.get(unsigned);
  if (notFinite !== undefined) return { re: sign * notFinite };

  const match = FINITE.exec(unsigned);
  if (!match) return parseExpression(name, text);
  const [top, bottom] = [match[1], match[3]].map((decimal) => fractionInRange(decimal ?? "1"));
  if (bottom?.numerator === 0n) throw new UsageError(`${name}: '${text}' divides by zero`);
  if (!top || !bottom) throw beyondDoubles(name, text);
  const numerator = BigInt(sign) * top.numerator * bottom.denominator;
  const ratio = { numerator, denominator: top.denominator * bottom.numerator };
  const exact = match[2] ? { plain: ZERO, pi: ratio } : { plain: ratio, pi: ZERO };
  const size = Math.abs(nearestDouble(exact));
  if (size === Infinity || (size === 0 && numerator !== 0n)) throw beyondDoubles(name, text);
  return { re: sign * size, exact: () => exact };
}

/** One real number, where a range makes no sense. */
export function parseNumber(name: string, text: string): number {
  if (text.includes(":")) throw new UsageError(`${name} must be one number, not the range '${text}'`);
  return parseReal(name, text).re;
}
