import { integrate } from "@lemniscate/gauss-quadrature";
import type { Command } from "commander";
import { examples } from "../help";
import { EXPRESSION_HELP, printSolution, solverCommand, toleranceOption } from "../solve/command";
import { readFunction, readLimit } from "../solve/typed";

const EXAMPLES = ["integrate x^2 0 1", "integrate e^x -inf 0", "integrate 1/√x 0 pi --tolerance 1e-6 --format json"];

export function addIntegrate(program: Command): void {
  const command = solverCommand(program, "integrate")
    .summary("The integral of an expression, with its error")
    .description("Integrate an expression in x from a to b. It may be singular at either limit.")
    .usage("<expr> <a> <b>")
    .argument("<expr>", "an expression in x")
    .argument("<a>", "the lower limit, which may be -inf")
    .argument("<b>", "the upper limit, which may be inf")
    .addOption(toleranceOption("1e-10"))
    .addHelpText("after", `${EXPRESSION_HELP}\n${examples(EXAMPLES)}`)
    .action(async (expression: string, from: string, to: string, { tolerance }: { tolerance?: number }) => {
      const f = await readFunction(expression, ["x"]);
      const a = await readLimit("the lower limit", from);
      const b = await readLimit("the upper limit", to);
      return printSolution(command, () => integrate(f, a, b, { tolerance }));
    });
}
