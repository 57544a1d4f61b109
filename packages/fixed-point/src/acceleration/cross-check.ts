// Anderson's method finds some fixed point. These checks make sure that it is the right one, and as near as claimed.
import { allowedError, norm } from "@lemniscate/core";
import { addMultiple, difference, divide, dot } from "../vector";
import { Extrapolation, GAP_MARGIN, type Point } from "./anderson";
import type { Remedy } from "./remedy";
import { rateAt, stabilityOf } from "./stability";

/** An error over this share of the problem's size shows a residual lost in rounding, as that of x + 1 is at 1e17. */
const WIDEST_ERROR = 2 ** -14;
/** About a quarter, but irrational: rounding errors are whole ulps, and would now and then cancel a simple fraction. */
const WAY_BACK = 0.2360679774997897; // √5 − 2

/**
 * Whether the residual a quarter of the way from a fixed point to a plain iterate is a smaller copy of the iterate's
 * own. If not, the extrapolation has probably crossed into the basin of another fixed point.
 */
function sharesBasin(iterate: Point, quarter: Point): boolean {
  const direction = divide(iterate.residual.slice(), iterate.residualNorm);
  const along = dot(direction, quarter.residual);
  const across = norm(addMultiple(quarter.residual.slice(), -along, direction));
  return along > -iterate.residualNorm / 16 && along < iterate.residualNorm / 2 && across < iterate.residualNorm / 8;
}

/** The acceleration for vectors: Anderson's method, or with `alternating` and depth 1, Aitken's in Irons and Tuck's form. */
export function anderson(depth: number, alternating: boolean): Remedy {
  return (attempt) => {
    const { g, path, settings, scale, faithful } = attempt;
    const from = path[path.length - 1];
    const extrapolation = new Extrapolation(attempt, Math.min(depth, from.length), alternating);
    const start = extrapolation.visit(from);
    const first = start && extrapolation.run(start);
    if (!first) return undefined;
    const { value } = first;
    const size = norm(value);
    const allowed = allowedError(settings, size);
    if (first.error > Math.max(allowed, WIDEST_ERROR * Math.max(scale, size))) return undefined;

    const quarter = extrapolation.visit(addMultiple(value.slice(), WAY_BACK, difference(from, value)));
    if (!quarter || (faithful && !sharesBasin(start, quarter))) return undefined;
    const rate = rateAt(g, value, from);
    const stability = stabilityOf(rate);
    if (faithful && stability === "doubtful") return undefined;

    // Where fixed points form a curve, as for a pair of means, extrapolation drifts along it and ends at the wrong one.
    // A second run, from a quarter of the way back, then drifts by a different amount.
    const drift = extrapolation.driftAt(size);
    const second = extrapolation.run(quarter);
    if (!second) return undefined;
    const gap = norm(value, second.value);
    const own = first.error + second.error;
    const adrift = stability === "neutral" || gap > own;
    // A slow mode whose residual barely changes escapes the secants, but shows in the rate. The 2 allows for its error.
    const slow = stability === "attracting" ? (2 * first.residualNorm) / (1 - rate) : 0;
    const error = Math.max(first.error, slow, GAP_MARGIN * gap, adrift ? drift : 0);
    // Short of the tolerance, the answer stands only if rounding held the runs back and explains all of the error.
    const explained = Math.max(GAP_MARGIN * own, GAP_MARGIN * first.error > allowed ? slow : 0);
    const atRounding = GAP_MARGIN * own > allowed && error <= explained;
    if (error <= allowed || atRounding) return { value, error };
    if (!adrift) attempt.keep({ value, error });
    return undefined;
  };
}
