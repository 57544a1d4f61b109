import { textOf, type Outline, type Writer } from "./report";

/** A table is measured this many rows at a time, so that it can stream. From page to page a column only widens. */
const PAGE_ROWS = 1000;

/** Slow rows end a page after a second, if there are enough of them to keep a short table in one piece. */
const SLOW_PAGE_ROWS = 50;
const PAGE_MS = 1000;

/** Long rows end a page at this many characters, which bounds the memory. */
const PAGE_LENGTH = 1_000_000;

/** A longer cell overflows its column. Otherwise one such cell would pad every row after it. */
const WIDEST = 2000;

const GAP = "  ";

/** Line breaks and other control characters would break the layout or command the terminal, so they are spelled out. */
function visible(text: string): string {
  const escapes: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
  return text.replace(/\p{Cc}/gu, (char) => escapes[char] ?? `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** The length of the sign and whole part that a text starts with, or 0 for a word. */
function leadOf(text: string): number {
  const first = text[0] === "-" ? 1 : 0;
  let end = first;
  while (text[end] >= "0" && text[end] <= "9") end++;
  return end > first ? end : 0;
}

/** Lines up numbers on their decimal points, and words on the left. */
class Column {
  #lead = 0;
  #tail = 0;
  #word = 0;

  fit(text: string): void {
    if (text.length > WIDEST) return;
    const lead = leadOf(text);
    if (lead === 0) this.#word = Math.max(this.#word, text.length);
    else [this.#lead, this.#tail] = [Math.max(this.#lead, lead), Math.max(this.#tail, text.length - lead)];
  }

  pad(text: string): string {
    const lead = leadOf(text);
    const indent = lead === 0 ? "" : " ".repeat(Math.max(this.#lead - lead, 0));
    return (indent + text).padEnd(Math.max(this.#lead + this.#tail, this.#word));
  }
}

/** Aligned columns, a page of lines at a time. Without the header there is no title and there are no notes either. */
export function tableWriter({ columns: names, title, notes }: Outline, header: boolean): Writer {
  const columns = names.map(() => new Column());
  const lineOf = (row: string[]): string => row.map((text, i) => columns[i].pad(text)).join(GAP);
  const joined = (lines: string[]): string => lines.map((line) => `${line}\n`).join("");
  let page = header ? [names.map(visible)] : [];
  let length = 0;
  let due = performance.now() + PAGE_MS;

  function flush(): string {
    for (const row of page) row.forEach((text, i) => columns[i].fit(text));
    const text = joined(page.map((row) => lineOf(row).trimEnd()));
    [page, length, due] = [[], 0, performance.now() + PAGE_MS];
    return text;
  }

  return {
    start: () => (header && title ? joined([...title, ""]) : ""),
    row(cells) {
      const texts = cells.map((cell) => (typeof cell === "string" ? visible(cell) : textOf(cell)));
      page.push(texts);
      for (const text of texts) length += text.length + GAP.length;
      const full = length >= PAGE_LENGTH || page.length >= (performance.now() < due ? PAGE_ROWS : SLOW_PAGE_ROWS);
      return full ? flush() : "";
    },
    flush,
    end: () => (header && notes ? joined(["", ...notes()]) : ""),
  };
}
