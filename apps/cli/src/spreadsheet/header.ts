// Finds the header, and with it the delimiter: they are the row and the character that give the arguments' names.
import { CsvError, parse } from "csv-parse/sync";
import { listOf, UsageError } from "../usage-error";
import { DIALECT, isBlank, MAX_ROW_LENGTH, oversized, unclosedQuote } from "./records";

const DELIMITERS = [",", ";", "\t", "|"];

/** The header must be among this many rows. */
const SEARCHED_ROWS = 200;

/** Excel's way to state the delimiter. When Excel saves the line again, it may quote it or pad it with delimiters. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?[,;\t ]*[\r\n]/i;

/** How the cells under an argument's name start, and the lines of a title seldom do. */
const VALUE = /^[^\p{L}\d]*(?:\d|π|pi\b|sqrt|inf\b|nan\b)/iu;

interface Row {
  cells: string[];
  /** Where it starts, in bytes of UTF-8. */
  offset: number;
}

export interface Header extends Row {
  delimiter: string;
  /** Counted from 1, as a spreadsheet does. */
  row: number;
  /** How many rows above it hold a title or other text. */
  titleRows: number;
}

interface Candidate extends Header {
  /** How many of its cells name an argument. */
  matches: number;
  /** Whether the next row has a value under such a name. */
  confirmed: boolean;
}

/** A column's name as it is compared with the arguments': without case, spaces or invisible marks. */
export function plainName(cell: string): string {
  return cell
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .toLowerCase();
}

/** A fault, such as the quote that the sample's end leaves open, only ends the rows. */
function firstRows(sample: string, delimiter: string): { rows: Row[]; faulty: boolean } {
  const rows: Row[] = [];
  let offset = 0;
  try {
    parse(sample, {
      ...DIALECT,
      delimiter,
      to: SEARCHED_ROWS,
      on_record(cells, { bytes }) {
        rows.push({ cells, offset });
        offset = bytes;
        return null;
      },
    });
    return { rows, faulty: false };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, faulty: true };
  }
}

/** The rows that name an argument, up to the first that has values under it. */
function* candidatesIn(
  rows: Row[],
  delimiter: string,
  names: readonly string[],
  stated: boolean,
): Generator<Candidate> {
  const filled = rows.map((row, i) => ({ ...row, row: i + 1 })).filter(({ cells }) => !cells.every(isBlank));
  if (stated) filled.shift();
  for (const [i, row] of filled.entries()) {
    const named = row.cells.flatMap((cell, column) => (names.includes(plainName(cell)) ? [column] : []));
    const confirmed = named.some((column) => VALUE.test(filled[i + 1]?.cells[column] ?? ""));
    if (named.length > 0) yield { ...row, delimiter, titleRows: i, matches: named.length, confirmed };
    if (confirmed) return;
  }
}

function bestFirst(a: Candidate, b: Candidate): number {
  return b.matches - a.matches || Number(b.confirmed) - Number(a.confirmed) || b.cells.length - a.cells.length;
}

/** The start of a text, short enough for a message. */
export function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

function noHeader(sample: string, names: readonly string[]): UsageError {
  const wanted = `a header with a column named ${listOf(names, "or")}`;
  if (isBlank(sample)) return new UsageError(`it is empty; it needs ${wanted}`);
  const [line] = sample.trim().split(/[\r\n]/, 1);
  return new UsageError(`it needs ${wanted}, between commas, semicolons or tabs, but it starts '${excerpt(line)}'`);
}

/** Reads as little as shows the header. `text` starts at the header, and `texts` goes on from there. */
export async function findHeader(
  texts: AsyncIterator<string>,
  names: readonly string[],
): Promise<{ header: Header; text: string }> {
  let text = "";
  for (;;) {
    const next = await texts.next();
    if (!next.done) text += next.value;
    const tooLong = text.length > MAX_ROW_LENGTH;
    if (!next.done && !tooLong && !/[\r\n]/.test(next.value)) continue;

    // Half a line could be taken for another name.
    const sample = next.done ? text : text.slice(0, Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
    const stated = SEPARATOR_LINE.exec(sample)?.[1];
    const delimiters = stated ? [stated] : DELIMITERS.filter((each) => each === "," || sample.includes(each));
    const readings = delimiters.map((delimiter) => ({ delimiter, ...firstRows(sample, delimiter) }));
    const [header] = readings
      .flatMap(({ rows, delimiter }) => [...candidatesIn(rows, delimiter, names, stated !== undefined)])
      .sort(bestFirst) as (Candidate | undefined)[];

    const [{ rows, faulty }] = readings;
    const searched = rows.length >= SEARCHED_ROWS;
    if (!(header?.confirmed || next.done || searched || tooLong)) continue;
    if (header) return { header, text: Buffer.from(text).toString("utf8", header.offset) };
    if (tooLong && !searched) throw oversized(rows.length + 1);
    throw faulty ? unclosedQuote(rows.length + 1) : noHeader(sample, names);
  }
}
