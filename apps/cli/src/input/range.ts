// The values of one option: a number, a list or a range.
import { grouped, UsageError } from "../usage-error";
import { fractionOf, plus, rounderFor, times, type Exact } from "./fraction";
import { degreesIn, exactOrPrinted, parseReal, splitOutsideBrackets, type Value } from "./number";
import { parseDegrees, type ValueParser } from "./value";

/** The values of one argument. They are computed on demand, so a range costs nothing until it is used. */
export interface Axis<T = number> {
  size: number;
  at(index: number): T;
  /** The values to check before any output: all of a list, and the first two and the last of a range. */
  samples: T[];
}

/** About a gigabyte of text. Anything longer is more likely a slip in an exponent than a wish. */
export const MAX_ROWS = 20_000_000;

/** Expressions are rounded, so a step lands on such a stop if it is within one part in this many: a few ulp. */
const LANDING = 10n ** 15n;

/** A comma that could be a decimal one: it joins two runs of digits that are not part of another decimal or a fraction. */
const DECIMAL_COMMA = /(?<![\d.,/]|\de[+-]?)\d+,\d+(?![\d.]|,\d)/gi;

/** 1,000,000 and 1.000,5. */
const THOUSANDS = /,0\d|^[+-]?[1-9]\d{0,2}(?:\.\d{3})+,\d+$|^[+-]?[1-9]\d{0,2},\d{3}\.\d+$/;

function progression(name: string, text: string, parts: Value[]): Axis<Value> {
  const refusal = (reason: string): UsageError => new UsageError(`${name}: the range '${text}' ${reason}`);
  if (parts.some(({ im }) => im !== undefined)) throw refusal("must be real; complex values can make a list");
  if (!parts.every(({ re }) => Number.isFinite(re))) throw refusal("must have a finite start, step and stop");
  const exacts = parts.map(exactOrPrinted);
  const fractions = exacts.map((exact) => fractionOf(exact));
  const denominator = fractions.reduce((product, part) => product * part.denominator, 1n);
  const [start, step, stop] = fractions.map((part) => part.numerator * (denominator / part.denominator));
  if (step === 0n) throw refusal("has a step of zero; a range is start:step:stop");
  if ((stop - start) * step < 0n) {
    throw refusal("steps away from its stop; a range is start:step:stop, with a negative step to descend");
  }
  const abs = (x: bigint): bigint => (x < 0n ? -x : x);
  const slack = parts.every(({ exact }) => exact) ? 0n : (abs(start) + abs(stop)) / LANDING;
  const steps = (abs(stop - start) + (slack < abs(step) ? slack : 0n)) / abs(step);
  // This is nearly always start:stop:step, which would otherwise quietly give one point.
  if (steps === 0n && stop !== start) throw refusal("passes its stop in one step; a range is start:step:stop");
  if (steps >= MAX_ROWS) throw refusal(`has more than ${grouped(MAX_ROWS)} points; take a larger step`);

  const round = rounderFor(denominator);
  const last = Number(steps);
  const lands = slack > 0n && abs(start + steps * step - stop) <= slack;
  const exactAt = (index: number): Exact => {
    const count = { numerator: BigInt(index), denominator: 1n };
    const [from, by] = exacts;
    return { plain: plus(from.plain, times(count, by.plain)), pi: plus(from.pi, times(count, by.pi)) };
  };
  const isExact = parts[0].exact && parts[1].exact;
  const at = (index: number): Value =>
    lands && index === last
      ? parts[2]
      : { re: round(start + BigInt(index) * step), exact: isExact && (() => exactAt(index)) };
  return { size: last + 1, at, samples: [...new Set([0, Math.min(1, last), last])].map(at) };
}

/** In 0:1:90° or 30,45,60° the bare numbers would be radians, which is hardly ever meant. */
function requireOneUnit(name: string, text: string, parts: string[]): void {
  const bare = parts.find((part) => Math.abs(Number(part)) > 0);
  if (bare === undefined || !parts.some(degreesIn)) return;
  throw new UsageError(`${name}: '${text}' mixes degrees and radians; write ${bare.trim()}deg if that is meant`);
}

function rangeParts(name: string, text: string): string[] {
  const parts = text.split(":");
  if (parts.length > 3 || parts.includes("")) {
    throw new UsageError(`${name}: '${text}' is not a range; write start:step:stop, as in 0:0.1:0.5`);
  }
  if (parts.length === 2) parts.splice(1, 0, parts.some(degreesIn) ? "1deg" : "1");
  return parts;
}

function listItems(name: string, text: string): string[] {
  const items = splitOutsideBrackets(text, (i) => text[i] === ",");
  if (items.length === 1) return items;
  const refusal = (reason: string): UsageError => new UsageError(`${name}: '${text}' ${reason}`);
  if (text.includes(":")) throw refusal("mixes a list and a range; decimals take a point, as in 0:0.1:0.5");
  if (items.some((item) => item.trim() === "")) throw refusal("has an empty item; a list is like 0.1,0.5,0.9");
  // A comma between the arguments of a function is neither a separator nor a decimal one.
  const outer = items.map((item) => item.replaceAll(",", ";")).join(",");
  const decimalCommas = outer.match(DECIMAL_COMMA)?.length ?? 0;
  const separators = items.slice(1).filter((item) => item.startsWith(" ")).length;
  if ((decimalCommas > 0 && decimalCommas + separators === items.length - 1) || THOUSANDS.test(text)) {
    throw refusal("is ambiguous; decimals take a point, as in 0.5, and so does a list of two integers, as in 0,5.0");
  }
  return items;
}

/**
 * Reads a number, a list, start:step:stop, or start:stop with a step of 1. Each point of a range is the double nearest
 * to the exact start + i · step, and the stop is included if a step lands on it.
 */
export function parseValues(name: string, text: string, parse: ValueParser): Axis<Value> {
  const items = listItems(name, text);
  const isRange = text.includes(":");
  const parts = isRange ? rangeParts(name, text) : items;
  if (parse !== parseDegrees) requireOneUnit(name, text, parts);
  const values = parts.map((part) => parse(name, part));
  return isRange ? progression(name, text, values) : { size: values.length, at: (i) => values[i], samples: values };
}

/** The same, where only the doubles of real numbers are wanted. */
export function parseAxis(name: string, text: string): Axis {
  const { size, at, samples } = parseValues(name, text, parseReal);
  return { size, at: (index) => at(index).re, samples: samples.map(({ re }) => re) };
}
