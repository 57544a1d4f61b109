// What is measured with no race: memory, large rules, and the cold start.
import { progress } from "../command";
import { code, figure, table, whole } from "../report/markdown";
import { coldStartOf, memoryOf, type Timer } from "./processes";
import type { Start } from "./starts";
import { inBatches, nameOf, rules, type Workload } from "./workloads";

const LARGE_BATCH = 1e7;
const RULE_SIZES = [1e4, 1e6];

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

export function batchMemoryTable(workloads: Workload[]): string {
  const rows = workloads.map((workload) => {
    progress(`memory of ${workload.fn}`);
    const large = inBatches(workload, LARGE_BATCH);
    return [
      code(nameOf(workload)),
      whole(large.size),
      megabytes(memoryOf(large, "batch", true)),
      megabytes(memoryOf(large, "batch")),
      megabytes(memoryOf(large, "batch without out")),
    ];
  });
  return table(["Function", "Values", "MB with `out`", "As a first call", "First call, no `out`"], rows);
}

export async function ruleGrowthTable(names: string[], time: Timer): Promise<string> {
  const rows: string[][] = [];
  for (const n of RULE_SIZES) {
    const row = [whole(n)];
    for (const name of names) {
      progress(`${name}, n = ${n}`);
      const workload = rules(name, n, n, 1);
      const { nanoseconds } = await time({ workload, route: "scalar" });
      row.push(`${figure(nanoseconds / n)} ns, ${megabytes(memoryOf(workload, "scalar"))} MB`);
    }
    rows.push(row);
  }
  return table(["Nodes", ...names.map(code)], rows, 0);
}

/** Milliseconds for the import, the first call and the second. */
type ColdStarts = Map<Start, number[]>;

export function coldStarts(starts: Start[]): ColdStarts {
  progress("first calls");
  return new Map(starts.map((start) => [start, coldStartOf(start)]));
}

export function coldStartTable(times: ColdStarts): string {
  const rows = [...times].map(([start, steps]) => [start, ...steps.map((time) => figure(time, 2))]);
  return table(["Call", "Import, ms", "First call, ms", "Second call, ms"], rows);
}

/** A sentence on the peers that reach their first value of K sooner than we do, if any. */
export function coldStartLoss(times: ColdStarts): string {
  const total = (start: Start): number => {
    const [load, first] = times.get(start) ?? [];
    return load + first;
  };
  const sooner = (["stdlib ellipk", "cephes ellpk"] as const).filter((peer) => total(peer) < total("ellipticK"));
  if (sooner.length === 0) return "";
  const theirs = sooner.map((peer) => `${figure(total(peer), 2)} ms for ${peer}`).join(" and ");
  return `Importing ${code("ellipticK")} and calling it once takes ${figure(total("ellipticK"), 2)} ms, against ${theirs}.`;
}
