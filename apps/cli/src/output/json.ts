import { distinctNames, type Cell, type Outline, type Writer } from "./report";

/** JSON has no NaN or Infinity, so they become strings that JavaScript's `Number` and Python's `float` read back. */
function jsonOf(cell: Cell): string {
  if (cell === null || typeof cell === "string") return JSON.stringify(cell);
  if (typeof cell === "object") {
    // Many digits are a string too, so that no parser rounds them.
    return "digits" in cell ? JSON.stringify(cell.digits) : `{"re": ${jsonOf(cell.re)}, "im": ${jsonOf(cell.im)}}`;
  }
  // Without the point, parsers that have integers would drop the sign.
  if (Object.is(cell, -0)) return "-0.0";
  return Number.isFinite(cell) ? String(cell) : `"${cell}"`;
}

/** An array with an object for each row, one to a line. */
export function jsonWriter({ columns }: Outline): Writer {
  // A parser keeps only one value for each key.
  const keys = distinctNames(columns).map((name) => JSON.stringify(name));
  let separator = "";
  return {
    start: () => "[",
    row(cells) {
      const text = `${separator}\n  {${cells.map((cell, i) => `${keys[i]}: ${jsonOf(cell)}`).join(", ")}}`;
      separator = ",";
      return text;
    },
    end: () => "\n]\n",
  };
}
