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

async function accuracy(
  command: Command,
  suites: [string, Suite[]][],
  peers: Peer[],
  missing: string[],
): Promise<void> {
  const complex = complexFigures(command);
  const sections: [string, Score[]][] = [];
  for (const [title, own] of suites) {
    const scores: Score[] = [];
    for (const suite of own.filter(({ fn }) => command.wants(`${title}: ${fn}`))) {
      progress(`${suite.fn}, ${suite.regime}`);
      scores.push(await score(suite, peers));
    }
    if (scores.length > 0) sections.push([title, scores]);
  }
  if (sections.length === 0) {
    if (Object.keys(complex).length === 0) throw new UsageError("No function has such a name");
    return print(complex, true);
  }

  const names = peers.map(({ name }) => name);
  const all = sections.flatMap(([, scores]) => scores);
  const figures: Figures = {
    "By regime": paragraphs(...sections.map(([title, scores]) => folded(title, regimeTable(scores, names)))),
    ...Object.fromEntries(sections.map(([title, scores]) => [title, functionTable(scores, names)])),
    ...complex,
    "Where we lose": losses(all, names),
    Samples: paragraphs(sampleTable(sections), commands(command.options, suites[0][1])),
    Machine: describeMachine(
      peers.map(({ version }) => version),
      missing,
    ),
  };
  await print(figures, command.filtered);
  if (command.write) await write("accuracy", figures, { accuracy: errorPlot(all, names) });
}

const USAGE = "npm run accuracy -- [NAME...] [--fixtures FOLDER] [--complex FILE] [--seed SEED] [--write]";

await runCommand(USAGE, ["fixtures", "complex", "seed"], async (command) => {
  const { fixtures, complex, seed } = command.options;
  if (command.write && (fixtures || complex) && !/^\d+$/.test(seed ?? "")) {
    throw new UsageError("The page states how its samples were made, so give the --seed that the generator was given");
  }
  const suites = readSuites(fixtures && resolve(inRepository(), fixtures));
  await withNativePeers(DOUBLE_DRIVERS, (native, missing) =>
    accuracy(command, suites, [...native, ...javascriptPeers()], missing),
  );
});
