import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { progress } from "../../command";
import type { Verdict } from "./judge";
import type { Regime } from "./regimes";

/** The parts of one function in one regime, and the sample to judge them on. */
export interface Task {
  parts: Regime[];
  count: number;
  seed: string;
}

/** A thread does not inherit the loader of TypeScript, so it starts by importing that. */
function startWorker(): Worker {
  const [loader, entry] = [import.meta.resolve("tsx/esm/api"), new URL("worker.ts", import.meta.url).href];
  const source = `import(${JSON.stringify(loader)}).then((tsx) => (tsx.register(), import(${JSON.stringify(entry)})))`;
  return new Worker(source, { eval: true });
}

/** Runs the tasks on a thread for each core, and gives their verdicts in order. */
export async function runTasks(tasks: Task[]): Promise<Verdict[]> {
  const verdicts: Verdict[][] = [];
  const queue = tasks.entries();
  const workers = Array.from({ length: Math.min(availableParallelism(), tasks.length) }, startWorker);
  const drain = async (worker: Worker): Promise<void> => {
    for (const [i, task] of queue) {
      progress(`Oracle, ${i + 1} of ${tasks.length}: ${task.parts[0].fn}, ${task.parts[0].name}`);
      worker.postMessage(task);
      [verdicts[i]] = await once(worker, "message");
    }
  };
  try {
    await Promise.all(workers.map(drain));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return verdicts.flat();
}
