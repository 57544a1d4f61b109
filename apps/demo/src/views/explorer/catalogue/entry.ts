// How the catalogue describes a function. The controls, the evaluation and the shown code all follow from this.
import type { Interval } from "../../../points";

export interface Argument {
  /** Its name in the library and in the address. */
  name: string;
  /** Its symbol, where that is not its name. */
  symbol?: string;
  initial: string;
  /** What is first shown of it: an interval of the real axis, and in the plane one of the imaginary axis too. */
  range: Interval;
  imaginary?: Interval;
  /** The values that it first steps through, when curves are drawn against another argument. */
  steps?: string;
  integer?: boolean;
}

/** An object argument. Where it has several forms, as the modulus has, the user picks one. */
export interface Named {
  label: string;
  forms: Record<string, Argument[]>;
}

export type Slot = Argument | Named;

export interface Entry {
  label: string;
  library: "elliptic" | "elliptic/complex" | "orthopoly";
  /** The name that the library exports. */
  name: string;
  slots: Slot[];
  /** The argument that is first on the axis. It is the first of `slots` by default. */
  variable?: string;
  /** The properties of the result, if it is an object. */
  parts?: string[];
  /** Where the export is an object, or makes one from `factory`: its methods, each of which takes `slots`. */
  methods?: string[];
  factory?: Slot[];
  /** The most digits that elliptic/precise gives of it, if it has the function. */
  preciseDigits?: number;
}

export function argument(name: string, initial: string, range: Interval, more?: Partial<Argument>): Argument {
  return { name, initial, range, ...more };
}

export function symbolOf({ name, symbol }: Argument): string {
  return symbol ?? name;
}

export function namedOf({ factory = [], slots }: Entry): Named | undefined {
  return [...factory, ...slots].find((slot) => "forms" in slot);
}

export function argumentsIn(slots: Slot[], form: string): Argument[] {
  return slots.flatMap((slot) => ("forms" in slot ? slot.forms[form] : slot));
}

export function argumentsOf({ factory = [], slots }: Entry, form: string): Argument[] {
  return argumentsIn([...slots, ...factory], form);
}

/** The modulus under each of its four names. */
export function modulus(range: Interval, more?: Partial<Argument>): Named {
  const forms = ["k", "m", "kc", "mc"].map((name) => [name, [argument(name, "0.8", range, more)]]);
  return { label: "Modulus given as", forms: Object.fromEntries(forms) };
}
