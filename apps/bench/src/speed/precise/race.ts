// Times arbitrary precision in our code, mpmath and Arb.
//
// These drivers talk in text alone. A request is a line "function digits seconds phi m…", and the reply is the median
// nanoseconds of a pass over every m, and then the values.
import { progress } from "../../command";
import type { Child } from "../../peers/child";
import { PRECISE_DRIVERS } from "../../peers/drivers";
import { code, figure, NONE, table, times, whole } from "../../report/markdown";
import { SECONDS } from "../job";
import type { Timer } from "../processes";
import { ROUNDS } from "../race";
import { inputsOf, precisePass, type PreciseWorkload } from "./workloads";

export type TextPeers = Map<string, Pick<Child, "send" | "receive">>;

/** Times are nanoseconds a value. A peer whose digits are not ours has NaN. */
export interface PreciseRace {
  workload: PreciseWorkload;
  ours: number;
  peers: Record<string, number>;
}

/** A peer that takes this many nanoseconds for a value gets one round. */
const SLOW = 5e8;

/** Here mpmath would take most of a minute. */
const isOutOfReach = (peer: string, { fn, digits }: PreciseWorkload): boolean =>
  peer === "mpmath" && fn === "ellipticF" && digits > 1000;

/** Neither peer promises its last digits. */
const agree = (ours: string, theirs = ""): boolean => theirs.startsWith(ours.slice(0, -4));

export async function racePrecise(workload: PreciseWorkload, time: Timer, peers: TextPeers): Promise<PreciseRace> {
  const { fn, digits, count } = workload;
  const expected = precisePass(workload)();
  const race: PreciseRace = { workload, ours: Infinity, peers: {} };
  for (let round = 0; round < ROUNDS; round++) {
    race.ours = Math.min(race.ours, (await time({ workload, route: "precise" })).nanoseconds);
    for (const [name, peer] of peers) {
      if (isOutOfReach(name, workload) || race.peers[name] > SLOW) continue;
      peer.send([fn, digits, SECONDS, ...inputsOf(workload)].join(" "));
      const [total, ...values] = (await peer.receive()).split(" ");
      const nanoseconds = expected.every((text, i) => agree(text, values[i])) ? Number(total) / count : NaN;
      race.peers[name] = Math.min(race.peers[name] ?? Infinity, nanoseconds);
    }
  }
  return race;
}

export function preciseTable(races: PreciseRace[]): string {
  const names = [...new Set(races.flatMap(({ peers }) => Object.keys(peers)))];
  const cell = (nanoseconds?: number): string => {
    if (nanoseconds === undefined) return NONE;
    const microseconds = nanoseconds / 1e3;
    return Number.isNaN(microseconds)
      ? "fails"
      : microseconds < 1e3
        ? figure(microseconds)
        : whole(+microseconds.toPrecision(3));
  };
  const rows = races.map(({ workload, ours, peers }) => [
    code(workload.fn),
    whole(workload.digits),
    ...names.map((name) => times(peers[name] / ours)),
    cell(ours),
    ...names.map((name) => cell(peers[name])),
  ]);
  return table(["Function", "Digits", ...names.map((name) => `Ratio to ${name}`), "Ours", ...names], rows);
}

/** Races the workloads against the peers that are installed. */
export async function preciseFigures(workloads: PreciseWorkload[], time: Timer): Promise<string> {
  const peers = new Map<string, Child>();
  try {
    for (const { name, start } of PRECISE_DRIVERS) {
      const child = await start("");
      if (child) peers.set(name, child);
    }
    const races: PreciseRace[] = [];
    for (const workload of workloads) {
      progress(`precise ${workload.fn}, ${workload.digits} digits`);
      races.push(await racePrecise(workload, time, peers));
    }
    return preciseTable(races);
  } finally {
    for (const child of peers.values()) child.stop();
  }
}
