// A command for each function in the catalog.
import type { Command } from "commander";
import { optionsOf, type FunctionEntry } from "../catalog/function";
import { FUNCTIONS } from "../catalog/functions";
import { Calculator, cellOf, type Settings } from "../evaluation/calculator";
import { functionOfColumns, parserFor } from "../evaluation/columns";
import { digitsOption } from "../evaluation/digits";
import { loadLibraries } from "../evaluation/forms";
import { argumentNames, inputOf, signatureOf } from "../evaluation/signature";
import { examples } from "../help";
import { grid } from "../input/grid";
import type { Value } from "../input/number";
import { parseValues, type Axis } from "../input/range";
import { loadReader } from "../input/reader";
import { textOption } from "../input/text-option";
import type { Cell } from "../output/report";
import { plotOption, printOrPlot } from "../plot";
import { UsageError } from "../usage-error";

type Axes = Record<string, Axis<Value>>;

const VALUES = "Each of the <values> is a number, a list a,b,c or a range start:step:stop.";

/** The inputs of the function, with any that its alternative adds. */
function widestInputs({ inputs, alternative }: FunctionEntry): FunctionEntry["inputs"] {
  return inputs.every((input) => alternative?.inputs.includes(input)) ? (alternative?.inputs ?? []) : inputs;
}

/** The inputs as they are typed: "--n [--phi] <mod>". */
function synopsis(entry: FunctionEntry): string {
  const term = (input: string): string => (entry.inputs.includes(input) ? `--${input}` : `[--${input}]`);
  return widestInputs(entry)
    .map((input) => (typeof input === "string" ? term(input) : input.placeholder))
    .join(" ");
}

function example(name: string, entry: FunctionEntry): string {
  const options = entry.inputs.map((input) =>
    typeof input === "string" ? `--${input} ${inputOf(entry, input).example}` : input.example,
  );
  return [name, ...options].join(" ");
}

function librariesFor({ digits, gradient }: Settings, complex: boolean): ReturnType<typeof loadLibraries> {
  return loadLibraries({ complex, precise: digits !== undefined, gradient });
}

/** Prints a row for each point of the grid of options, and returns the notes on them. */
async function evaluateGrid(command: Command, entry: FunctionEntry, axes: Axes): Promise<string[]> {
  const settings = command.opts<Settings>();
  const signature = signatureOf(entry, Object.keys(axes));
  const { inputs } = signature;
  const points = grid(inputs.map((input) => axes[input]));
  const complex = signature.isComplex || inputs.some((input) => axes[input].samples.some(({ im }) => im !== undefined));
  const calculator = new Calculator(signature, settings, await librariesFor(settings, complex));
  for (const input of inputs) for (const value of axes[input].samples) calculator.check(value, () => `--${input}`);

  // The library judges the number of digits, so the first row is computed before anything is printed.
  let first: Cell[] | undefined = calculator.row(inputs.map((input) => axes[input].at(0)));
  function* rows(): Generator<Cell[]> {
    for (const point of points) {
      yield [...point.map(cellOf), ...(first ?? calculator.row(point))];
      first = undefined;
    }
  }
  const sizes = inputs.map((input) => axes[input].size);
  await printOrPlot(command, { columns: [...inputs, ...calculator.outputs], rows: rows() }, sizes);
  return calculator.notes();
}

/** Prints a row for each row of a table, and returns the notes on them. */
async function evaluateFile(command: Command, entry: FunctionEntry, axes: Axes, source: string): Promise<string[]> {
  const settings = command.opts<Settings & { plot?: string }>();
  if (settings.plot) throw new UsageError("--plot draws a table over a range, so it cannot be used with --input");
  // Any cell may turn out to be complex or an expression, and a stream cannot start again.
  const rowFunction = functionOfColumns(entry, axes, settings, await librariesFor(settings, true));
  const [{ printSpreadsheet }] = await Promise.all([import("../spreadsheet"), loadReader()]);
  await printSpreadsheet(command, source, rowFunction);
  return rowFunction.notes();
}

async function evaluate(command: Command, entry: FunctionEntry): Promise<void> {
  const texts = command.opts<Partial<Record<string, string>>>();
  const axes: Axes = {};
  for (const name of argumentNames(entry)) {
    const text = texts[name];
    if (text !== undefined) axes[name] = parseValues(`--${name}`, text, parserFor(name, command.opts<Settings>()));
  }
  // A lone hyphen is short for --input -.
  const source = texts.input ?? (command.args[0] === "-" ? command.args.shift() : undefined);
  if (command.args.length > 0) {
    const line = example(entry.names[0], entry);
    throw new UsageError(`unexpected '${command.args[0]}'; each value follows its name, as in '${line}'`);
  }
  const notes =
    source === undefined ? await evaluateGrid(command, entry, axes) : await evaluateFile(command, entry, axes, source);
  for (const note of notes) process.stderr.write(`lemniscate: ${note}\n`);
}

function addFunction(program: Command, entry: FunctionEntry): void {
  const { names, alternative } = entry;
  const [name, ...aliases] = new Set([...names, ...names.map((each) => each.toLowerCase())]);
  const command = program
    .command(name)
    .aliases(aliases)
    .usage(synopsis(entry))
    .summary(entry.summary)
    .description(`${entry.definition}.\n\n${VALUES}`)
    .addHelpText("after", examples([entry, ...(alternative ? [alternative] : [])].map((each) => example(name, each))))
    .allowExcessArguments()
    .action(() => evaluate(command, entry));
  for (const input of new Set([...widestInputs(entry), ...(alternative?.inputs ?? [])])) {
    for (const option of optionsOf([input])) {
      const meaning = typeof input === "string" ? inputOf(entry, input).meaning : input.meanings[option];
      command.addOption(textOption(`--${option} <values>`, meaning));
    }
  }
  command
    .option("--degrees", "read and print angles in degrees, not radians")
    .addOption(digitsOption("print this many significant digits"))
    .option("--gradient", "add the derivative in each argument")
    .addOption(textOption("--input <file>", "take arguments from the columns of a table; - is stdin"))
    .addOption(plotOption());
}

export function addFunctions(program: Command): void {
  for (const [heading, entries] of Object.entries(FUNCTIONS)) {
    program.commandsGroup(`${heading}:`);
    for (const entry of entries) addFunction(program, entry);
  }
}
