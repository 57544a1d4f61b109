import { randomInt } from "node:crypto";
import { type Command, UsageError } from "../../command";
import { code, folded, paragraphs, table, whole } from "../../report/markdown";
import type { Figures } from "../../report/page";
import { groupBy } from "../../statistics";
import { worst } from "../tables";
import { fails, isCovered, nameOf, type Verdict } from "./judge";
import { runTasks } from "./pool";
import { listRegimes } from "./regimes";

const COUNT = { usual: 10_000, most: 1_000_000 };

const total = (verdicts: Verdict[], key: "samples" | "correctlyRounded"): number =>
  verdicts.reduce((sum, verdict) => sum + verdict[key], 0);

/** Rounded down, so that 100% means all. */
const share = (verdicts: Verdict[]): string =>
  `${(Math.floor((1000 * total(verdicts, "correctlyRounded")) / total(verdicts, "samples")) / 10).toFixed(1)}%`;

function tables(verdicts: Verdict[]): string {
  const functions = groupBy(verdicts, ({ regime }) => regime.fn);
  const summary = functions.map(([fn, own]) => {
    const [hardest] = own.toSorted((a, b) => b.worst - a.worst);
    return [
      code(fn),
      hardest.regime.name,
      worst([hardest.worst]),
      hardest.limit,
      share(own),
      whole(total(own, "samples")),
    ];
  });
  const details = functions.flatMap(([fn, own]) =>
    own.map((verdict) => [code(fn), verdict.regime.name, worst([verdict.worst]), share([verdict])]),
  );
  return paragraphs(
    table(["Function", "Worst regime", "Worst error", "Limit", "Correctly rounded", "Samples"], summary, 2),
    folded("Each regime", table(["Function", "Regime", "Worst error", "Correctly rounded"], details, 2)),
  );
}

/** One line for each regime in which a function passed its documented limit. */
export function failuresOf(verdicts: Verdict[]): string[] {
  return verdicts.filter(fails).map(({ regime, worst: error, limit, worstAt }) => {
    const args = regime.form ? [...worstAt.slice(0, -1), `{ ${regime.form}: ${worstAt.at(-1)} }`] : worstAt;
    return `${regime.fn}(${args.join(", ")}) is ${worst([error])} units off, past its limit of ${limit} (${regime.name}).`;
  });
}

export function countOf({ count = `${COUNT.usual}` }: Command["options"]): number {
  if (/^[1-9]\d*$/.test(count) && Number(count) <= COUNT.most) return Number(count);
  throw new UsageError(`--count must be a whole number from 1 to ${COUNT.most}, but got ${count}`);
}

/** Holds each function that the command asks for against the precise entry point, on fresh arguments. */
export async function oracleFigures({ options, wants }: Command): Promise<{ figures: Figures; failures: string[] }> {
  const count = countOf(options);
  const { seed = `${randomInt(1e9)}` } = options;
  const regimes = listRegimes().filter((regime) => isCovered(regime) && wants(`oracle: ${regime.fn}`));
  if (regimes.length === 0) return { figures: {}, failures: [] };
  console.error(`The oracle's seed is ${seed}.`);
  const groups = groupBy(regimes, (regime) => `${nameOf(regime)} ${regime.name}`);
  const verdicts = await runTasks(groups.map(([, parts]) => ({ parts, count, seed })));
  const failures = failuresOf(verdicts);
  const outcome = failures.length === 0 ? "None passes its limit." : failures.join(" ");
  const body = paragraphs(
    tables(verdicts),
    `Regimes: ${verdicts.length}, with ${whole(count)} samples each. ${outcome} This repeats the run:`,
    ["```sh", `npm run accuracy -- --only oracle --count ${count} --seed ${seed}`, "```"].join("\n"),
  );
  return { figures: { "Fresh arguments": body }, failures };
}
