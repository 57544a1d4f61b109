import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addCompare } from "./commands/compare";
import { addFunctions } from "./commands/evaluate";
import { addIntegrate } from "./commands/integrate";
import { addPaper } from "./commands/paper";
import { addPoly } from "./commands/poly";
import { addRoot } from "./commands/root";
import { addRule } from "./commands/rule";
import { addSum } from "./commands/sum";
import { examples } from "./help";
import { choiceOption } from "./input/options";
import { loadReader, ReaderNeeded } from "./input/reader";
import { FORMATS } from "./output/print";
import { UsageError } from "./usage-error";

const VALUES_HELP = `
The library's names work too: ellipticK, carlsonRF, jacobiElliptic and so on.

Values:
  <mod> is the modulus, under exactly one name: --k, --m (k²), --mc (1 − m) or
  --kc (√mc). Boost, GSL and the DLMF use k; SciPy, MATLAB and Mathematica, m.
  <nome> is --q or --tau. <lattice> is --g2 and --g3, or --omega1 and --omega3.
  A value is a number (0.5, -1e-3, 1/3, pi/2, 30deg, inf, 1-2i, "sqrt(2)"), a
  list (0.1,0.5,0.9) or a range start:step:stop. Several of them make a grid.
  Angles are in radians, unless they end in deg or °, or you give --degrees.

Options of the functions:
  --digits N       N digits, correctly rounded, of K, F, E, Pi, RF, RD, RG, RJ,
                   RC, agm, sn, cn, dn and perimeter. The others have up to 17.
  --gradient       The derivatives of K, F, E, Pi, RF, RD, RG, RJ, RC, cel, sn,
                   cn, dn, am, perimeter and arc.
  --input FILE     A table whose header names the arguments; - is stdin.
  --plot FILE.svg  A picture of a table over a range.`;

const EXAMPLES = [
  "K --k 0.5",
  "K --m 0:0.02:0.98 --format csv",
  "E --phi 0:pi/8:pi/2 --k 0.9",
  "jacobi --u -1:0.5:1 --m 0.5 --format json",
  "F --phi 30,60,90 --degrees --m 0.5 --digits 30",
  "K --m 4+0i",
  "integrate x^2 0 1",
  "compare --k 0.99",
  "rule legendre 64",
  "poly hermite 5 --roots",
];

/** Commander's own complaints become ours, with a pointer to the help of the command that they concern. */
function routeErrors(command: Command): void {
  const help = command.parent ? `lemniscate ${command.name()} --help` : "lemniscate --help";
  command.exitOverride((error) => {
    if (error.exitCode === 0) throw error;
    const message = error.message.replace(/^error: /, "").replace(/\.$/, "");
    throw new UsageError(`${message.replace("\n(Did", " (did")}; see '${help}'`);
  });
  command.commands.forEach(routeErrors);
}

/** Commander's built-in one answers an unknown name with the whole help on stderr. */
function addHelp(program: Command): void {
  program
    .command("help")
    .description("Show the options and examples of a command")
    .usage("[command]")
    .argument("[command]", "a command or a function")
    .action((name: string | undefined) => {
      if (name === undefined) return program.outputHelp();
      const command = program.commands.find((each) => [each.name(), ...each.aliases()].includes(name));
      if (!command) throw new UsageError(`unknown command '${name}'; see 'lemniscate --help'`);
      command.outputHelp();
    });
}

/** A command's line in the list. All take options, so the list does not say so. */
function subcommandTerm(command: Command): string {
  return `${command.name()} ${command.usage().replace("[options]", "")}`;
}

function createProgram(): Command {
  const program = new Command("lemniscate")
    .description("Elliptic integrals and functions, Gauss rules and orthogonal polynomials.")
    .usage("[command] [options]")
    .addOption(choiceOption("--format <format>", "table (the default), csv or json", FORMATS))
    .option("--no-header", "print only the rows of a table or of CSV")
    .version(version, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand(false)
    .configureHelp({ showGlobalOptions: true, subcommandTerm })
    .configureOutput({ outputError: () => {} });
  for (const add of [addPaper, addCompare, addRule, addPoly, addIntegrate, addSum, addRoot, addHelp, addFunctions])
    add(program);
  program.addHelpText("after", `${VALUES_HELP}\n${examples(EXAMPLES)}`);
  routeErrors(program);
  return program;
}

/** Runs one command line. Misuse is a `UsageError`, thrown before anything is printed. */
export async function run(args: string[]): Promise<void> {
  const program = createProgram();
  try {
    // Commander's `isDefault` would take a misspelt command for an argument of the default one. So the global options
    // are consumed first, and the default runs only if nothing else is left.
    const { operands, unknown } = program.parseOptions(args);
    const rest = [...operands, ...unknown];
    await program.parseAsync(rest.length > 0 ? rest : ["paper"], { from: "user" });
  } catch (error) {
    if (error instanceof ReaderNeeded) return loadReader().then(() => run(args));
    // This is how commander stops after --help and --version.
    if (!(error instanceof CommanderError)) throw error;
  }
}
