/** A real or complex number, one already written out to many digits, text, or null where the column does not apply. */
export type Cell = number | { re: number; im: number } | { digits: string } | string | null;

/** What a command has to say, in no particular format. */
export interface Report {
  columns: string[];
  /** Read once, and only as fast as the output is taken. */
  rows: Iterable<Cell[]>;
  /** Lines above a table. */
  title?: string[];
  /** Lines below a table. They are asked for after the last row, so they can depend on what happened. */
  notes?: () => string[];
}

/** What a report says apart from its rows. */
export type Outline = Omit<Report, "rows">;

/** Turns rows into one format. Each method returns the text that is ready to be written, which may be none. */
export interface Writer {
  start(): string;
  row(cells: Cell[]): string;
  /** Gives up any rows that were held back to be aligned with later ones. */
  flush?(): string;
  end?(): string;
}

/** The names, with each repeat numbered: a, a_2, a_3. None becomes one of the `reserved` names. */
export function distinctNames(names: string[], reserved: string[] = []): string[] {
  const taken = new Set([...reserved, ...names]);
  const counts = new Map(reserved.map((name) => [name, 1]));
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name}_${count}` : name;
  });
}

/** A number is written in the fewest digits that read back as the same double. */
export function textOf(cell: Cell): string {
  if (cell === null) return "";
  if (typeof cell !== "object") return Object.is(cell, -0) ? "-0" : String(cell);
  if ("digits" in cell) return cell.digits;
  const imaginary = textOf(cell.im);
  return `${textOf(cell.re)}${imaginary.startsWith("-") ? "" : "+"}${imaginary}i`;
}

/** A report with a column for each of these arrays, which are equally long. */
export function reportOfArrays(columns: Record<string, Float64Array>): Report {
  const arrays = Object.values(columns);
  function* rows(): Generator<Cell[]> {
    for (let i = 0; i < arrays[0].length; i++) yield arrays.map((array) => array[i]);
  }
  return { columns: Object.keys(columns), rows: rows() };
}
