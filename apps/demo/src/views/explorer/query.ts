import { inFull } from "../../format";
import { MODES, type Mode } from "./catalogue";
import { argumentsOf, symbolOf, type Argument, type Entry } from "./catalogue/entry";
import type { Quantity } from "./quantity";

/** A function, and the argument that it is drawn against. */
export interface Selection {
  mode: Mode;
  fn: string;
  /** One of the entry's parts or methods, and one form of its object argument. Each is "" where there is none. */
  part: string;
  form: string;
  vary: string;
}

/** A value for each argument, by name. */
export type Assignment = Record<string, Quantity>;

/** What is drawn: one assignment for each curve. The variable need not be among them. */
export interface Subject extends Selection {
  assignments: Assignment[];
}

/** What is read out: the subject, with the chosen point as the variable's value. */
export interface Query extends Subject {
  digits: number;
}

export function entryOf({ mode, fn }: Pick<Selection, "mode" | "fn">): Entry {
  return MODES[mode].entries[fn];
}

export function variableOf(selection: Selection): Argument {
  return argumentsOf(entryOf(selection), selection.form).find(({ name }) => name === selection.vary) as Argument;
}

/** The function as an axis or a heading names it, such as "sn" or "legendre.weighted". */
export function titleOf(selection: Selection): string {
  const { name, methods } = entryOf(selection);
  const { part } = selection;
  if (!part || part === "evaluate") return name;
  return methods || name !== "jacobiElliptic" ? `${name}.${part}` : part;
}

/** For each curve, the values that tell it from the others, such as "k = 0.3". */
export function curveNames(subject: Subject): string[] {
  const { assignments, form, vary } = subject;
  const stepped = argumentsOf(entryOf(subject), form).filter(
    ({ name }) => name !== vary && assignments.some((values) => values[name].re !== assignments[0][name].re),
  );
  return assignments.map((values) =>
    stepped.map((one) => `${symbolOf(one)} = ${inFull(values[one.name].re)}`).join(", "),
  );
}

/** Whether elliptic/precise has the function. Of Jacobi's, it lacks the amplitude. */
export function isPrecise(selection: Selection): boolean {
  return entryOf(selection).preciseDigits !== undefined && selection.part !== "am";
}
