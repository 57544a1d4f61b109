// The fields depend on the chosen function, so they are made from the address.
import { inFull } from "../../format";
import type { Interval } from "../../points";
import { choiceField, numberField, readNumber, type Field } from "../../state/field";
import { MODES } from "./catalogue";
import { argumentsIn, argumentsOf, namedOf, type Argument, type Entry } from "./catalogue/entry";
import { FARTHEST, isDrawable } from "./picture/viewport";
import type { Quantity } from "./quantity";
import { entryOf, variableOf, type Assignment, type Query, type Selection } from "./query";
import { readComplex, readReal } from "./read-quantity";

type Params = Readonly<Record<string, string>>;

export const MOST_CURVES = 10;
export const EDGES = ["from", "to", "bottom", "top"] as const;

/** Where elliptic/precise lacks the function, the field takes as many digits as it does for any other. */
const MOST_DIGITS = 100_000;

const ENTRIES = Object.values(MODES).flatMap(({ entries }) => Object.values(entries));

export function formsOf(entry: Entry): string[] {
  return Object.keys(namedOf(entry)?.forms ?? { "": [] });
}

export function partsOf({ parts, methods }: Entry): string[] {
  return parts ?? methods ?? [""];
}

export const ARGUMENT_NAMES = [
  ...new Set(
    ENTRIES.flatMap((entry) => formsOf(entry).flatMap((form) => argumentsOf(entry, form).map(({ name }) => name))),
  ),
];

function firstVariable(entry: Entry, form: string): string {
  return entry.variable ?? argumentsIn(entry.slots, form)[0].name;
}

/** What the address selects. A choice that does not exist gives way to the default, and its field says so. */
export function selectionOf(params: Params): Selection {
  const chosen = (key: string, choices: string[], initial = choices[0]): string =>
    choices.includes(params[key]) ? params[key] : initial;
  const mode = chosen("mode", Object.keys(MODES)) as Selection["mode"];
  const fn = chosen("fn", Object.keys(MODES[mode].entries));
  const entry = entryOf({ mode, fn });
  const form = chosen("form", formsOf(entry));
  const names = argumentsOf(entry, form).map(({ name }) => name);
  return {
    mode,
    fn,
    form,
    part: chosen("part", partsOf(entry)),
    vary: chosen("vary", names, firstVariable(entry, form)),
  };
}

function oneOf(keys: string[], initial = keys[0]): Field<string> {
  return choiceField(initial, Object.fromEntries(keys.map((key) => [key, key])));
}

function itemsOf(text: string): string[] {
  return text.replace(/;\s*$/, "").split(";");
}

function argumentField({ name, initial, steps, integer }: Argument, selection: Selection): Field<Quantity[]> {
  const { mode, form, vary } = selection;
  const single = mode === "plane" || name === vary;
  return {
    initial: single ? initial : (steps ?? initial),
    read(text, others) {
      const items = itemsOf(text);
      if (single && items.length > 1) throw new Error("Enter one value here.");
      const counts = argumentsOf(entryOf(selection), form).map((one) => itemsOf(others[one.name]).length);
      const curves = counts.reduce((product, count) => product * count);
      if (items.length > 1 && curves > MOST_CURVES) {
        throw new Error(`That makes ${curves} curves, and there is room for ${MOST_CURVES}.`);
      }
      return items.map((item) => (mode === "plane" ? readComplex(item) : readReal(item, integer)));
    },
  };
}

/** The two ends of an axis. Without a first interval they may be left empty, and the axis then fits the curves. */
function endFields(lowKey: string, initial?: Interval): [Field<number | undefined>, Field<number | undefined>] {
  const read = (text: string): number | undefined =>
    !initial && text.trim() === "" ? undefined : readNumber(text, { min: -FARTHEST, max: FARTHEST });
  const readHigh: Field<number | undefined>["read"] = (text, others) => {
    const high = read(text);
    let low;
    try {
      low = read(others[lowKey]);
    } catch {
      // The other field reports its own fault.
      return high;
    }
    if (low === undefined || high === undefined || isDrawable([low, high])) return high;
    throw new Error(
      high > low ? "The two ends are too close to draw an axis." : `Enter a number above ${inFull(low)}.`,
    );
  };
  const [low, high] = initial?.map(inFull) ?? ["", ""];
  return [
    { initial: low, read },
    { initial: high, read: readHigh },
  ];
}

export type ExplorerFields = Record<keyof Selection, Field<string>> &
  Record<(typeof EDGES)[number], Field<number | undefined>> & { digits: Field<number> } & Record<
    string,
    Field<unknown>
  >;

export function fieldsOf(selection: Selection): ExplorerFields {
  const { mode, form } = selection;
  const entry = entryOf(selection);
  const all = argumentsOf(entry, form);
  const { range, imaginary = range } = variableOf(selection);
  const [from, to] = endFields("from", range);
  const [bottom, top] = endFields("bottom", mode === "plane" ? imaginary : undefined);
  const names = all.map(({ name }) => name);
  return {
    mode: oneOf(Object.keys(MODES)),
    fn: oneOf(Object.keys(MODES[mode].entries)),
    part: oneOf(partsOf(entry)),
    form: oneOf(formsOf(entry)),
    vary: oneOf(names, firstVariable(entry, form)),
    ...{ from, to, bottom, top },
    digits: numberField("30", { min: 1, max: entry.preciseDigits ?? MOST_DIGITS, integer: true }),
    ...Object.fromEntries(all.map((one) => [one.name, argumentField(one, selection)])),
  };
}

/** The query that good values make, with an assignment for each combination of the stepped arguments. */
export function queryOf(values: Record<string, unknown>): Query {
  const selection = selectionOf(values as Params);
  let assignments: Assignment[] = [{}];
  for (const { name } of argumentsOf(entryOf(selection), selection.form)) {
    const steps = values[name] as Quantity[];
    assignments = assignments.flatMap((others) => steps.map((value) => ({ ...others, [name]: value })));
  }
  return { ...selection, assignments, digits: values.digits as number };
}
