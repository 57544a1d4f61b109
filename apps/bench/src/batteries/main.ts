import { type Command, progress, runCommand, UsageError } from "../command";
import type { Child } from "../peers/child";
import { describeMachine } from "../report/machine";
import { type Figures, print, write } from "../report/page";
import type { Battery } from "./battery";
import { rootsFromAGuess, systems } from "./guesses";
import { integrals } from "./integrals";
import { verdictPlot } from "./plot";
import { genzFamilies, hardRegions } from "./regions";
import { bracketedRoots, fixedPoints, rootsFromAStart } from "./roots";
import { solverOf, startSciPy } from "./scipy";
import { limitsAndFractions, startMpmath, sums } from "./series";
import { batteryTables, costlier, count, unsolved } from "./tables";
import { vectorIntegrals, weightedIntegrals } from "./weighted";

async function runAll(command: Command, python?: Child, mpmath?: Child): Promise<void> {
  const scipy = python && solverOf(python);
  const runners: Record<string, (title: string) => Promise<Battery>> = {
    Integrals: (title) => integrals(title, scipy),
    "Weighted integrals": (title) => weightedIntegrals(title, scipy),
    "Vector integrals": (title) => vectorIntegrals(title, scipy),
    "Regions, Genz": genzFamilies,
    "Regions, hard": hardRegions,
    Series: (title) => sums(title, mpmath),
    "Limits and fractions": limitsAndFractions,
    "Roots in a bracket": (title) => bracketedRoots(title, scipy),
    "Roots from a start": rootsFromAStart,
    "Roots from a guess": (title) => rootsFromAGuess(title, scipy),
    Systems: (title) => systems(title, scipy),
    "Fixed points": (title) => fixedPoints(title, scipy),
  };
  const batteries: Battery[] = [];
  for (const title of Object.keys(runners).filter(command.wants)) {
    progress(title);
    batteries.push(await runners[title](title));
  }
  if (batteries.length === 0) throw new UsageError(`The batteries are: ${Object.keys(runners).join("; ")}`);

  const missing = [
    python ? [] : ["SciPy, which needs python3 with SciPy"],
    mpmath ? [] : ["nsum, which needs python3 with mpmath"],
  ].flat();
  const figures: Figures = {
    ...Object.fromEntries(batteries.map((battery) => [battery.title, batteryTables(battery)])),
    "Problems that we do not solve": unsolved(batteries),
    "Groups where we need more evaluations": costlier(batteries),
    Machine: describeMachine(
      [python, mpmath].flatMap((child) => child?.version ?? []),
      missing,
    ),
  };
  await print(figures, command.filtered);
  if (command.write) await write("solvers", figures, { solvers: verdictPlot(batteries) });
  // A refusal is allowed, but a wrong answer of ours breaks the packages' promise.
  if (batteries.some(({ ours, trials }) => ours.some((solver) => count(trials, solver, "wrong") > 0)))
    process.exitCode = 1;
}

await runCommand("npm run batteries -- [NAME...] [--write]", [], async (command) => {
  const children = await Promise.all([startSciPy(), startMpmath()]);
  try {
    await runAll(command, ...children);
  } finally {
    for (const child of children) child?.stop();
  }
});
