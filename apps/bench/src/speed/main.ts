import { backend } from "@lemniscate/elliptic/batch";
import { type Command, progress, runCommand, UsageError } from "../command";
import { ARB, DOUBLE_DRIVERS, MPMATH } from "../peers/drivers";
import { javascriptPeers } from "../peers/javascript";
import { type NativePeer, withNativePeers } from "../peers/native";
import type { Peer } from "../peers/peer";
import { describeMachine } from "../report/machine";
import { figure, folded, paragraphs } from "../report/markdown";
import { type Figures, print, write } from "../report/page";
import { type ComplexRace, raceComplex } from "./complex/race";
import { complexTable } from "./complex/table";
import { COMPLEX } from "./complex/workloads";
import { type GradientRace, gradientTable, raceGradient } from "./gradient";
import { ratioPlot } from "./plot";
import { preciseFigures } from "./precise/race";
import { PRECISE } from "./precise/workloads";
import { type Timer, withTimer } from "./processes";
import { type Race, race } from "./race";
import { batchMemoryTable, coldStartLoss, coldStarts, coldStartTable, ruleGrowthTable } from "./resources";
import { STARTS } from "./starts";
import { growthTable, raceTable, summaryTable, sumsTable } from "./tables";
import { GRADIENTS, GROUPS, GROWING, inBatches, LARGE, nameOf, RULES, type Workload } from "./workloads";

const BATCH_SIZES = [100, 1e3, 1e4, 1e6];

/** Races each list of workloads, and leaves out the empty lists. */
async function raceAll(lists: [string, Workload[]][], time: Timer, peers: Peer[]): Promise<[string, Race[]][]> {
  const results: [string, Race[]][] = [];
  for (const [title, workloads] of lists) {
    const races: Race[] = [];
    for (const workload of workloads) {
      progress(`${workload.fn}, ${workload.inputs}, ${workload.size} values`);
      races.push(await race(workload, time, peers));
    }
    if (races.length > 0) results.push([title, races]);
  }
  return results;
}

async function bench(command: Command, time: Timer, native: NativePeer[], missing: string[]): Promise<void> {
  const { wants } = command;
  const peers = [...native, ...javascriptPeers()];
  const figures: Figures = {};

  const chosen = Object.entries(GROUPS).map(([title, workloads]): [string, Workload[]] => [
    title,
    workloads.filter((workload) => wants(`${title}: ${nameOf(workload)}, ${workload.inputs}`)),
  ]);
  const groups = await raceAll(chosen, time, peers);
  if (groups.length > 0) {
    const names = peers.map(({ name }) => name);
    const rows: string[] = [];
    for (const [title, races] of groups) {
      if (title === "Sums") figures.Sums = sumsTable(races);
      else if (title === "Solvers" || title === "Harmonics") figures[title] = raceTable(races, names);
      else rows.push(folded(title, raceTable(races, names)));
    }
    figures["Every row"] = paragraphs(...rows);
    figures.Summary = summaryTable(groups);
  }

  const gradients: GradientRace[] = [];
  for (const workload of GRADIENTS.filter(({ fn, inputs }) => wants(`gradient: ${fn}, ${inputs}`))) {
    progress(`gradient of ${workload.fn}, ${workload.inputs}`);
    gradients.push(await raceGradient(workload, time));
  }
  if (gradients.length > 0) figures.Derivatives = gradientTable(gradients);

  const complex: ComplexRace[] = [];
  for (const workload of COMPLEX.filter(({ fn, inputs }) => wants(`complex: ${fn}, ${inputs}`))) {
    progress(`complex ${workload.fn}, ${workload.inputs}`);
    complex.push(await raceComplex(workload, time, native));
  }
  if (complex.length > 0) figures["Complex functions"] = complexTable(complex);

  const precise = PRECISE.filter(({ fn, digits }) => wants(`precise: ${fn}, ${digits} digits`));
  if (precise.length > 0) figures["Arbitrary precision"] = await preciseFigures(precise, time);

  const growing = Object.entries(GROWING).map(([name, workload]): [string, Workload[]] => [
    name,
    wants(`growth: ${name}`) ? BATCH_SIZES.map((size) => inBatches(workload, size)) : [],
  ]);
  // SciPy is the one peer that takes arrays, so the others cost the same at every size.
  const scipy = native.filter(({ name }) => name === "SciPy");
  const growth = await raceAll(growing, time, scipy);
  if (growth.length > 0) figures["Growth of a batch"] = growthTable(growth);

  const large = LARGE.filter((workload) => wants(`memory: ${nameOf(workload)}`));
  if (large.length > 0) figures["Memory of a batch"] = batchMemoryTable(large);
  const rules = Object.keys(RULES).filter((name) => wants(`growth: ${name}`));
  if (rules.length > 0) figures["Growth of a rule"] = await ruleGrowthTable(rules, time);
  const starts = coldStarts(STARTS.filter((start) => wants(`first call: ${start}`)));
  if (starts.size > 0) figures["First call"] = paragraphs(coldStartTable(starts), coldStartLoss(starts));
  if (Object.keys(figures).length === 0) throw new UsageError("No row has such a name");

  const empty = figure((await time({ workload: GROWING.ellipticK, route: "empty" })).nanoseconds, 2);
  const machine = describeMachine(
    peers.map(({ version }) => version),
    missing,
  );
  figures.Machine = `${machine}\n- Batch backend: ${backend()}. The empty scalar loop takes ${empty} ns a value.`;

  await print(figures, true);
  if (command.write) await write("speed", figures, { speed: ratioPlot(groups.flatMap(([, races]) => races)) });
}

await runCommand("npm run bench -- [NAME...] [--write]", [], (command) =>
  withNativePeers([...DOUBLE_DRIVERS, ARB, MPMATH], (native, missing) =>
    withTimer((time) => bench(command, time, native, missing)),
  ),
);
