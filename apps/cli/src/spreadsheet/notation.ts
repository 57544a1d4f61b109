// Numbers as spreadsheets write them, which depends on the country.
import { grouped, UsageError } from "../usage-error";

/** No number needs more characters, and a message would quote them all. */
const LONGEST = 10_000;

/** A decimal number with either mark, and perhaps a unit of angle. */
const DECIMAL = /^[+\-−]?\d*([.,])\d+(?:e[+-]?\d+)?(?: ?(?:°|deg))?$/i;

/** 1,234 and 1.234 are each a little over one in some countries, and over a thousand in others. */
const TWO_WAYS = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}(?: ?(?:°|deg))?$/i;

/** Cells that a spreadsheet has formatted. Some would otherwise be read as arithmetic, such as 2024-01-02. */
const FORMATTED: [pattern: RegExp, cause: string][] = [
  [/^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d|\d{4}))(?:[ T].*)?$/, "is a date"],
  [/^\d\d?[-. ]+(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i, "is a date"],
  [/^\d+:\d\d(?::\d\d)?(?: [ap]m)?$/i, "is a time"],
  [/^[+\-−]?\d{1,3}(?:[\s'’]\d{3}|[.,]\d{3}(?=[.,]\d))[\d.,\s'’]*$/, "has a thousands separator"],
  [/^[+\-−]?[\d.,]+\s?%$/, "is a percentage"],
  [/^\([\d.,]+\)$/, "is in brackets, which in accounts mean a negative number"],
  [/\p{Sc}/u, "has a currency sign"],
];

/** Reads the argument cells of one file, and learns its decimal mark from those that leave no doubt. */
export class Notation {
  #marks = new Set<string>();
  /** The mark that goes with the delimiter, until a cell shows one. */
  #usual: string;

  constructor(delimiter: string) {
    this.#usual = delimiter === ";" ? "," : ".";
  }

  learn(cell: string): void {
    const mark = DECIMAL.exec(cell)?.[1];
    if (mark && !TWO_WAYS.test(cell)) this.#marks.add(mark);
  }

  /** The trimmed cell, with a decimal point. `label` names the cell, for messages. */
  standardize(cell: string, label: () => string): string {
    if (cell.length > LONGEST) throw new UsageError(`${label()}: the cell has over ${grouped(LONGEST)} characters`);
    const mark = DECIMAL.exec(cell)?.[1];
    if (!mark) return this.#other(cell, label);
    const text = mark === "," ? cell.replace(",", ".") : cell;
    if (!TWO_WAYS.test(cell)) this.#marks.add(mark);
    else if (this.#marks.size === 0 ? mark !== this.#usual : this.#marks.has(mark === "," ? "." : ",")) {
      const whole = cell.replace(mark, "");
      throw new UsageError(
        `${label()}: '${cell}' is ambiguous, since '${mark}' may be a thousands separator or a decimal mark; ` +
          `write ${whole} or ${cell.replace(/\d{3}(?!\d)(?=\D*$)/, "$&0")}`,
      );
    }
    return text;
  }

  #other(cell: string, label: () => string): string {
    if (cell === "") throw new UsageError(`${label()}: the cell is empty`);
    if (/^-?\d+$/.test(cell)) return cell;
    // A leading apostrophe marks text in a spreadsheet, and in this program's own CSV.
    if (/^'[^']/.test(cell)) return this.standardize(cell.slice(1), label);
    if (cell[0] === "#")
      throw new UsageError(`${label()}: '${cell}' is a spreadsheet's error or a comment, not a number`);
    const cause = FORMATTED.find(([pattern]) => pattern.test(cell))?.[1];
    if (cause) throw new UsageError(`${label()}: '${cell}' ${cause}; format the column as plain numbers`);
    // Complex numbers and fractions have decimal commas too. In brackets a comma may part a function's arguments.
    const commas = this.#marks.has(",") || (this.#marks.size === 0 && this.#usual === ",");
    return commas && !cell.includes("(") ? cell.replace(/(?<=\d),(?=\d)/g, ".") : cell;
  }
}
