import { ExpressionError, readConstant } from "@lemniscate/expression";
import { grouped, inFull } from "../format";

/** One input of a view. Its text lives in the URL, and `read` throws an Error for the user if the text is bad. */
export interface Field<T> {
  initial: string;
  read(text: string, others: Readonly<Record<string, string>>): T;
}

export type Fields = Record<string, Field<unknown>>;
export type Values<F extends Fields> = { [K in keyof F]: ReturnType<F[K]["read"]> };

export interface Bounds {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  integer?: boolean;
  /** The field is in degrees, so 30° is 30. */
  inDegrees?: boolean;
}

function describe({ min, above, max, below, integer }: Bounds): string {
  const limits = Object.entries({ "at least": min, above, "at most": max, below })
    .filter((limit): limit is [string, number] => limit[1] !== undefined)
    .map(([words, limit]) => `${words} ${integer ? grouped(limit) : inFull(limit)}`);
  if (limits.length === 0) return `Enter a ${integer ? "whole" : "finite"} number.`;
  return `Enter a ${integer ? "whole " : ""}number that is ${limits.join(" and ")}.`;
}

export function readNumber(text: string, bounds: Bounds): number {
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, integer } = bounds;
  const x = text.trim() === "" ? NaN : readConstant(text, { decimalComma: true, inDegrees: bounds.inDegrees });
  if (x >= min && x > above && x <= max && x < below && (!integer || Number.isInteger(x))) return x;
  const isPlain = Number.isNaN(x) || Number(text) === x;
  throw new Error(`${isPlain ? "" : `This is ${inFull(x)}. `}${describe(bounds)}`);
}

/** Any constant, such as pi/2 or -inf. */
export function readReal(text: string): number {
  return readConstant(text, { decimalComma: true });
}

export function readFinite(text: string): number {
  return readNumber(text, {});
}

/** The things that text may mean, if that is why `error` was thrown. */
export function readingsOf(error: unknown): string[] | undefined {
  return error instanceof ExpressionError ? error.readings : undefined;
}

/**
 * Reads text from an address, where nobody is there to ask. Ambiguous text has its first reading, which is what it has
 * always meant there, and `readings` then lists that one and the others.
 */
export function readSaved<T>(read: (text: string) => T, text: string): { value: T; readings?: string[] } {
  try {
    return { value: read(text) };
  } catch (error) {
    const readings = readingsOf(error);
    if (!readings) throw error;
    return { value: readSaved(read, readings[0]).value, readings };
  }
}

export function numberField(initial: string, bounds: Bounds): Field<number> {
  return { initial, read: (text) => readNumber(text, bounds) };
}

/** One of the keys of `choices`. */
export function choiceField<K extends string>(initial: NoInfer<K>, choices: Record<K, unknown>): Field<K> {
  return {
    initial,
    read(text) {
      if (Object.hasOwn(choices, text)) return text as K;
      throw new Error(`The link asks for “${text.slice(0, 40)}”, which is not one of the choices.`);
    },
  };
}
