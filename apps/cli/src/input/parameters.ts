// The parameters of a weight function, which `rule` and `poly` share.
import type { Command } from "commander";
import { UsageError } from "../usage-error";
import type { Named } from "./names";
import { flagList, numberOption } from "./options";

const DESCRIPTIONS = {
  alpha: "α, for jacobi and laguerre; a weight needs α > −1",
  beta: "β, for jacobi; a weight needs β > −1",
  lambda: "λ ≠ 0, for gegenbauer; a weight needs λ > −1/2",
};

export type Parameter = keyof typeof DESCRIPTIONS | "kind";
export type ParameterValues = Record<Parameter, number>;

/** A family or a rule. */
export interface Parametric extends Named {
  /** The weight function, for the help. */
  weight: string;
  /** The parameters that it takes, each with its default. */
  parameters?: Partial<Record<Parameter, number | "required">>;
}

export function addParameterOptions(command: Command): void {
  for (const [name, description] of Object.entries(DESCRIPTIONS)) {
    command.addOption(numberOption(`--${name} <number>`, description));
  }
}

/** The parameters with their defaults filled in. One that does not belong is refused rather than ignored. */
export function parametersFor(
  { names, parameters = {} }: Parametric,
  given: Partial<ParameterValues>,
): ParameterValues {
  const stray = [...Object.keys(DESCRIPTIONS), "kind"].filter((name) => name in given && !(name in parameters));
  if (stray.length > 0) throw new UsageError(`${names[0]} takes no ${flagList(stray, "or")}`);
  const values = (Object.keys(parameters) as Parameter[]).map(
    (name) => [name, given[name] ?? parameters[name]] as const,
  );
  const missing = values.filter(([, value]) => value === "required").map(([name]) => name);
  if (missing.length > 0) throw new UsageError(`${names[0]} needs ${flagList(missing, "and")}`);
  return Object.fromEntries(values) as ParameterValues;
}

/** An entry's line in the help. */
export function describeParametric({ names, weight, parameters = {} }: Parametric): [string, string] {
  const flags = Object.entries(parameters).map(([name, value]) => (value === "required" ? `--${name}` : `[--${name}]`));
  return [[names[0], ...flags].join(" "), weight];
}
