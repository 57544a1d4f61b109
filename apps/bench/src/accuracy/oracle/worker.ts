import { parentPort } from "node:worker_threads";
import { judge } from "./judge";
import type { Task } from "./pool";
import { drawRows } from "./regimes";

parentPort?.on("message", ({ parts, count, seed }: Task) => {
  parentPort?.postMessage(judge(parts, drawRows(parts[0], count, seed)));
});
