// The processes that measure JavaScript: one for all times, and a fresh one for each first call and peak of memory.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { inCache, inSource } from "../paths";
import { startChild } from "../peers/child";
import { median } from "../statistics";
import type { Job, Route, Timing } from "./job";
import type { Start } from "./starts";
import type { Workload } from "./workloads";

const COLD_RUNS = 5;

const bundled = new Set<string>();

/** A script of this folder as plain JavaScript, so that no TypeScript loader stands between Node and a library. */
function bundle(script: string): string {
  const outfile = inCache(`${script}.mjs`);
  if (!bundled.has(script)) {
    const entryPoints = [inSource(`speed/${script}.ts`)];
    buildSync({ entryPoints, outfile, bundle: true, packages: "external", platform: "node", format: "esm" });
    bundled.add(script);
  }
  return outfile;
}

function run<Result>(script: string, argument: string): Result {
  return JSON.parse(execFileSync(process.execPath, [bundle(script), argument], { encoding: "utf8" }));
}

/** Times one round of a job. */
export type Timer = (job: Job) => Promise<Timing>;

/** Runs `work` with a process that has run every workload. */
export async function withTimer<T>(work: (time: Timer) => Promise<T>): Promise<T> {
  bundle("passes"); // The worker imports copies of it.
  const script = bundle("worker");
  const worker = await startChild(process.execPath, [script]);
  if (!worker) throw new Error(`A workload failed on its first run. To see why, run: node ${script}`);
  try {
    return await work(async (job) => {
      worker.send(JSON.stringify(job));
      return JSON.parse(await worker.receive());
    });
  } finally {
    worker.stop();
  }
}

/** The bytes by which the peak resident memory grows in one pass. */
export const memoryOf = (workload: Workload, route: Route, afterSetUp = false): number =>
  run("memory", JSON.stringify({ workload, route, afterSetUp }));

/** Median milliseconds for the import, the first call and the second. */
export function coldStartOf(start: Start): number[] {
  const runs = Array.from({ length: COLD_RUNS }, () => run<number[]>("first-call", start));
  return runs[0].map((_, step) => median(runs.map((times) => times[step])));
}
