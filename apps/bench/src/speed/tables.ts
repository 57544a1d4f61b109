import { code, figure, NONE, table, times, whole } from "../report/markdown";
import { geometricMean } from "../statistics";
import type { OurRoute } from "./job";
import { PLAIN_LOOP, type Race, speedUp } from "./race";
import { nameOf } from "./workloads";

const ROUTES: OurRoute[] = ["scalar", "batch"];

/** Unlike `figure`, this keeps three digits in the millions, which large rules reach. */
export const nanoseconds = (time: number | undefined): string =>
  time === undefined ? NONE : whole(Number(time.toPrecision(3)));

const label = ({ workload }: Race): string[] => [code(nameOf(workload)), workload.inputs];

/** Only the routes and peers that took part get a column. */
export function raceTable(races: Race[], peerNames: string[]): string {
  const routes = ROUTES.filter((route) => races.some(({ ours }) => route in ours));
  const cell = ({ native, javascript, failed }: Race, name: string): string =>
    failed.includes(name) ? "fails" : nanoseconds(native[name] ?? javascript[name]);
  const names = peerNames.filter((name) => races.some((race) => cell(race, name) !== NONE));
  const [ratios, ours] =
    routes.length > 1
      ? [
          ["Scalar ratio", "Batch ratio"],
          ["Scalar", "Batch"],
        ]
      : [["Ratio"], ["Ours"]];
  return table(
    ["Function", "Inputs", ...ratios, ...ours, ...names],
    races.map((race) => [
      ...label(race),
      ...routes.map((route) => times(speedUp(race, route))),
      ...routes.map((route) => nanoseconds(race.ours[route])),
      ...names.map((name) => cell(race, name)),
    ]),
    2,
  );
}

/** Sums have no native peer, so they stand beside a plain loop. */
export function sumsTable(races: Race[]): string {
  const rows = races.map((race) => {
    const [ours, loop] = [race.ours.scalar ?? NaN, race.javascript[PLAIN_LOOP]];
    return [...label(race), times(loop / ours), nanoseconds(ours), nanoseconds(loop)];
  });
  return table(["Function", "Inputs", "Ratio", "Ours", PLAIN_LOOP], rows, 2);
}

/** For each group and route, the mean and the worst of the rows that a native peer can compute. */
export function summaryTable(groups: [string, Race[]][]): string {
  const rows = groups.flatMap(([title, races]) =>
    ROUTES.flatMap((route) => {
      const compared = races.filter((race) => speedUp(race, route) > 0);
      if (compared.length === 0) return [];
      const ratios = compared.map((race) => speedUp(race, route));
      const least = Math.min(...ratios);
      const worst = label(compared[ratios.indexOf(least)]).join(", ");
      const slower = `${ratios.filter((ratio) => ratio < 1).length} of ${ratios.length}`;
      return [[title, route, worst, times(least), times(geometricMean(ratios)), slower]];
    }),
  );
  return table(["Group", "Call", "Worst row", "Its ratio", "Geometric mean", "Rows below 1×"], rows, 3);
}

export function growthTable(series: [string, Race[]][]): string {
  const cell = (race: Race): string => {
    const ratio = times(speedUp(race, "batch"));
    return figure(race.ours.batch) + (ratio === NONE ? "" : ` (${ratio})`);
  };
  const rows = series[0][1].map(({ workload }, i) => [
    whole(workload.size),
    ...series.map(([, races]) => cell(races[i])),
  ]);
  return table(["Values a call", ...series.map(([name]) => name)], rows, 0);
}
