// Checks the arguments of a batch call, and keeps them apart from its output.
import { isArrayLike, outputArray, requireLength, requireNumbers, wrongType } from "@lemniscate/core";
import { formOf, type Modulus } from "../modulus";
import type { Element, Job } from "./block";
import type { Column } from "./column";

/** What there is to know about one batch function. */
export interface Signature {
  name: string;
  /** The names of the arguments before the modulus. */
  inputs: readonly string[];
  /** The names of the arrays in `out`, if there are several. */
  outputs?: readonly string[];
  element: Element;
}

/** A caller's arguments: those before the modulus, the output arrays, and the modulus if the function has one. */
export type Call = [columns: Column[], out: (Float64Array | undefined)[], ...modulus: [] | [Modulus<Column>]];

/** The length of the arrays so far, once this column has been checked against it. */
function lengthWith(caller: string, name: string, column: unknown, length: number | undefined): number | undefined {
  if (typeof column === "number") return length;
  if (!isArrayLike(column)) throw wrongType(caller, name, "a number or an array of numbers", column);
  if (length !== undefined) requireLength(caller, name, column, length);
  requireNumbers(caller, name, column);
  return column.length;
}

function overlap(a: ArrayBufferView, b: ArrayBufferView): boolean {
  return (
    a.buffer === b.buffer && a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength
  );
}

/** The column, or a copy if writing the outputs in order would overwrite a part of it that is still to be read. */
function apartFrom(outputs: (Float64Array | undefined)[], column: Column): Column {
  if (typeof column === "number" || !ArrayBuffer.isView(column)) return column;
  for (const out of outputs) {
    if (!out || !overlap(out, column)) continue;
    if (out.byteOffset > column.byteOffset || out.byteLength !== column.byteLength) return Float64Array.from(column);
  }
  return column;
}

/** An output that is not given is allocated. With numbers alone, the length is that of the output, or 1. */
export function jobOf(signature: Signature, ...[columns, out, ...named]: Call): Job {
  const { name } = signature;
  const form = named.length === 1 ? formOf(name, named[0]) : "m";
  const modulus = named[0]?.[form];
  let length: number | undefined;
  for (let j = 0; j < columns.length; j++) length = lengthWith(name, signature.inputs[j], columns[j], length);
  if (modulus !== undefined) length = lengthWith(name, form, modulus, length);
  length ??= out.find(ArrayBuffer.isView)?.length ?? 1;

  const label = (j: number): string => (signature.outputs ? `out.${signature.outputs[j]}` : "out");
  const outputs = out.map((given, j) => outputArray(name, label(j), given, length));
  if (out.some((a, j) => out.some((b, k) => k < j && a && b && overlap(a, b)))) {
    throw new RangeError(`${name}: the arrays of out must not overlap each other`);
  }
  return {
    columns: columns.map((column) => apartFrom(out, column)),
    form,
    modulus: modulus && apartFrom(out, modulus),
    outputs,
  };
}

/** The arrays of an `out` that holds several by name, once it is checked. Any may be left out. */
export function namedOutputs<Name extends string>(
  caller: string,
  names: readonly Name[],
  out: Partial<Record<Name, Float64Array>>,
): (Float64Array | undefined)[] {
  const known = (key: string): boolean => names.includes(key as Name);
  if (typeof out !== "object" || out === null || isArrayLike(out) || !Object.keys(out).every(known)) {
    const list = `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
    throw wrongType(caller, "out", `an object with the arrays ${list}`, out);
  }
  return names.map((name) => out[name]);
}
