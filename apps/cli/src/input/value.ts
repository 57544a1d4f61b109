// One argument of a function: a real or complex number, which may be an angle in degrees.
import { UsageError } from "../usage-error";
import { degreesIn, IMAGINARY_UNIT, parseReal, splitOutsideBrackets, type Value } from "./number";

/** `name` is the option or the cell, for messages. */
export type ValueParser = (name: string, text: string) => Value;

/** The terms of a sum, each with its sign. The sign of an exponent or of a factor starts no term. */
function termsOf(text: string): string[] {
  const signs = [""];
  const startsTerm = (i: number): boolean => "+-".includes(text[i]) && !/(?:[\d.]e|[*/^]\s*)$/i.test(text.slice(0, i));
  const terms = splitOutsideBrackets(text, (i) => startsTerm(i) && signs.push(text[i]) > 0);
  return terms.map((term, i) => signs[i] + term.trim()).filter(Boolean);
}

/** The real number that multiplies i in a term such as -i, 2i, 3i/4 or i*sqrt(3)/2. Undefined for any other shape. */
function coefficientOf(name: string, term: string): string | undefined {
  const [, sign, unsigned] = /^([+-]?)(.*)$/s.exec(term) ?? [];
  const unit = unsigned.search(IMAGINARY_UNIT);
  const [before, after, ...more] = splitOutsideBrackets(unsigned, (i) => i === unit).map((part) => part.trim());
  if (after === undefined || more.length > 0 || !/^$|^[*/]/.test(after) || /[/^]$/.test(before)) return undefined;
  if (!before.endsWith("*") && splitOutsideBrackets(before, (i) => "/^".includes(before[i])).length > 1) {
    throw new UsageError(`${name}: '${unsigned}' is ambiguous; if i multiplies all of it, write ${before}*i${after}`);
  }
  const coefficient = before ? before.replace(/\s*\*$/, "") + after : `1${after}`.replace(/^1\*/, "");
  return IMAGINARY_UNIT.test(coefficient) ? undefined : sign + coefficient;
}

/** Reads what `parseReal` does, and 4+0i, 2i or 1-i. The sign of a zero part is kept, since it picks the side of a cut. */
export const parseValue: ValueParser = (name, text) => {
  if (!IMAGINARY_UNIT.test(text)) return parseReal(name, text);
  const terms = termsOf(text.replaceAll("−", "-"));
  const [imaginary, ...others] = terms.filter((term) => IMAGINARY_UNIT.test(term));
  const coefficient = others.length === 0 && coefficientOf(name, imaginary);
  if (!coefficient) {
    throw new UsageError(
      `${name}: write '${text}' as a real part plus an imaginary part, as in 1-2i or 1/2+sqrt(3)/2*i`,
    );
  }
  const real = terms.filter((term) => term !== imaginary).join("");
  return { re: real ? parseReal(name, real).re : 0, im: parseReal(name, coefficient).re };
};

/** Reads an angle under --degrees, and leaves it in degrees. */
export const parseDegrees: ValueParser = (name, text) => {
  const number = degreesIn(text) ?? text;
  if (!/pi|π|°|deg/i.test(number)) return parseValue(name, number);
  throw new UsageError(`${name}: '${text}' has a unit of its own; write a number of degrees, or leave out --degrees`);
};
