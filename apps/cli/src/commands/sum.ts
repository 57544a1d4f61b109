import type { Command } from "commander";
import { examples } from "../help";
import { textOption } from "../input/text-option";
import { EXPRESSION_HELP, printSolution, solverCommand, toleranceOption } from "../solve/command";
import { readFunction, readLimit } from "../solve/typed";
import { grouped, UsageError } from "../usage-error";

interface Options {
  from?: string;
  to?: string;
  tolerance?: number;
}

/** The most terms of a finite sum, which take some seconds. */
const MAX_TERMS = 100_000_000;

/** A round number within the library's limit, under which every index is exact. */
const MAX_INDEX = 1e15;

const EXAMPLES = ["sum 1/n^2 --from 1", "sum k^3 --from 1 --to 100", "sum 1/2^n --from 0 --format csv"];

function checkIndex(name: string, index: number): void {
  if (Number.isInteger(index) && Math.abs(index) <= MAX_INDEX) return;
  throw new UsageError(`${name} must be an integer from -1e15 to 1e15, but got ${index}`);
}

async function readIndices({ from, to = "inf" }: Options): Promise<{ start: number; end: number }> {
  if (from === undefined) throw new UsageError("sum needs --from, the index of its first term, as in --from 1");
  const start = await readLimit("--from", from);
  const end = await readLimit("--to", to);
  checkIndex("--from", start);
  if (end === Infinity) return { start, end };
  checkIndex("--to", end);
  const count = end - start + 1;
  // An empty sum is 0, but one that ends earlier still has its limits the wrong way round.
  if (count < 0) throw new UsageError(`--to ${to} is below --from ${from}`);
  if (count > MAX_TERMS) {
    const size = `that makes ${grouped(count)} terms, and the limit is ${grouped(MAX_TERMS)}`;
    throw new UsageError(`${size}; leave out --to for the infinite sum`);
  }
  return { start, end };
}

export function addSum(program: Command): void {
  const command = solverCommand(program, "sum")
    .summary("The sum of a series, with its error")
    .description("Sum an expression over the integers from --from, to --to or without end.")
    .usage("<expr> --from <n>")
    .argument("<expr>", "the term, as an expression in n, k or j")
    .addOption(textOption("--from <n>", "the index of the first term"))
    .addOption(textOption("--to <n>", "the index of the last term (inf)"))
    .addOption(toleranceOption("1e-12"))
    .addHelpText("after", `${EXPRESSION_HELP}\n${examples(EXAMPLES)}`)
    .action(async (expression: string, options: Options) => {
      const term = await readFunction(expression, ["n", "k", "j"]);
      const indices = await readIndices(options);
      const { sumSeries } = await import("@lemniscate/series");
      return printSolution(command, () => sumSeries(term, { ...indices, tolerance: options.tolerance }));
    });
}
