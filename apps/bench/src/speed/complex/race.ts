// Times one complex workload in our code and in every peer that has the function.
import type { NativePeer } from "../../peers/native";
import { SECONDS } from "../job";
import type { Timer } from "../processes";
import { agree, ROUNDS } from "../race";
import { drawComplexColumns } from "./inputs";
import type { ComplexWorkload } from "./workloads";

/** Times are nanoseconds a value. */
export interface ComplexRace {
  workload: ComplexWorkload;
  ours: number;
  peers: Record<string, number>;
  /** The peers that have the function, but did not return its values on these inputs. */
  failed: string[];
}

/** A peer that takes a large part of a second for a value gets only so many. */
const FEWEST_VALUES = 4;

/** A peer that takes so many times as long as we do gets one round, since more would only make the run slow. */
const FAR_BEHIND = 200;

/** The first rows of the workload: as many as the peer computes in a round, within a factor of 4, and their values. */
async function affordable(
  peer: NativePeer,
  signature: string,
  { draws, count: most }: ComplexWorkload,
): Promise<{ columns: Float64Array[]; count: number; values: Float64Array }> {
  for (let count = FEWEST_VALUES; ; count = Math.min(4 * count, most)) {
    const columns = drawComplexColumns(draws, count);
    const start = performance.now();
    const values = await peer.evaluate(signature, columns);
    const seconds = (performance.now() - start) / 1e3;
    if (count === most || 4 * seconds > SECONDS) return { columns, count, values };
  }
}

export async function raceComplex(workload: ComplexWorkload, time: Timer, peers: NativePeer[]): Promise<ComplexRace> {
  const { fn, form, inputs } = workload;
  const job = { workload, route: "complex" } as const;
  const { sample, nanoseconds: first } = await time(job);
  // JSON turns NaN and Infinity into null.
  if (!sample.every(Number.isFinite)) throw new Error(`Our own values of complex ${fn} are not finite on ${inputs}`);

  const result: ComplexRace = { workload, ours: first, peers: {}, failed: [] };
  const signature = `complex/${fn}${form ? `:${form}` : ""}`;
  const turns: (() => Promise<void>)[] = [];
  for (const peer of peers.filter(({ signatures }) => signatures.includes(signature))) {
    const { columns, count, values } = await affordable(peer, signature, workload);
    if (!agree(sample.slice(0, values.length), values)) {
      result.failed.push(peer.name);
      continue;
    }
    const turn = async (): Promise<void> => {
      const nanoseconds = (await peer.time(signature, columns, count, SECONDS)) / count;
      result.peers[peer.name] = Math.min(result.peers[peer.name] ?? Infinity, nanoseconds);
    };
    await turn();
    if (result.peers[peer.name] < FAR_BEHIND * first) turns.push(turn);
  }
  for (let round = 1; round < ROUNDS; round++) {
    result.ours = Math.min(result.ours, (await time(job)).nanoseconds);
    for (const turn of turns) await turn();
  }
  return result;
}
