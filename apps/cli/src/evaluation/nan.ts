// Why a result is NaN.
import type { Complex } from "@lemniscate/elliptic/complex";
import { textOf, type Cell } from "../output/report";
import { formOf, loadLibraries } from "./forms";
import type { Signature } from "./signature";

/** The first row that has a NaN. */
export interface Failure {
  column: string;
  /** The arguments as they are printed. */
  typed: (number | Complex)[];
  /** The same with their angles in radians. */
  point: (number | Complex)[];
  /** The library's own words, if it refused the arguments. */
  refusal?: string;
  isReal: boolean;
}

export function hasNaN(cell: Cell): boolean {
  if (cell === null || typeof cell !== "object") return Number.isNaN(cell);
  return "digits" in cell ? cell.digits.includes("NaN") : Number.isNaN(cell.re) || Number.isNaN(cell.im);
}

async function hasComplexValue(signature: Signature, point: Failure["point"]): Promise<boolean> {
  const form = formOf<Complex>(await loadLibraries({ complex: true }), "complex", signature);
  const [value] = form?.(...signature.argumentsOf(point)) ?? [];
  return value !== undefined && !hasNaN(value);
}

export async function reasonForNaN(signature: Signature, failure: Failure): Promise<string> {
  const { entry, inputs, results } = signature;
  const { column, typed, point, refusal, isReal } = failure;
  const place = `${column} is NaN at ${inputs.map((input, i) => `${input} = ${textOf(typed[i])}`).join(", ")}`;
  if (refusal) return `${place}: ${refusal}`;
  if (typed.some(hasNaN)) return `${place}, because an argument is NaN`;
  if (!results.includes(column)) return `${place}: the function has no derivative there`;
  if (typed.some((value) => textOf(value).includes("Infinity"))) return `${place}: it has no limit that is real there`;
  if (!isReal && !signature.isComplex) return `${place}: it has no value there, even a complex one`;
  if (!isReal || !(await hasComplexValue(signature, point))) return `${place}: it needs ${entry.domain}`;
  const hint = `write ${inputs.at(-1)} as ${textOf(typed[typed.length - 1])}+0i`;
  return `${place}: a real value needs ${entry.domain}; for the complex value, ${hint}`;
}
