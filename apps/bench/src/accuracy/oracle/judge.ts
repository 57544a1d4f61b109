import * as precise from "@lemniscate/elliptic/precise";
import { LIMITS } from "../../../../../packages/elliptic/test/limits";
import { member } from "../../ours";
import { ellipticRoutes } from "../routes";
import { DIGITS, fractionOf, relativeGap, STEP_BITS, ulp, ulpsOff } from "./exact";
import type { Regime } from "./regimes";

/** How one function did in one regime. */
export interface Verdict {
  regime: Regime;
  limit: number;
  samples: number;
  correctlyRounded: number;
  worst: number;
  worstAt: number[];
}

/** The results for these rows of arguments, by each route that a user has. */
export type Routes = (regime: Regime, rows: number[][]) => ArrayLike<number>[];

export const nameOf = ({ fn }: Regime): string => fn.split(".")[0];

export const isCovered = (regime: Regime): boolean => nameOf(regime) in precise && regime.fn !== "jacobiElliptic.am";

export const fails = ({ worst, limit }: Verdict): boolean => worst > limit;

/** The exact result, with one argument stepped or none. */
function exactAt(regime: Regime, row: number[], stepped?: number): string | Record<string, string> {
  const args: unknown[] = row.map((x, j) => fractionOf(x, j === stepped));
  const given = regime.form ? args.with(-1, { [regime.form]: args.at(-1) }) : args;
  return member(precise, nameOf(regime))(...given, { digits: DIGITS });
}

const partOf = ({ fn }: Regime, result: ReturnType<typeof exactAt>): string =>
  typeof result === "string" ? result : result[fn.split(".")[1]];

/** The unit of the error in ulps of f: 1, or the ulp of max(|f|, |x f′|) where the package's README stars the limit. */
function unitOf(regime: Regime, row: number[], exact: string): number {
  const size = Math.abs(Number(exact));
  const isStarred = regime.zerosIn !== null && (regime.fn !== "ellipticPiInc" || row[0] > 1);
  if (!isStarred || !(size > 0 && size < Infinity)) return 1;
  const beside = partOf(regime, exactAt(regime, row, regime.zerosIn ?? undefined));
  const condition = relativeGap(beside, exact) * 2 ** Number(STEP_BITS);
  return ulp(size * Math.max(1, condition)) / ulp(size);
}

/** Judges the parts of one function, such as sn, cn and dn, on the same rows. Each sample counts by its worst route. */
export function judge(parts: Regime[], rows: number[][], routes: Routes = ellipticRoutes): Verdict[] {
  const results = rows.map((row) => exactAt(parts[0], row));
  return parts.map((regime) => {
    const limit = LIMITS[nameOf(regime) as keyof typeof LIMITS];
    const verdict: Verdict = { regime, limit, samples: rows.length, correctlyRounded: 0, worst: 0, worstAt: rows[0] };
    const columns = routes(regime, rows);
    rows.forEach((row, i) => {
      const exact = partOf(regime, results[i]);
      const values = columns.map((column) => column[i]);
      if (values.every((value) => value === Number(exact))) verdict.correctlyRounded++;
      const ulps = Math.max(...values.map((value) => ulpsOff(value, exact)));
      // A unit is never under an ulp, so only a sample that may be the worst needs its derivative.
      if (ulps <= verdict.worst) return;
      const error = ulps === Infinity ? ulps : ulps / unitOf(regime, row, exact);
      if (error > verdict.worst) Object.assign(verdict, { worst: error, worstAt: row });
    });
    return verdict;
  });
}
