import type { Command } from "commander";
import { csvWriter } from "./csv";
import { jsonWriter } from "./json";
import type { Cell, Outline, Report, Writer } from "./report";
import { tableWriter } from "./table";

const WRITERS = { table: tableWriter, csv: csvWriter, json: jsonWriter };

export const FORMATS = Object.keys(WRITERS);

/** Lines are gathered into chunks about as long as a pipe's buffer, since a write for each would take most of the time. */
const CHUNK_LENGTH = 65_536;

/** Slow rows are sent sooner, so that the reader sees progress and a closed pipe is noticed. */
const PATIENCE_MS = 100;

/** Waits until the text has been taken. False means that the output has failed, which its error listener reports. */
function send(text: string): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));
}

/**
 * Writes rows to stdout in the format that the command line asks for. No row is computed while the reader is behind.
 * Each method resolves to false if the reader has gone.
 */
export class Printer {
  /** Whether any text has been sent. */
  started = false;
  #writer: Writer;
  #chunk: string;
  #due: number;

  /** Less than a chunk is not sent in the first `holdMs`. */
  constructor(command: Command, outline: Outline, holdMs = PATIENCE_MS) {
    const { format = "table", header } = command.optsWithGlobals<{ format?: keyof typeof WRITERS; header: boolean }>();
    this.#writer = WRITERS[format](outline, header);
    this.#chunk = this.#writer.start();
    this.#due = performance.now() + holdMs;
  }

  async add(rows: Iterable<Cell[]>): Promise<boolean> {
    for (const row of rows) {
      this.#chunk += this.#writer.row(row);
      if (this.#chunk.length < CHUNK_LENGTH && performance.now() < this.#due) continue;
      if (!(await this.#send())) return false;
      this.#due = performance.now() + PATIENCE_MS;
    }
    return true;
  }

  /** Sends every row so far. */
  flush(): Promise<boolean> {
    this.#chunk += this.#writer.flush?.() ?? "";
    return this.#send();
  }

  end(): Promise<boolean> {
    this.#chunk += (this.#writer.flush?.() ?? "") + (this.#writer.end?.() ?? "");
    return this.#send();
  }

  async #send(): Promise<boolean> {
    const chunk = this.#chunk;
    if (chunk === "") return true;
    this.#chunk = "";
    this.started = true;
    return send(chunk);
  }
}

/** Writes a whole report. `readable`, if given, takes the report's place in a table. */
export async function print(command: Command, report: Report, readable = report): Promise<void> {
  const { format = "table" } = command.optsWithGlobals<{ format?: string }>();
  const chosen = format === "table" ? readable : report;
  const printer = new Printer(command, chosen);
  if (await printer.add(chosen.rows)) await printer.end();
}
