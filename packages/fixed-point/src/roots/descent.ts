// The main loop of `newton`: go downhill in |f| until the sign changes, then let the bracket finish.
import { allowedError } from "@lemniscate/core";
import { leastStep } from "../doubles";
import { shrinkBracket } from "./bracket";
import { confirm } from "./confirm";
import { backtrack, isDescent } from "./remedies/backtracking";
import { findBracket } from "./remedies/bracket-search";
import { NONE, type Root, type Samples, SearchFailure } from "./samples";
import type { Tangent } from "./tangent";

/** A descent that takes more steps than this is sliding away. Halving the distance 200 times gains 60 decades. */
const MAX_STEPS = 200;

function descend(samples: Samples, start: number, tangent: Tangent): Root {
  const { x, y, settings } = samples;
  let point = start;
  let overshot = false;
  for (let steps = 0, factor = 1, stalls = 0; y[point] !== 0 && steps < MAX_STEPS && stalls < 3; steps++) {
    const step = tangent.step(point);
    if (Number.isNaN(step)) break;
    const least = leastStep(x[point]);
    const remaining = 2 * Math.abs(step) * Math.max(1, tangent.multiplicity || 1);
    samples.report(x[point], tangent.multiplicity > 0 ? remaining + least : Infinity);

    factor = tangent.stretch(factor);
    // Only a sign change proves a loose tolerance met, so one step goes too far on purpose.
    if (!overshot && remaining <= allowedError(settings, x[point]) / 2) [factor, overshot] = [2, true];
    // A step that underflows to 0 still has a direction.
    const move = Math.abs(factor * step) > least ? factor * step : step < 0 || Object.is(step, -0) ? -least : least;
    let next = Number.isFinite(x[point] + move) ? samples.add(x[point] + move) : NONE;
    if (next === NONE || !isDescent(samples, point, next)) next = backtrack(samples, point, move);
    if (next === NONE) break;
    if (samples.changesSign(point, next)) return shrinkBracket(samples, point, next, NONE, tangent);
    // Shortened steps that keep gaining under 1% are settling into a minimum above 0.
    stalls = y[next] / y[point] > 0.99 && Math.abs(x[next] - x[point]) < Math.abs(step) / 2 ? stalls + 1 : 0;
    point = next;
  }
  samples.best.value = x[point];
  samples.best.error = Infinity;
  return confirm(samples, point, NONE);
}

/** A root by damped Newton steps from a sample or, where they find none, by a search around it for a sign change. */
export function searchFrom(samples: Samples, start: number, tangent: Tangent): Root {
  try {
    return descend(samples, start, tangent);
  } catch (error) {
    // A failure before the second sample concerns the start itself.
    const bracket = error instanceof SearchFailure && samples.x.length > 1 && findBracket(samples, start);
    if (!bracket) throw error;
    return shrinkBracket(samples, ...bracket, NONE, tangent);
  }
}
