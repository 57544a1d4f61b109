// What each column of the file is for, and how one of its records becomes a row of output.
import { distinctNames, type Cell } from "../output/report";
import { UsageError } from "../usage-error";
import { excerpt, plainName, type Header } from "./header";
import { Notation } from "./notation";
import { isBlank, swallowsRows, unclosedQuote } from "./records";

/** A function of named arguments, some of which options may supply. */
export interface RowFunction {
  /** Every name that a column may have, in lower case. */
  arguments: string[];
  /** Takes the names that the header has. Throws a `UsageError` if an argument is missing or is given twice. */
  bind(columns: string[]): {
    /** The columns that follow the file's own. */
    outputs: string[];
    /** A cell for each output. A bad text is a `UsageError` whose message starts with its label. */
    row(texts: string[], label: (i: number) => string): Cell[];
  };
}

type Note = (text: string) => void;

const MODULUS_FORMS = ["k", "m", "kc", "mc"];

/** The columns that hold arguments, by name, from left to right. */
function argumentColumns(cells: string[], names: string[], note: Note): Map<string, number> {
  // A capital K is the modulus k, unless another column is. Then it is the integral, as in this program's own output.
  const hasModulus = cells.some((cell) => cell !== "K" && MODULUS_FORMS.includes(plainName(cell)));
  const columns = new Map<string, number>();
  cells.forEach((cell, column) => {
    const name = plainName(cell);
    if (!names.includes(name)) return;
    if (cell === "K" && hasModulus) return note("column 'K' was passed through, since another column is the modulus");
    const earlier = columns.get(name);
    if (earlier !== undefined) {
      const both = `columns ${earlier + 1} ('${cells[earlier]}') and ${column + 1} ('${cell}')`;
      throw new UsageError(`${both} both name ${name}; rename or remove one`);
    }
    columns.set(name, column);
  });
  for (const cell of cells) {
    const name = /^(\w+)\s*[([]/.exec(plainName(cell))?.[1];
    if (name && names.includes(name) && !columns.has(name)) {
      note(`column '${excerpt(cell)}' was passed through; to make it an argument, name it ${name}`);
    }
  }
  return columns;
}

/** An argument is shown as a number where a double holds it, and otherwise as it was written. */
function shown(text: string): Cell {
  const value = /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (Number.isNaN(value)) return text;
  const long = text.length > 17 && text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length > 17;
  return long ? { digits: text } : value;
}

export class Layout {
  /** The file's columns, then those that the function adds. */
  readonly columns: string[];
  #names: string[];
  #delimiter: string;
  #positions: number[];
  #bound: ReturnType<RowFunction["bind"]>;
  #notation: Notation;
  #note: Note;
  #sawShortRow = false;

  constructor({ cells, delimiter }: Header, rowFunction: RowFunction, note: Note) {
    this.#names = cells.map((cell) => cell.trim());
    while (this.#names.at(-1) === "") this.#names.pop();
    const found = argumentColumns(this.#names, rowFunction.arguments, note);
    this.#bound = rowFunction.bind([...found.keys()]);
    this.#positions = [...found.values()];
    this.#delimiter = delimiter;
    this.#notation = new Notation(delimiter);
    this.#note = note;

    this.columns = [...this.#names];
    for (const [name, column] of found) this.columns[column] = name;
    const { outputs } = this.#bound;
    distinctNames(outputs, this.columns).forEach((name, i) => {
      if (name !== outputs[i]) note(`it has a column '${outputs[i]}' already, so the new one is '${name}'`);
      this.columns.push(name);
    });
  }

  /** Looks ahead for the decimal mark, which the first rows may leave in doubt. */
  preview(records: string[][]): void {
    for (const record of records) {
      for (const column of this.#positions) this.#notation.learn(record[column]?.trim() ?? "");
    }
  }

  /** The output for a record that is not empty. `row` is its number in the file. */
  rowOf(record: string[], row: number): Cell[] {
    if (record.some((cell) => swallowsRows(cell, this.#delimiter))) throw unclosedQuote(row);
    const cells: Cell[] = record.length === this.#names.length ? record : this.#fitted(record, row);
    const label = (i: number): string => `row ${row}, column '${this.#names[this.#positions[i]]}'`;
    const texts = this.#positions.map((column, i) => this.#notation.standardize(record[column].trim(), () => label(i)));
    const results = this.#bound.row(texts, label);
    this.#positions.forEach((column, i) => (cells[column] = shown(texts[i])));
    return cells.concat(results);
  }

  /** Empty cells at the end of a row may be missing or spare. */
  #fitted(record: string[], row: number): string[] {
    const width = this.#names.length;
    const spare = record.findIndex((cell, column) => column >= width && !isBlank(cell));
    if (spare >= 0) {
      const split = this.#delimiter === "," && /(?:^|,)[+-]?\d+,\d/.test(record.join());
      const advice = split
        ? "if a number has a decimal comma, put it in quotes, or use semicolons and the first line sep=;"
        : "name the column, or put quotes around a cell that holds the delimiter";
      const cell = `'${excerpt(record[spare])}'`;
      throw new UsageError(`row ${row}, column ${spare + 1}: ${cell} has no name in the header; ${advice}`);
    }
    if (record.length > width) return record.slice(0, width);
    const missing = this.#positions.find((column) => column >= record.length);
    if (missing !== undefined) {
      const place = `row ${row}, column '${this.#names[missing]}'`;
      throw new UsageError(`${place}: the cell is missing, since the row has only ${record.length} of ${width}`);
    }
    if (!this.#sawShortRow) this.#note(`short rows, of which row ${row} is the first, were filled with empty cells`);
    this.#sawShortRow = true;
    return [...record, ...new Array<string>(width - record.length).fill("")];
  }
}
