// Prints the bytes by which one pass raises the peak resident memory of a fresh process.
import { existsSync, readFileSync } from "node:fs";
import type { RealJob } from "./job";
import { passOf } from "./passes";

/** On Linux getrusage would report the parent's peak, which a child inherits. */
function peakBytes(): number {
  const status = "/proc/self/status";
  const own = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8")) : null;
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS);
}

const { afterSetUp, ...job }: RealJob & { afterSetUp: boolean } = JSON.parse(process.argv[2]);
// Filling makes the pages resident, so that doing so is not counted.
const out = new Float64Array(job.workload.count).fill(NaN);
const pass = passOf(job, out);
if (afterSetUp) {
  const size = job.workload.size / 100;
  passOf({ ...job, workload: { ...job.workload, size, count: size } }, out.subarray(0, size))();
}
const before = process.memoryUsage.rss();
pass();
console.log(Math.max(0, peakBytes() - before));
