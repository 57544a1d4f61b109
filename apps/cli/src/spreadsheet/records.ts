// Text becomes records, by way of csv-parse.
import { parse, type Options } from "csv-parse";
import { grouped, UsageError } from "../usage-error";

/** Excel allows 32,767 characters in a cell. A row far longer than that is a wrong file or an open quote. */
export const MAX_ROW_LENGTH = 1_000_000;

/** The lengths of rows are judged later, with better messages. A quote inside a cell, as in 5" pipe, is text. */
export const DIALECT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
};

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}

export function oversized(row: number): UsageError {
  const limit = grouped(MAX_ROW_LENGTH);
  return new UsageError(`row ${row} is longer than ${limit} bytes, which is the limit; is a quote left open?`);
}

export function unclosedQuote(row: number): UsageError {
  return new UsageError(`row ${row} opens a quote (") that is not closed`);
}

/**
 * A quote that is left open runs on to the next quote in the file. If that one does not end a cell, the parser keeps
 * both, and the rows between them, as text.
 */
export function swallowsRows(cell: string, delimiter: string): boolean {
  return cell[0] === '"' && /^"[^"]*[\r\n][^"]*"./.test(cell) && cell.includes(delimiter);
}

/** The records that each piece of text completes, with the empty ones. The text starts at the header. */
export async function* readRecords(
  texts: AsyncIterable<string>,
  { cells, delimiter, row: firstRow }: { cells: string[]; delimiter: string; row: number },
): AsyncGenerator<string[][]> {
  let records: string[][] = [];
  let row = firstRow;
  // The parser's own limit does not count delimiters, so the text that has completed no record is counted too.
  let pending = 0;
  // Records are taken as they are found, and not from the stream, which would discard them at an error.
  const take = (record: string[]): null => (records.push(record), null);
  // A header typed as "a, b, c" shows that the space after a delimiter is no part of a cell.
  const ltrim = delimiter !== "\t" && cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(" "));
  const parser = parse({ ...DIALECT, delimiter, ltrim, max_record_size: MAX_ROW_LENGTH, on_record: take });
  // Errors arrive in the callbacks below.
  parser.on("error", () => {});

  async function* feed(text?: string): AsyncGenerator<string[][]> {
    const done = new Promise<unknown>((resolve) =>
      text === undefined ? parser.end(resolve) : parser.write(text, resolve),
    );
    const error = (await done) as { code?: string } | undefined;
    pending = records.length > 0 ? 0 : pending + (text?.length ?? 0);
    row += records.length;
    if (records.length > 0) yield records;
    records = [];
    if (error?.code === "CSV_QUOTE_NOT_CLOSED") throw unclosedQuote(row);
    if (error?.code === "CSV_MAX_RECORD_SIZE" || pending > MAX_ROW_LENGTH) throw oversized(row);
    if (error) throw error as Error;
  }

  for await (const text of texts) if (text !== "") yield* feed(text);
  yield* feed();
}
