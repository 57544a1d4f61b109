import { code, paragraphs, table, times } from "../../report/markdown";
import { geometricMean } from "../../statistics";
import { nanoseconds } from "../tables";
import type { ComplexRace } from "./race";

const PEERS = ["Arb", "SciPy", "mpmath"];

const ratio = ({ ours, peers }: ComplexRace, name: string): number => peers[name] / ours;

const label = ({ workload }: ComplexRace): string[] => [code(workload.fn.replace(".sn", "")), workload.inputs];

/** The worst row and the mean against each peer that ran, and then every row. */
export function complexTable(races: ComplexRace[]): string {
  const names = PEERS.filter((name) => races.some(({ peers, failed }) => name in peers || failed.includes(name)));
  const summary = names.flatMap((name) => {
    const compared = races.filter(({ peers }) => name in peers).sort((a, b) => ratio(a, name) - ratio(b, name));
    if (compared.length === 0) return [];
    const ratios = compared.map((race) => ratio(race, name));
    return [[name, label(compared[0]).join(", "), times(ratios[0]), times(geometricMean(ratios))]];
  });
  const rows = races.map((race) => [
    ...label(race),
    ...names.map((name) => times(ratio(race, name))),
    nanoseconds(race.ours),
    ...names.map((name) => (race.failed.includes(name) ? "fails" : nanoseconds(race.peers[name]))),
  ]);
  return paragraphs(
    summary.length > 0 ? table(["Peer", "Worst row", "Its ratio", "Geometric mean"], summary, 2) : "",
    table(["Function", "Inputs", ...names.map((name) => `Ratio to ${name}`), "Ours", ...names], rows, 2),
  );
}
