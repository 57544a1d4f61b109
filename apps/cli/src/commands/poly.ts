import type { Family } from "@lemniscate/orthopoly";
import type { Command } from "commander";
import { FAMILIES } from "../catalog/families";
import { digitsOption, requireDoubleDigits, rounded } from "../evaluation/digits";
import { examples, glossary } from "../help";
import { grid, tabulate } from "../input/grid";
import { lookUp } from "../input/names";
import { axisOption, flagList, numberOption } from "../input/options";
import { addParameterOptions, describeParametric, parametersFor, type ParameterValues } from "../input/parameters";
import { parseAxis, type Axis } from "../input/range";
import { reportOfArrays, textOf, type Cell, type Report } from "../output/report";
import { plotOption, printOrPlot } from "../plot";
import { checkedByLibrary, UsageError } from "../usage-error";

/** What to compute; exactly one is given. */
const TASKS = ["x", "roots", "coefficients", "norm"] as const;

/** What to compute at x in place of the value; at most one is given. */
const VARIANTS = ["derivative", "orthonormal", "weighted"] as const;

interface Options extends Partial<ParameterValues> {
  x?: Axis;
  roots?: true;
  coefficients?: true;
  norm?: true;
  derivative?: number;
  orthonormal?: true;
  weighted?: true;
  digits?: number;
}

const DEGREE = "the degree";

const EXAMPLES = [
  "poly hermite 5 --x -2:0.5:2",
  "poly legendre 0:4 --x 0.5 --derivative 1",
  "poly jacobi 6 --alpha 1 --beta 2 --roots",
  "poly chebyshevT 8 --coefficients",
];

function atMostOne<Name extends keyof Options>(names: readonly Name[], options: Options): Name | undefined {
  const given = names.filter((name) => name in options);
  if (given.length > 1) throw new UsageError(`${flagList(given, "and")} cannot be used together`);
  return given[0];
}

/** Tabulates over a grid whose first axis is the degree, having made sure that no row will be refused halfway. */
function overDegrees(columns: string[], axes: Axis[], f: (n: number, x: number) => number): Report {
  const points = grid(axes);
  // If a progression's first two points are integers, all are; and its ends bound the rest.
  for (const n of axes[0].samples) checkedByLibrary(DEGREE, () => f(n, NaN));
  return { columns, rows: tabulate(points, ([n, x]) => f(n, x)) };
}

function tabulateFamily(family: Family, degrees: Axis, options: Options): Report {
  const task = atMostOne(TASKS, options);
  const variant = atMostOne(VARIANTS, options);
  if (options.x) {
    const f =
      variant === "derivative"
        ? (n: number, x: number) => family.derivative(n, x, options.derivative)
        : family[variant ?? "evaluate"];
    return overDegrees(["n", "x", variant ?? "value"], [degrees, options.x], f);
  }
  if (variant) throw new UsageError(`--${variant} needs --x`);
  if (!task) throw new UsageError(`poly needs one of ${flagList(TASKS, "or")}`);
  if (task === "norm") return overDegrees(["n", "norm"], [degrees], family.norm);

  if (degrees.size > 1) throw new UsageError(`--${task} takes one degree, not a list or a range`);
  const values = checkedByLibrary(DEGREE, () => family[task === "roots" ? "roots" : "coefficients"](degrees.at(0)));
  return reportOfArrays(task === "roots" ? { root: values } : { power: values.map((_, i) => i), coefficient: values });
}

/** The last column of a row is its result. */
function reasonForNaN(columns: string[], row: Cell[], weight: string): string {
  const inputs = row.slice(0, -1);
  const place = inputs.map((cell, i) => `${columns[i]} = ${textOf(cell)}`).join(", ");
  const cause = inputs.some(Number.isNaN)
    ? ", because an argument is NaN"
    : `: it has no real value for the weight ${weight}`;
  return `${columns.at(-1)} is NaN${place && ` at ${place}`}${cause}`;
}

export function addPoly(program: Command): void {
  const command = program
    .command("poly")
    .summary("Values, roots or coefficients of a polynomial")
    .description(
      "An orthogonal polynomial, in the standard normalization of DLMF 18.3.\nGive one of --x, --roots, --coefficients and --norm.",
    )
    .usage("<family> <degree>")
    .argument("<family>", "one of the families below")
    .argument("<degree>", "an integer; with --x or --norm, also a list or a range like 0:5")
    .addOption(axisOption("x", "its values at a number, a list or a range start:step:stop"))
    .option("--roots", "its roots, ascending")
    .option("--coefficients", "its coefficients of 1, x, x², …")
    .option("--norm", "its norm √(∫ Y² ω)")
    .addOption(
      numberOption("--derivative <order>", "with --x: the derivative of this order", {
        accepts: (order) => Number.isSafeInteger(order) && order >= 0,
        expected: "0, 1, 2, …",
      }),
    )
    .option("--orthonormal", "with --x: divided by the norm")
    .option("--weighted", "with --x: divided by the norm, and times √ω")
    .addOption(digitsOption("print this many significant digits, at most 17"))
    .addOption(plotOption());
  addParameterOptions(command);
  command
    .addHelpText("after", glossary("Families, and their weight functions ω", FAMILIES.map(describeParametric)))
    .addHelpText("after", examples(EXAMPLES))
    .action(async (name: string, degree: string, options: Options) => {
      const entry = lookUp("family", FAMILIES, name);
      const family = checkedByLibrary(DEGREE, () => entry.create(parametersFor(entry, options)));
      requireDoubleDigits(options.digits, () => "a polynomial");
      const degrees = parseAxis(DEGREE, degree);
      const report = tabulateFamily(family, degrees, options);
      const sizes = options.x ? [degrees.size, options.x.size] : options.norm ? [degrees.size] : [];
      let reason: string | undefined;
      function* rows(): Generator<Cell[]> {
        for (const row of report.rows) {
          const result = row[row.length - 1];
          if (Number.isNaN(result)) reason ??= reasonForNaN(report.columns, row, entry.weight);
          yield options.digits ? [...row.slice(0, -1), rounded(result, options.digits)] : row;
        }
      }
      await printOrPlot(command, { ...report, rows: rows() }, sizes);
      if (reason) process.stderr.write(`lemniscate: ${reason}\n`);
    });
}
