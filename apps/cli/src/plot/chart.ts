// Sorts the rows of a table into curves, and names them.
import { textOf, type Cell } from "../output/report";
import { grouped, listOf, UsageError } from "../usage-error";
import { isBreak, Trace, type Point } from "./trace";

export interface Curve {
  label: string;
  points: Point[];
  hasPole: boolean;
}

export interface Chart {
  title: string;
  xLabel: string;
  yLabel: string;
  curves: Curve[];
}

/** Ten colours, each solid and dashed. */
const MAX_CURVES = 20;

const COMPLEX = /^(.*[^e])([+-].+)i$/;

/** The real part of a cell and, if it is written as a complex number, the imaginary part. A word is NaN. */
function partsOf(cell: Cell): [re: number, im?: number] {
  if (typeof cell === "number") return [cell];
  if (cell && typeof cell === "object" && "re" in cell) return [cell.re, cell.im];
  const text = textOf(cell);
  const match = COMPLEX.exec(text);
  return match ? [Number(match[1]), Number(match[2])] : [text ? Number(text) : NaN];
}

/** One result column, for one value of each other input. */
interface Series {
  re: Trace;
  im: Trace;
}

export class ChartBuilder {
  readonly #columns: string[];
  readonly #results: string[];
  readonly #sizes: number[];
  /** The input along the horizontal axis: the one with the most values, or the last such. */
  readonly #across: number;
  /** The other inputs that vary. */
  readonly #others: number[];
  /** By the values of the other inputs, as the legend gives them. */
  readonly #series = new Map<string, Series[]>();
  readonly #isComplex: boolean[];
  #fixed?: string;

  /** The table's first columns are its inputs, and `sizes` says how many values each takes. */
  constructor(columns: string[], sizes: number[]) {
    const varying = [...sizes.keys()].filter((i) => sizes[i] > 1);
    if (varying.length === 0) {
      throw new UsageError("--plot needs a range to draw over; give an argument as start:step:stop, like 0:0.01:1");
    }
    this.#columns = columns;
    this.#results = columns.slice(sizes.length);
    this.#sizes = sizes;
    this.#across = sizes.lastIndexOf(Math.max(...sizes));
    this.#others = varying.filter((i) => i !== this.#across);
    this.#isComplex = this.#results.map(() => false);
    this.#limitCurves();
  }

  add(row: Cell[]): void {
    this.#fixed ??= this.#describe(
      row,
      [...this.#sizes.keys()].filter((i) => this.#sizes[i] === 1),
    );
    const [x, imaginary] = partsOf(row[this.#across]);
    if (imaginary) throw new UsageError(`--plot needs real values of ${this.#columns[this.#across]} to draw over`);
    this.#seriesAt(row).forEach((series, i) => {
      const [re, im] = partsOf(row[this.#sizes.length + i]);
      if (im !== undefined && !this.#isComplex[i]) {
        this.#isComplex[i] = true;
        this.#limitCurves();
      }
      series.re.add(x, re);
      series.im.add(x, im ?? (Number.isFinite(re) ? 0 : NaN));
    });
  }

  /** `name` is what the table is of. */
  finish(name: string): Chart {
    const names = this.#results.flatMap((result, i) =>
      this.#isComplex[i] ? [`Re ${result}`, `Im ${result}`] : result,
    );
    const curves = [...this.#series].flatMap(([place, all]) =>
      all
        .flatMap(({ re, im }, i) => (this.#isComplex[i] ? [re, im] : re))
        .map((trace, i) => ({
          label: place && names.length > 1 ? `${names[i]}, ${place}` : place || names[i],
          points: trace.finish(),
          hasPole: trace.hasPole,
        })),
    );
    if (curves.every(({ points }) => points.every(isBreak))) {
      throw new UsageError("--plot has nothing to draw, since no value in the range is finite");
    }
    return {
      title: this.#fixed ? `${name} at ${this.#fixed}` : name,
      xLabel: this.#columns[this.#across],
      yLabel: this.#results.join(", "),
      curves,
    };
  }

  #describe(row: Cell[], inputs: number[]): string {
    return inputs.map((i) => `${this.#columns[i]} = ${textOf(row[i])}`).join(", ");
  }

  #seriesAt(row: Cell[]): Series[] {
    const place = this.#describe(row, this.#others);
    const size = this.#sizes[this.#across];
    const series = this.#series.get(place) ?? this.#results.map(() => ({ re: new Trace(size), im: new Trace(size) }));
    this.#series.set(place, series);
    return series;
  }

  #limitCurves(): void {
    const parts = this.#results.length + this.#isComplex.filter(Boolean).length;
    const count = this.#others.reduce((product, i) => product * this.#sizes[i], parts);
    if (count <= MAX_CURVES) return;
    const others = this.#others.map((i) => this.#columns[i]);
    const advice = others.length > 0 ? `; give fewer values of ${listOf(others, "or")}` : "";
    throw new UsageError(`--plot would draw ${grouped(count)} curves, and the limit is ${MAX_CURVES}${advice}`);
  }
}
