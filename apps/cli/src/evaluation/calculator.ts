// One row of typed arguments becomes one row of results, under --degrees, --digits and --gradient.
import type { Complex } from "@lemniscate/elliptic/complex";
import { toRadians, type Value } from "../input/number";
import type { Cell } from "../output/report";
import { UsageError } from "../usage-error";
import { requireDoubleDigits, rounded } from "./digits";
import { formOf, type Form, type Libraries } from "./forms";
import { hasNaN, reasonForNaN, type Failure } from "./nan";
import { correctlyRounded } from "./precise";
import { isAngle, type Signature } from "./signature";

export interface Settings {
  degrees?: true;
  digits?: number;
  gradient?: true;
}

const RADIANS_PER_DEGREE = Math.PI / 180;

const NO_AMPLITUDE = "am is left empty, since it takes neither complex arguments nor more than 17 digits";
const NOT_EXACT = "an expression is computed in double precision, so the last digits may not be correctly rounded";
const UNDECIDED =
  "a result is left empty: --digits cannot round correctly where a multiple of π is on a zero, a pole or the edge of " +
  "the domain. Leave out --digits for the value at the nearest double";

/** A number as it is printed and as the libraries take it. */
export function cellOf({ re, im }: Value): number | Complex {
  return im === undefined ? re : { re, im };
}

function isRounded({ re, exact }: Value): boolean {
  return !exact && Number.isFinite(re);
}

export class Calculator {
  /** The columns of a row of results. */
  readonly outputs: string[];

  readonly #signature: Signature;
  readonly #settings: Settings;
  /** The library, if it has this function. */
  readonly #precise: Libraries["precise"];
  readonly #complex?: Form<Complex>;
  readonly #gradient?: Form<Record<string, number>>;
  readonly #notes = new Set<string>();
  #failure?: Failure;

  /** Refuses the settings that cannot apply to this function. */
  constructor(signature: Signature, settings: Settings, libraries: Libraries) {
    const { name, entry, inputs, results } = signature;
    this.#signature = signature;
    this.#settings = settings;
    this.#precise = formOf(libraries, "precise", signature) && libraries.precise;
    this.#complex = formOf(libraries, "complex", signature);
    this.#gradient = formOf(libraries, "gradient", signature);

    if (settings.degrees && !inputs.some(isAngle) && !results.some((result) => entry.angles?.includes(result))) {
      throw new UsageError(`--degrees does not apply to ${name}, which has no angle; a single value can be 30deg`);
    }
    if (settings.gradient && !this.#gradient) {
      throw new UsageError(`${name} has no --gradient; 'lemniscate --help' lists the functions that have one`);
    }
    if (settings.gradient) requireDoubleDigits(settings.digits, () => "a gradient");
    if (!this.#precise) requireDoubleDigits(settings.digits, () => name);
    const derivatives = results.flatMap((result) => inputs.map((input) => `d${result}/d${input}`));
    this.outputs = settings.gradient ? [...results, ...derivatives] : results;
  }

  /** Refuses a value that `row` could not take. `label` is its option or cell. */
  check(value: Value, label: () => string): void {
    const { digits, gradient } = this.#settings;
    if (value.im !== undefined) {
      if (!this.#complex) throw new UsageError(`${label()} must be real: ${this.#signature.name} has no complex form`);
      if (gradient) throw new UsageError(`${label()} must be real for --gradient`);
      requireDoubleDigits(digits, () => `${label()} is complex, and a complex value`);
    } else if (isRounded(value)) {
      requireDoubleDigits(digits, () => `${label()} is not a decimal, a fraction or a multiple of π. An expression`);
    }
  }

  /** The results at a checked value for each of the signature's inputs. Under --degrees, its angles are in degrees. */
  row(typed: Value[]): Cell[] {
    const { inputs, results, isComplex } = this.#signature;
    const { degrees, digits, gradient } = this.#settings;
    const values = degrees ? typed.map((value, i) => (isAngle(inputs[i]) ? toRadians(value) : value)) : typed;
    const isReal = !isComplex && values.every(({ im }) => im === undefined);
    let cells: Cell[];
    let refusal: string | undefined;
    try {
      cells = isReal ? this.#realResults(values) : this.#complexResults(values);
    } catch (error) {
      // A grid of degrees and orders holds pairs that have no function, so these are not errors of the whole command.
      if (!(error instanceof RangeError)) throw error;
      refusal = error.message.replace(/^\w+: /, "");
      cells = results.map(() => (isReal ? NaN : { re: NaN, im: NaN }));
    }
    if (gradient) cells.push(...this.#derivatives(values));
    if (digits) cells = this.#toDigits(cells, isReal ? this.#preciseResults(values, digits) : [], digits);
    if (!this.#failure && cells.some(hasNaN)) {
      const column = this.outputs[cells.findIndex(hasNaN)];
      this.#failure = { column, typed: typed.map(cellOf), point: values.map(cellOf), refusal, isReal };
    }
    return cells;
  }

  /** What the user should know about the rows so far, each thing once. */
  async notes(): Promise<string[]> {
    return [...(this.#failure ? [await reasonForNaN(this.#signature, this.#failure)] : []), ...this.#notes];
  }

  #complexResults(values: Value[]): Cell[] {
    const results = this.#complex?.(...this.#signature.argumentsOf(values.map(cellOf))) ?? [];
    if (results.includes(undefined)) this.#notes.add(NO_AMPLITUDE);
    return results.map((result) => result ?? null);
  }

  /** The size in radians of the unit in which a result is printed. */
  #unitOf(result: string): number {
    return this.#settings.degrees && this.#signature.entry.angles?.includes(result) ? RADIANS_PER_DEGREE : 1;
  }

  #realResults(values: Value[]): Cell[] {
    const { entry, results, argumentsOf } = this.#signature;
    const value = entry.call?.(...argumentsOf(values.map(({ re }) => re))) ?? NaN;
    const cells = Array.isArray(value) ? value : [value];
    if (!this.#settings.degrees) return cells;
    return cells.map((cell, i) => (typeof cell === "number" ? cell / this.#unitOf(results[i]) : cell));
  }

  /** Each is taken with respect to the column as it is printed, so under --degrees it is per degree. */
  #derivatives(values: Value[]): number[] {
    const { inputs, results, argumentsOf } = this.#signature;
    const gradients = this.#gradient?.(...argumentsOf(values.map(({ re }) => re))) ?? [];
    const unitOfInput = (input: string): number => (this.#settings.degrees && isAngle(input) ? RADIANS_PER_DEGREE : 1);
    return results.flatMap((result, i) =>
      inputs.map((input) => ((gradients[i]?.[input] ?? NaN) * unitOfInput(input)) / this.#unitOf(result)),
    );
  }

  #preciseResults(values: Value[], digits: number): ReturnType<typeof correctlyRounded> {
    if (!this.#precise) return [];
    if (values.some(isRounded)) {
      this.#notes.add(NOT_EXACT);
      return [];
    }
    const exacts = values.map(({ re, exact }) => exact?.() ?? re);
    return correctlyRounded(this.#precise, this.#signature, exacts, digits);
  }

  /** Each cell's precise text, or where there is none, the digits of its double. */
  #toDigits(cells: Cell[], precise: ReturnType<typeof correctlyRounded>, digits: number): Cell[] {
    return cells.map((cell, i) => {
      const text = precise[i];
      if (text) return { digits: text };
      const result = text === null ? null : rounded(cell, digits);
      if (result === null) this.#notes.add(text === null ? UNDECIDED : NO_AMPLITUDE);
      return result;
    });
  }
}
