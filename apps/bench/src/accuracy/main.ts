import { resolve } from "node:path";
import { type Command, progress, runCommand, UsageError } from "../command";
import { inRepository } from "../paths";
import { DOUBLE_DRIVERS } from "../peers/drivers";
import { javascriptPeers } from "../peers/javascript";
import { withNativePeers } from "../peers/native";
import type { Peer } from "../peers/peer";
import { describeMachine } from "../report/machine";
import { folded, paragraphs } from "../report/markdown";
import { type Figures, print, write } from "../report/page";
import { complexFigures } from "./complex";
import { readSuites, type Suite } from "./fixtures";
import { countOf, oracleFigures } from "./oracle/figures";
import { errorPlot } from "./plot";
import { type Score, score } from "./score";
import { functionTable, losses, regimeTable, sampleTable } from "./tables";

/** How to repeat this run. The files do not record their seed, so it is the caller's word. */
function commands({ fixtures, seed = "SEED" }: Command["options"], [first]: Suite[]): string {
  if (!fixtures)
    return paragraphs("These are the committed fixtures, which the tests also use:", "```sh\nnpm run accuracy\n```");
  const lines = [
    "mkdir -p ../fixtures",
    `python3 packages/elliptic/scripts/fixtures/generate.py --rows ${first.rows.length} --seed ${seed} --out ../fixtures`,
    `npm run accuracy -- --fixtures ../fixtures --seed ${seed}`,
  ];
  const origin =
    "The elliptic samples come from this command. The others are the committed fixtures, which the tests also use.";
  return paragraphs(origin, ["```sh", ...lines, "```"].join("\n"));
}

/** What one part of the run puts on the page. */
interface Report {
  figures: Figures;
  plots?: Record<string, string>;
  failures?: string[];
}

async function comparison(
  command: Command,
  suites: [string, Suite[]][],
  peers: Peer[],
  missing: string[],
): Promise<Report> {
  const sections: [string, Score[]][] = [];
  for (const [title, own] of suites) {
    const scores: Score[] = [];
    for (const suite of own.filter(({ fn }) => command.wants(`${title}: ${fn}`))) {
      progress(`${suite.fn}, ${suite.regime}`);
      scores.push(await score(suite, peers));
    }
    if (scores.length > 0) sections.push([title, scores]);
  }
  if (sections.length === 0) return { figures: {} };

  const names = peers.map(({ name }) => name);
  const all = sections.flatMap(([, scores]) => scores);
  const figures: Figures = {
    "By regime": paragraphs(...sections.map(([title, scores]) => folded(title, regimeTable(scores, names)))),
    ...Object.fromEntries(sections.map(([title, scores]) => [title, functionTable(scores, names)])),
    "Where we lose": losses(all, names),
    Samples: paragraphs(sampleTable(sections), commands(command.options, suites[0][1])),
    Machine: describeMachine(
      peers.map(({ version }) => version),
      missing,
    ),
  };
  return { figures, plots: command.write ? { accuracy: errorPlot(all, names) } : {} };
}

/** The parts of a run, by the names that --only takes. */
const PARTS: Record<string, (command: Command) => Promise<Report> | Report> = {
  fixtures(command) {
    const { fixtures } = command.options;
    const suites = readSuites(fixtures && resolve(inRepository(), fixtures));
    return withNativePeers(DOUBLE_DRIVERS, (native, missing) =>
      comparison(command, suites, [...native, ...javascriptPeers()], missing),
    );
  },
  complex: (command) => ({ figures: complexFigures(command) }),
  oracle: oracleFigures,
};

function partsOf({ only }: Command["options"]): string[] {
  const [known, wanted] = [Object.keys(PARTS), only?.split(",")];
  const unknown = wanted?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new UsageError(`--only takes some of ${known.join(",")}, but got "${unknown}"`);
  return known.filter((name) => wanted?.includes(name) ?? true);
}

const USAGE =
  "npm run accuracy -- [NAME...] [--only fixtures,complex,oracle] [--count COUNT] [--seed SEED] " +
  "[--fixtures FOLDER] [--complex FILE] [--write]";

await runCommand(USAGE, ["only", "count", "seed", "fixtures", "complex"], async (command) => {
  const { options } = command;
  const { fixtures, complex, seed } = options;
  if (seed !== undefined && !/^\d+$/.test(seed)) throw new UsageError(`--seed must be a whole number, but got ${seed}`);
  if (command.write && (fixtures || complex) && seed === undefined) {
    throw new UsageError("The page states how its samples were made, so give the --seed that the generator was given");
  }
  // A wrong count is refused before the other parts take their time.
  countOf(options);

  const reports: Report[] = [];
  for (const name of partsOf(options)) {
    const report = await PARTS[name](command);
    if (Object.keys(report.figures).length === 0) continue;
    await print(report.figures, command.filtered || name === "oracle");
    reports.push(report);
  }
  if (reports.length === 0) throw new UsageError("No function has such a name");
  if (command.write) {
    const figures = Object.assign({}, ...reports.map((report) => report.figures));
    const plots = Object.assign({}, ...reports.map((report) => report.plots));
    await write("accuracy", figures, plots, options.only !== undefined);
  }
  const failures = reports.flatMap((report) => report.failures ?? []);
  if (failures.length === 0) return;
  console.error(failures.join("\n"));
  process.exitCode = 1;
});
