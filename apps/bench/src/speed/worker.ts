// The one process in which all JavaScript is timed. It first runs every workload, since V8 compiles a function for all
// the arguments that it has seen, and a program that uses more of a library can find each part of it slower. Then it
// reads a job a line, and answers each with a timing.
import { createInterface } from "node:readline";
import { measure } from "mitata";
import { COMPLEX } from "./complex/workloads";
import { type Job, outputOf, SAMPLE, SECONDS, type Timing } from "./job";
import { type Pass, passOf, routesOf } from "./passes";
import { PRECISE } from "./precise/workloads";
import { GRADIENTS, GROUPS } from "./workloads";

/** Long enough for V8 to record what a function has seen, and mostly to optimize it. */
const FIRST_USE_SECONDS = 0.01;

/** Long enough for V8's optimizing compilers, which work on other threads, to finish. */
const WARM_UP_SECONDS = 0.1;

/** A pass this long has optimized itself early on, and repeating it would only make the run slow. */
const LONG_SECONDS = 0.2;

/** Repeats a pass for at least so many seconds, and returns the seconds of the last. */
function repeat(pass: Pass, seconds: number): number {
  const end = performance.now() + 1e3 * seconds;
  for (;;) {
    const start = performance.now();
    pass();
    const now = performance.now();
    if (now >= end) return (now - start) / 1e3;
  }
}

let copies = 0;

/** Makes a job's pass in a new copy of its module, and warms it up. The result times one round. */
async function prepare(job: Job): Promise<() => Promise<Timing>> {
  const copy: { passOf: typeof passOf } = await import(new URL(`passes.mjs?${copies++}`, import.meta.url).href);
  const out = outputOf(job);
  const pass = copy.passOf(job, out);
  const warm = repeat(pass, WARM_UP_SECONDS);
  // A forced collection makes V8 discard the code for objects that only live during a call, so a round after one would
  // time the compiler's warm-up.
  const settings = { min_cpu_time: 1e9 * SECONDS, min_samples: 3, batch_samples: 8, gc: false };
  return async () => {
    const total = warm > LONG_SECONDS ? 1e9 * warm : (await measure(() => void pass(), settings)).p50;
    return { nanoseconds: total / job.workload.count, sample: [...out.subarray(0, SAMPLE)] };
  };
}

const everything: Job[] = [
  ...Object.values(GROUPS)
    .flat()
    .flatMap((workload) => routesOf(workload).map((route) => ({ workload, route }))),
  ...GRADIENTS.map((workload): Job => ({ workload, route: "gradient" })),
  ...COMPLEX.map((workload): Job => ({ workload, route: "complex" })),
  ...PRECISE.filter(({ digits }) => digits <= 1000).map((workload): Job => ({ workload, route: "precise" })),
];
for (const job of everything) repeat(passOf(job, outputOf(job)), FIRST_USE_SECONDS);
console.log(`Node ${process.versions.node}`);

// The jobs of one workload come in turns, and are kept until the next workload comes.
const rounds = new Map<string, () => Promise<Timing>>();
let current = "";
for await (const line of createInterface({ input: process.stdin })) {
  const job: Job = JSON.parse(line);
  if (JSON.stringify(job.workload) !== current) rounds.clear();
  current = JSON.stringify(job.workload);
  const round = rounds.get(line) ?? (await prepare(job));
  rounds.set(line, round);
  console.log(JSON.stringify(await round()));
}
