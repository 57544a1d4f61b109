import { textOf, type Cell, type Outline, type Writer } from "./report";

/** A spreadsheet runs a cell that starts like this as a formula, unless it is a number. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@])/;
const SIGNED_NUMBER = /^ *[+-](?:[.,]?\d[\d.,]*(?:e[+-]?\d+)?%?|inf|infinity) *$/i;

/** Semicolons and tabs are quoted too, since some spreadsheets split at them, and a formula could start there. */
const NEEDS_QUOTES = /[",;\t\r\n]/;

function fieldOf(cell: Cell): string {
  if (typeof cell !== "string") return textOf(cell);
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** CSV with the quoting of RFC 4180. Text that would start a formula gets a leading apostrophe. */
export function csvWriter({ columns }: Outline, header: boolean): Writer {
  const row = (cells: Cell[]): string => `${cells.map(fieldOf).join(",")}\n`;
  return { start: () => (header ? row(columns) : ""), row };
}
