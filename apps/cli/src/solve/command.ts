// What integrate, sum and root share: how their arguments are told from options, and how an answer is printed.
import { ConvergenceError, type Estimate } from "@lemniscate/gauss-quadrature";
import type { Command, Option } from "commander";
import { GAVE_UP } from "../catalog/methods";
import { complain } from "../complain";
import { numberOption } from "../input/options";
import { print } from "../output/print";
import { textOf, type Cell } from "../output/report";
import { UsageError } from "../usage-error";
import { reworded } from "./wording";

export const EXPRESSION_HELP = `
An expression is maths as you would type it: x^2, sqrt(1-x²), 2x sin x, |x|,
e^(-x). Put it in quotes if it has spaces, brackets, * or |. A number may be a
constant expression too, such as pi/2 or sqrt(2).`;

/** A command whose arguments may start with a minus sign, as -x^2 and -inf do. Commander would take those for options. */
export function solverCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .allowUnknownOption()
    .allowExcessArguments()
    .hook("preAction", (command) => {
      const help = `see 'lemniscate ${name} --help'`;
      // Commander leaves in place a -- that follows such an argument.
      command.args = command.args.filter((word) => word !== "--");
      command.processedArgs = command.registeredArguments.map((_, i) => command.args[i]);
      const option = command.args.find((word) => word.startsWith("--"));
      if (option) throw new UsageError(`unknown option '${option}'; ${help}`);
      const missing = command.registeredArguments.find(({ required }, i) => required && i >= command.args.length);
      if (missing) throw new UsageError(`missing required argument '${missing.name()}'; ${help}`);
      const extra = command.args[command.registeredArguments.length];
      if (extra === undefined) return;
      throw new UsageError(
        `unexpected '${extra}'; write ${name} ${command.usage()}, with quotes around an expression that has spaces`,
      );
    });
}

export function toleranceOption(byDefault: string): Option {
  return numberOption("--tolerance <number>", `the relative error to reach (${byDefault})`, {
    accepts: (value) => value >= 0 && value < 1,
    expected: "at least 0 and below 1",
  });
}

function describeEstimate({ value, error }: Estimate): string {
  if (!Number.isFinite(value)) return "";
  const bound = Number.isFinite(error) ? ` ± ${error.toPrecision(2)}` : ", with no bound on its error";
  return `. The best estimate was ${textOf(value)}${bound}`;
}

/**
 * Prints what `solve` finds. As in compare, a method that cannot vouch for a value has "gave up" in its place. The
 * reason goes to stderr, followed by what `describeBest` says of the best try. Here that is the only answer, so the
 * command fails.
 */
export function printSolution(command: Command, solve: () => Estimate, describeBest = describeEstimate): Promise<void> {
  let row: Cell[];
  try {
    const { value, error, evaluations } = solve();
    row = [value, error, evaluations];
  } catch (failure) {
    if (failure instanceof RangeError) throw new UsageError(reworded(failure.message));
    if (!(failure instanceof ConvergenceError)) throw failure;
    const best = failure.best as Estimate;
    complain(`${command.name()} ${GAVE_UP}: ${reworded(failure.message)}${describeBest(best)}`, 1);
    row = [GAVE_UP, best.error, best.evaluations];
  }
  return print(command, { columns: ["value", "error", "evaluations"], rows: [row] });
}
