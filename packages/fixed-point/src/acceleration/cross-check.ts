// Anderson's method finds some fixed point. These checks make sure that it is the right one, and as near as claimed.
import { allowedError, norm } from "@lemniscate/core";
import { addMultiple, difference, divide, dot } from "../vector";
import { AndersonIteration, GAP_MARGIN, type Point } from "./anderson";
import type { Remedy } from "./remedy";
import { stabilityOf } from "./stability";

/** An error over this share of the problem's size shows a residual lost in rounding, as that of x + 1 is at 1e17. */
const WIDEST_ERROR = 2 ** -14;
/**
 * The second run starts this share of the way from the first result back to the start. It is about a quarter, but
 * irrational, because rounding errors are whole ulps and would now and then cancel a simple fraction.
 */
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
export function checkedAnderson(depth: number, alternating: boolean): Remedy {
  return (attempt) => {
    const { path, settings, scale, sameLimit } = attempt;
    const from = path[path.length - 1];
    const anderson = new AndersonIteration(attempt, Math.min(depth, from.length), alternating);
    const start = anderson.evaluate(from);
    const first = start && anderson.run(start);
    if (!first) return undefined;
    const { value } = first;
    const allowed = allowedError(settings, norm(value));
    if (first.error > Math.max(allowed, WIDEST_ERROR * Math.max(scale, norm(value)))) return undefined;

    // Plain iteration would not have ended in another basin, or at a fixed point that repels.
    const quarter = anderson.evaluate(addMultiple(value.slice(), WAY_BACK, difference(from, value)));
    if (!quarter || (sameLimit && !sharesBasin(start, quarter))) return undefined;
    const rate = anderson.rateAt(value, from);
    const stability = stabilityOf(rate);
    if (sameLimit && stability === "doubtful") return undefined;

    // Where fixed points form a curve, as for a pair of means, extrapolation drifts along it and ends at the wrong one.
    // A second run, from a quarter of the way back, then drifts by a different amount.
    const drift = anderson.driftAt(norm(value));
    const second = anderson.run(quarter);
    if (!second) return undefined;
    const gap = norm(value, second.value);
    const bothErrors = first.error + second.error;
    // The runs may also agree by accident, so on such a curve the error covers all that rounding could have done.
    const onCurve = stability === "neutral" || gap > bothErrors;
    // A slow mode whose residual barely changes escapes the secants, but shows in the rate. The 2 allows for its error.
    const slowModeError = stability === "attracting" ? (2 * first.residualNorm) / (1 - rate) : 0;
    const error = Math.max(first.error, slowModeError, GAP_MARGIN * gap, onCurve ? drift : 0);
    if (error <= allowed) return { value, error };

    // Short of the tolerance, the answer stands only if rounding held the runs back and explains all of the error.
    const explained = Math.max(GAP_MARGIN * bothErrors, GAP_MARGIN * first.error > allowed ? slowModeError : 0);
    if (GAP_MARGIN * bothErrors > allowed && error <= explained) return { value, error };
    if (!onCurve) attempt.keep({ value, error });
    return undefined;
  };
}
