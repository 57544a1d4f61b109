import { isArrayLike, outOfRange, wrongType } from "@lemniscate/core";
import { Exhausted, Failure } from "../integrand";

/** The most components of a vector. */
const MAX_LENGTH = 100_000;

/** The most numbers that are kept, which take 1 GiB. */
const MAX_STORED = 134_217_728;

/** The values of a vector function at all places where it was called, for its components to share. */
export class VectorSamples {
  readonly rows = new Map<number, number[]>();
  /** The number of components, once f has been called. */
  length = NaN;

  constructor(
    private readonly f: (x: number) => ArrayLike<number>,
    private readonly maxEvaluations: number,
  ) {}

  at(x: number): number[] {
    return this.rows.get(x) ?? this.evaluate(x);
  }

  private evaluate(x: number): number[] {
    const { f, rows } = this;
    if (rows.size >= this.maxEvaluations) throw new Exhausted();
    if ((rows.size + 1) * this.length > MAX_STORED) {
      throw new Failure(
        `${rows.size} samples of ${this.length} components fill the memory allowed. Take fewer at a time`,
      );
    }
    const values: unknown = f(x);
    if (!isArrayLike(values)) throw wrongType("integrateVector", `f(${x})`, "an array of numbers", values);
    const { length } = values;
    if (length > MAX_LENGTH) throw outOfRange("integrateVector", `f(${x}).length`, `at most ${MAX_LENGTH}`, length);
    if (rows.size > 0 && length !== this.length)
      throw outOfRange("integrateVector", `f(${x}).length`, `${this.length}, as at the first call`, length);
    this.length = length;
    // A copy, since f may fill the same array at every call.
    const row = new Array<number>(length);
    for (let i = 0; i < length; i++) {
      const value = values[i];
      if (typeof value !== "number") throw wrongType("integrateVector", `f(${x})[${i}]`, "a number", value);
      row[i] = value;
    }
    rows.set(x, row);
    return row;
  }
}
