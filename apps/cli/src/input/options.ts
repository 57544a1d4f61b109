// Options that take a value. Commander lets a repeated option replace the first; here that is a mistake.
import { Option } from "commander";
import { grouped, listOf, UsageError } from "../usage-error";
import { parseNumber } from "./number";
import { parseAxis } from "./range";

function singleOption<T>(flags: string, description: string, parse: (name: string, text: string) => T): Option {
  const [name] = flags.split(" ");
  return new Option(flags, description).argParser((text: string, previous: T | undefined) => {
    if (previous !== undefined) throw new UsageError(`${name} is given twice`);
    return parse(name, text);
  });
}

/** An option whose value is an `Axis`: a real number, a list or a range. */
export function axisOption(name: string, description: string): Option {
  return singleOption(`--${name} <values>`, description, parseAxis);
}

/** The numbers that an option accepts; `expected` completes "it must be …". */
export interface Restriction {
  accepts(value: number): boolean;
  expected: string;
}

export function integers(least: number, most: number): Restriction {
  return {
    accepts: (value) => Number.isInteger(value) && value >= least && value <= most,
    expected: `an integer from ${least} to ${grouped(most)}`,
  };
}

export function numberOption(flags: string, description: string, restriction?: Restriction): Option {
  return singleOption(flags, description, (name, text) => {
    const value = parseNumber(name, text);
    if (restriction?.accepts(value) === false) {
      throw new UsageError(`${name} must be ${restriction.expected}, but got ${text}`);
    }
    return value;
  });
}

export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return singleOption(flags, description, (name, text) => {
    const choice = text.toLowerCase();
    if (!choices.includes(choice)) throw new UsageError(`${name} must be ${listOf(choices, "or")}, but got '${text}'`);
    return choice;
  });
}

/** Names as they are written on the command line: "--a, --b or --c". */
export function flagList(names: readonly string[], conjunction: "and" | "or"): string {
  const flags = names.map((name) => `--${name}`);
  return listOf(flags, conjunction);
}
