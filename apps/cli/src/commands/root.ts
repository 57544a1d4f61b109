import type { Estimate } from "@lemniscate/fixed-point";
import type { Command } from "commander";
import { examples } from "../help";
import { EXPRESSION_HELP, printSolution, solverCommand, toleranceOption } from "../solve/command";
import { readFunction, readLimit } from "../solve/typed";
import { UsageError } from "../usage-error";

const EXAMPLES = ["root x^2-2 0 2", "root e^x-3 1", "root -x^3+x+1 -pi pi --format json"];

async function readFinite(name: string, text: string): Promise<number> {
  const value = await readLimit(name, text);
  if (Number.isFinite(value)) return value;
  throw new UsageError(`${name} must be finite, but got ${text}; one finite guess searches the whole line`);
}

/** A failed search may have closed in on a pole or a jump, so its best point is no estimate of a root. */
function describeBest({ value }: Estimate): string {
  return Number.isFinite(value) ? `. The best try was x = ${value}` : "";
}

export function addRoot(program: Command): void {
  const command = solverCommand(program, "root")
    .summary("A root of an expression, with its error")
    .description("Find where an expression in x is 0: between a and b, where its signs differ, or near a guess a.")
    .usage("<expr> <a> [b]")
    .argument("<expr>", "an expression in x")
    .argument("<a>", "a guess or, with b, one end")
    .argument("[b]", "the other end")
    .addOption(toleranceOption("the last bit"))
    .addHelpText("after", `${EXPRESSION_HELP}\n${examples(EXAMPLES)}`)
    .action(async (expression: string, first: string, second: string | undefined, options: { tolerance?: number }) => {
      const f = await readFunction(expression, ["x"]);
      const { findRoot, findRootNear } = await import("@lemniscate/fixed-point");
      if (second === undefined) {
        const guess = await readFinite("the guess", first);
        return printSolution(command, () => findRootNear(f, guess, options), describeBest);
      }
      const a = await readFinite("the first end", first);
      const b = await readFinite("the second end", second);
      return printSolution(command, () => findRoot(f, a, b, options), describeBest);
    });
}
