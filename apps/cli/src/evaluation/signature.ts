// Matches the names that were given, as options or as columns, to the arguments of a function.
import { INPUTS, optionsOf, type FunctionEntry, type Input } from "../catalog/function";
import { givenForm } from "../input/choice";
import { flagList } from "../input/options";
import { UsageError } from "../usage-error";

export interface Signature {
  /** The command's name, for messages. */
  name: string;
  entry: FunctionEntry;
  /** The names of the arguments, in the library's order. */
  inputs: string[];
  /** The names of the results. */
  results: string[];
  /** Whether it is complex even for real arguments. */
  isComplex: boolean;
  /** The library's arguments, from a value for each of `inputs`. */
  argumentsOf(values: unknown[]): never[];
}

/** Every option that gives an argument to the function or its alternative. */
export function argumentNames({ inputs, alternative }: FunctionEntry): string[] {
  return [...new Set(optionsOf([...inputs, ...(alternative?.inputs ?? [])]))];
}

export function inputOf(entry: FunctionEntry, name: string): Input {
  return entry.meanings?.[name] ?? INPUTS[name];
}

export function isAngle(name: string): boolean {
  return INPUTS[name]?.isAngle === true;
}

export function signatureOf(command: FunctionEntry, given: string[]): Signature {
  const [name] = command.names;
  const trigger = given.find((each) => !optionsOf(command.inputs).includes(each));
  const entry = (trigger && command.alternative) || command;
  const stray = given.filter((each) => !optionsOf(entry.inputs).includes(each));
  if (stray.length > 0) throw new UsageError(`${name} with --${trigger} takes no ${flagList(stray, "or")}`);
  const missing = entry.inputs.filter((input) => typeof input === "string" && !given.includes(input));
  if (missing.length > 0) throw new UsageError(`${name} needs ${flagList(optionsOf(missing), "and")}`);

  const groups = entry.inputs.map((input) => (typeof input === "string" ? input : givenForm(name, input, given)));
  const inputs = groups.flat();
  const complexOnly = entry.inputs.flatMap((input) => (typeof input === "string" ? [] : (input.complexOnly ?? [])));
  return {
    name,
    entry,
    inputs,
    results: (entry.outputs ?? [name]).filter((result) => !inputs.includes(result)),
    isComplex: !entry.call || inputs.some((input) => complexOnly.includes(input)),
    argumentsOf(values) {
      let next = 0;
      return groups.map((group) => {
        if (typeof group === "string") return values[next++];
        const form: Record<string, unknown> = {};
        for (const key of group) form[key] = values[next++];
        return form;
      }) as never[];
    },
  };
}
