// --input: a function is applied to each row of a table, which streams from bytes to text, to records, to output.
import type { Command } from "commander";
import { Printer } from "../output/print";
import type { Cell } from "../output/report";
import { UsageError } from "../usage-error";
import { decode } from "./decode";
import { findHeader } from "./header";
import { Layout, type RowFunction } from "./layout";
import { Progress } from "./progress";
import { isBlank, readRecords } from "./records";
import { openSource, type Source } from "./source";

/**
 * Output waits this long at the start, so that a short file with a bad row prints nothing but the message. When the
 * input pauses for as long, the rows so far are sent without waiting for more.
 */
const PAUSE_MS = 1000;

/** False if the reader of the output left before the end. */
async function printRows(
  command: Command,
  source: Source,
  rowFunction: RowFunction,
  note: (text: string) => void,
): Promise<boolean> {
  const texts = decode(source.chunks, note);
  const { header, text } = await findHeader(texts, rowFunction.arguments);
  if (header.titleRows > 0) note(`the header is row ${header.row}, and the text above it was skipped`);
  const layout = new Layout(header, rowFunction, note);

  async function* fromHeader(): AsyncGenerator<string> {
    yield text;
    yield* texts;
  }
  let row = header.row - 1;
  let lastFilled = header.row;
  let sawGap = false;
  function* rowsOf(records: string[][]): Generator<Cell[]> {
    if (row <= header.row) layout.preview(records);
    for (const record of records) {
      if (++row === header.row || record.every(isBlank)) continue;
      // A gap matters to someone who pastes the results beside the rows that they came from.
      if (row > lastFilled + 1 && !sawGap) {
        note(`empty rows, of which row ${lastFilled + 1} is the first, were skipped`);
        sawGap = true;
      }
      lastFilled = row;
      yield layout.rowOf(record, row);
    }
  }

  const printer = new Printer(command, { columns: layout.columns }, PAUSE_MS);
  const progress = new Progress();
  let pause: NodeJS.Timeout | undefined;
  try {
    for await (const records of readRecords(fromHeader(), header)) {
      clearTimeout(pause);
      if (!(await printer.add(rowsOf(records)))) return false;
      progress.show(row - header.row, source.fraction());
      pause = setTimeout(() => void printer.flush(), PAUSE_MS);
    }
    return await printer.end();
  } catch (error) {
    // The output is either nothing, or every row before the bad one.
    if (printer.started) await printer.flush();
    throw error;
  } finally {
    clearTimeout(pause);
    progress.clear();
  }
}

/**
 * Prints the table at `path`, or on standard input for "-", with the function's results beside each row. What was
 * assumed about the file is said on stderr afterwards.
 */
export async function printSpreadsheet(command: Command, path: string, rowFunction: RowFunction): Promise<void> {
  const name = path === "-" ? "standard input" : path;
  const notes: string[] = [];
  let source: Source | undefined;
  try {
    source = openSource(path);
    if (!(await printRows(command, source, rowFunction, (text) => notes.push(text)))) return;
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${name}: ${error.message}`) : error;
  } finally {
    source?.close();
  }
  for (const note of notes) process.stderr.write(`lemniscate: ${`${name}: ${note}`.replace(/\p{Cc}+/gu, " ")}\n`);
}
