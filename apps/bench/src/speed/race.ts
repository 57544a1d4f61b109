// Times one workload in our code and in every peer that can compute it.
import { nearly } from "../peers/convention";
import type { NativePeer } from "../peers/native";
import type { Peer } from "../peers/peer";
import { median } from "../statistics";
import { drawColumns } from "./inputs";
import { type OurRoute, SECONDS } from "./job";
import { routesOf } from "./passes";
import type { Timer } from "./processes";
import { PLAIN_LOOPS } from "./solvers";
import type { Workload } from "./workloads";

/** Times are nanoseconds a value. */
export interface Race {
  workload: Workload;
  ours: Partial<Record<OurRoute, number>>;
  /** The native peers, which the ratios are taken against. */
  native: Record<string, number>;
  javascript: Record<string, number>;
  /** The peers that have the function, but did not return its values on these inputs. */
  failed: string[];
}

/** The name under which a sum written by hand is timed. */
export const PLAIN_LOOP = "Plain loop";

/** Loose on purpose: it separates an answer from a refusal or another function, and accuracy is measured elsewhere. */
const AGREEMENT = 1e-3;

/** All take turns this often and keep their best, so that a busy moment on the machine does not decide a ratio. */
export const ROUNDS = 3;

/** Values near a zero of the function are judged against its typical size. */
export function agree(ours: number[], theirs: ArrayLike<number>): boolean {
  const typical = median(ours.map(Math.abs));
  return ours.every((value, i) => Math.abs(theirs[i] - value) <= AGREEMENT * (Math.abs(value) + typical));
}

export async function race(workload: Workload, time: Timer, peers: (Peer | NativePeer)[]): Promise<Race> {
  const { fn, form, draws, count, size } = workload;
  const result: Race = { workload, ours: {}, native: {}, javascript: {}, failed: [] };
  const turns: (() => Promise<void>)[] = [];
  const enter = (times: Record<string, number>, name: string, round: () => Promise<number>): void => {
    turns.push(async () => void (times[name] = Math.min(times[name] ?? Infinity, await round())));
  };

  let sample: number[] = [];
  for (const route of routesOf(workload)) {
    const { sample: values } = await time({ workload, route });
    if (sample.length === 0) sample = values;
    // JSON turns NaN and Infinity into null.
    if (!values.every(Number.isFinite) || !agree(sample, values)) {
      throw new Error(`Our own values of ${fn} are not finite, or differ by route, on ${workload.inputs}`);
    }
    enter(result.ours, route, async () => (await time({ workload, route })).nanoseconds);
  }

  if (fn in PLAIN_LOOPS) {
    enter(result.javascript, PLAIN_LOOP, async () => (await time({ workload, route: "plain loop" })).nanoseconds);
  }

  const columns = drawColumns(draws, count);
  for (const peer of peers) {
    const work = nearly(peer, fn, form, columns);
    if (!work) continue;
    const { signature } = work;
    const head = work.columns.map((column) => column.subarray(0, sample.length));
    if (!agree(sample, await peer.evaluate(signature, head))) {
      result.failed.push(peer.name);
    } else if ("time" in peer) {
      enter(result.native, peer.name, async () => (await peer.time(signature, work.columns, size, SECONDS)) / count);
    } else {
      const route = { library: peer.name, signature };
      enter(result.javascript, peer.name, async () => (await time({ workload, route })).nanoseconds);
    }
  }
  for (let round = 0; round < ROUNDS; round++) for (const turn of turns) await turn();
  return result;
}

/** The fastest native peer's time, or NaN if none ran. */
function fastestTime({ native }: Race): number {
  return Object.values(native).sort((a, b) => a - b)[0] ?? NaN;
}

/** How many times faster than the fastest native peer we are. NaN if either side did not run. */
export const speedUp = (result: Race, route: OurRoute): number => fastestTime(result) / (result.ours[route] ?? NaN);
