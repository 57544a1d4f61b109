import { grouped } from "../usage-error";

/** A short job shows nothing, and a long one is redrawn about as fast as it can be read. */
const INTERVAL_MS = 500;

/** A line on the terminal that counts the rows. When the rows themselves go to the terminal, they show the progress. */
export class Progress {
  #wanted = process.stderr.isTTY && !process.stdout.isTTY;
  #due = performance.now() + INTERVAL_MS;
  #width = 0;

  show(rows: number, fraction: number | undefined): void {
    if (!this.#wanted || performance.now() < this.#due) return;
    const line = `${grouped(rows)} rows${fraction === undefined ? "" : ` (${Math.floor(100 * fraction)}%)`}`;
    // The cursor goes back to the start, so that any message overwrites the line.
    process.stderr.write(`${line}\r`);
    this.#width = line.length;
    this.#due = performance.now() + INTERVAL_MS;
  }

  clear(): void {
    if (this.#width > 0) process.stderr.write(`${" ".repeat(this.#width)}\r`);
    this.#width = 0;
  }
}
