// The option --digits, and the digits of a double.
import type { Option } from "commander";
import { integers, numberOption } from "../input/options";
import type { Cell } from "../output/report";
import { UsageError } from "../usage-error";

/** This many digits tell any two doubles apart, so more would say nothing. */
const DOUBLE_DIGITS = 17;

/** The limit of elliptic/precise for its quickest functions. It judges the others itself. */
const MOST_DIGITS = 100_000;

export function digitsOption(description: string): Option {
  return numberOption("--digits <count>", description, integers(1, MOST_DIGITS));
}

/** Refuses more digits than a double has. `subject` is what is computed in doubles. */
export function requireDoubleDigits(digits: number | undefined, subject: () => string): void {
  if (digits === undefined || digits <= DOUBLE_DIGITS) return;
  throw new UsageError(`${subject()} is computed in double precision, so --digits can be at most ${DOUBLE_DIGITS}`);
}

/** A real or complex double, rounded to this many significant digits, or null if it has not that many. */
export function rounded(cell: Cell, digits: number): Cell {
  if (digits > DOUBLE_DIGITS) return null;
  if (typeof cell === "number") return { digits: cell.toPrecision(digits) };
  if (cell === null || typeof cell === "string" || "digits" in cell) return cell;
  const sign = cell.im < 0 || Object.is(cell.im, -0) ? "-" : "+";
  return { digits: `${cell.re.toPrecision(digits)}${sign}${Math.abs(cell.im).toPrecision(digits)}i` };
}
