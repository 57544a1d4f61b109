// Calls the libraries as the catalogue describes them.
import * as elliptic from "@lemniscate/elliptic";
import * as complex from "@lemniscate/elliptic/complex";
import * as orthopoly from "@lemniscate/orthopoly";
import { argumentsIn, type Slot } from "./catalogue/entry";
import { entryOf, type Assignment, type Selection } from "./query";

const LIBRARIES = { elliptic, "elliptic/complex": complex, orthopoly };

type Members = Record<string, (...values: unknown[]) => unknown>;

/** The arguments of a call, with the named ones gathered into their object. */
export function filled(slots: Slot[], form: string, valueOf: (name: string) => unknown): unknown[] {
  return slots.map((slot) => {
    if (!("forms" in slot)) return valueOf(slot.name);
    const named: Record<string, unknown> = {};
    for (const { name } of slot.forms[form]) named[name] = valueOf(name);
    return named;
  });
}

/** The function of its variable alone. T is number for curves, and Complex in the plane. */
export function functionOf<T>(selection: Selection, values: Assignment): (x: T) => T {
  const { library, name, slots, factory, methods, parts } = entryOf(selection);
  const { mode, form, part, vary } = selection;
  const exported: unknown = (LIBRARIES[library] as Record<string, unknown>)[name];
  const at = (list: Slot[], x: T): unknown[] =>
    filled(list, form, (key) => (key === vary ? x : mode === "plane" ? values[key] : values[key].re));
  const call = (list: Slot[], x: T): unknown => (exported as Members[string])(...at(list, x));

  if (!methods) return (x) => (parts ? (call(slots, x) as Record<string, T>)[part] : (call(slots, x) as T));

  // A family or a lattice is made once, unless the variable is one of the arguments that define it.
  const remade = argumentsIn(factory ?? [], form).some((one) => one.name === vary);
  let owner = exported;
  return (x) => {
    if (factory && (remade || owner === exported)) owner = call(factory, x);
    return (owner as Members)[part](...at(slots, x)) as T;
  };
}

/** Gives `gap` where the library refuses an argument, as it does a negative degree or half-periods in one line. */
export function withGaps<T>(f: (x: T) => T, gap: T): (x: T) => T {
  return (x) => {
    try {
      return f(x);
    } catch (error) {
      if (error instanceof RangeError) return gap;
      throw error;
    }
  };
}
