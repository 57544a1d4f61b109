import { readConstant } from "@lemniscate/expression";
import { bounded, type Bounds } from "./bounds";

export type { Bounds } from "./bounds";
export { choiceField } from "./choice-field";
export { readSaved } from "./readings";

/** One input of a view. Its text lives in the URL, and `read` throws an Error for the user if the text is bad. */
export interface Field<T> {
  initial: string;
  read(text: string, others: Readonly<Record<string, string>>): T;
}

export type Fields = Record<string, Field<unknown>>;
export type Values<F extends Fields> = { [K in keyof F]: ReturnType<F[K]["read"]> };

export function readNumber(text: string, bounds: Bounds): number {
  const x = text.trim() === "" ? NaN : readConstant(text, { decimalComma: true, inDegrees: bounds.inDegrees });
  return bounded(x, text, bounds);
}

/** Any constant, such as pi/2 or -inf. */
export function readReal(text: string): number {
  return readConstant(text, { decimalComma: true });
}

export function readFinite(text: string): number {
  return readNumber(text, {});
}

export function numberField(initial: string, bounds: Bounds): Field<number> {
  return { initial, read: (text) => readNumber(text, bounds) };
}
