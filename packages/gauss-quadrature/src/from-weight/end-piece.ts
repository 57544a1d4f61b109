// The last stretch before an end, where the weight may be singular and the doubles too sparse to sample it.
import { ulp } from "@lemniscate/core";
import { FEWEST_ULPS, panel, type Piece } from "./piece";
import type { Weight } from "./weight";

/** Panels shrink by this factor towards an end, and grow by it towards infinity. */
export const RATIO = 4;

/** A weight that still grows as fast as 1/d at this distance is followed no further. */
const DIVERGENT = 2 ** -200;

/** The least width of the last stretch, which is a power of 2. */
export function leastWidth(end: number): number {
  return Math.max(FEWEST_ULPS * ulp(end), 2 ** -960);
}

/**
 * One mass for the stretch from `end` to `end + reach`, on the model weight = d^α (A + B log d) at the distance d. In
 * k = log₄(reach / d) that makes d · weight proportional to rᵏ (1 + ck). Three samples fix r and c in up to three ways,
 * one of them the pure power, and a fourth sample chooses among those.
 */
export function endPiece(weight: Weight, end: number, reach: number): Piece {
  const values = [0, 1, 2, 3].map((k) => weight.at(end + reach / RATIO ** k));
  const [, g1, g2, g3] = values.map((value, k) => value / values[0] / RATIO ** k);
  const spread = Math.sqrt(Math.max(0, g1 * g1 - g2));
  const largest = Math.max(...values);
  // A weight that fits no model is taken as constant, and wholly in doubt.
  let best = { level: largest, centre: 0.5, misfit: 1, rate: 1 };
  for (const r of [g1, g1 + spread, g1 - spread]) {
    const [c, rate] = [g1 / r - 1, -Math.log(r)];
    const level = values[0] * Math.log(RATIO) * (1 / rate + c / rate ** 2);
    const misfit = Math.abs(r ** 3 * (1 + 3 * c) - g3) / g3;
    // A rate within rounding of 0 is that of 1/d, which has no integral.
    if (rate > 1e-9 && level > 0 && misfit < best.misfit - 8 * Number.EPSILON) {
      best = { level, centre: rate / (rate + Math.log(RATIO)), misfit, rate };
    }
  }
  const root = Math.sqrt(best.level) * Math.sqrt(Math.abs(reach));
  const atom = { x: end + best.centre * reach, weight: largest, root };
  const [near, far] = [end + reach / RATIO, end + reach];
  return {
    atoms: [atom],
    doubts: [{ ...atom, root: root * Math.sqrt(best.misfit) }],
    // A power near −1 magnifies the rounding of the samples.
    noise: (16 * Number.EPSILON) / best.rate ** 2,
    divide: (): Piece[] | undefined => {
      if (Math.abs(reach) / RATIO < (g1 > 1 - 1e-9 ? Math.max(DIVERGENT, leastWidth(end)) : leastWidth(end)))
        return undefined;
      return [endPiece(weight, end, reach / RATIO), panel(weight, Math.min(near, far), Math.max(near, far))];
    },
  };
}
