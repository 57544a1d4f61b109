// The Krasnoselskii–Mann iteration x + w (g(x) − x) has the fixed points of g. For a small enough weight w it is drawn
// to any of them whose eigenvalues have real parts below 1, however wildly plain iteration overshoots.
import { allowedError, norm } from "@lemniscate/core";
import { NOISE_ULPS, Orbit, roundingAt } from "../iteration/orbit";
import type { VectorMap } from "../iteration/origin";
import { addMultiple, difference, dot } from "../vector";
import type { Attempt, Remedy, Solution } from "./remedy";

/** This tames a slope of −2 million. With less, the steps across a slight jump in g would pass for rounding. */
const LEAST_WEIGHT = 2 ** -20;
/** An orbit whose steps have grown this many times is running away. */
const RUNAWAY = 2 ** 20;
/** Acceleration is tried after this many steps, and again each time their number has doubled. */
const FIRST_ATTEMPT = 8;

/**
 * Follows one damped orbit to its limit. If it overshoots, the result is the point to go on from with less weight. If it
 * runs straight away, no weight will help, and there is no result.
 */
function follow(attempt: Attempt, start: Float64Array, accelerate: Remedy): Solution | Float64Array | undefined {
  const { g, settings, quantization, remaining, report } = attempt;
  const orbit = new Orbit<Float64Array>(start, { distance: norm, magnitude: norm, quantization }, settings);
  const { steps } = orbit;
  let firstDirection: Float64Array | undefined;
  let turnedBack = false;
  for (let nextAttempt = FIRST_ATTEMPT; orbit.status === "running" && remaining() > 0;) {
    const path = [orbit.state, g(orbit.state)];
    const move = difference(path[1], path[0]);
    const step = norm(move);
    firstDirection ??= move.map((x) => x / step);
    turnedBack ||= dot(firstDirection, move) < 0;
    const runaway = !(step < Infinity) || step > RUNAWAY * steps[0];
    // An orbit that has turned back, or has blown up within a few steps, may only have overshot.
    if (runaway) return turnedBack || steps.length < 2 * FIRST_ATTEMPT ? start : undefined;
    orbit.advance(path[1], step);
    report(orbit.state, Infinity);
    if (orbit.wandering && orbit.error === Infinity) return step <= steps[0] ? orbit.state : start;
    if (steps.length !== nextAttempt) continue;
    nextAttempt *= 2;
    const solution =
      step < steps[0] &&
      accelerate({ ...attempt, path, timeConstant: Math.max(attempt.timeConstant, orbit.timeConstant) });
    if (solution) return solution;
  }
  return orbit.status === "converged" ? { value: orbit.state, error: orbit.error } : orbit.state;
}

/** Damped iteration from the start, with the weight halved until it converges. `accelerate` finishes it sooner. */
export function damping(accelerate: Remedy): Remedy {
  return (attempt) => {
    const { g, path, settings, quantization, remaining } = attempt;
    for (let weight = 1 / 2, start = path[0]; weight >= LEAST_WEIGHT && remaining() > 0; weight /= 2) {
      const damped: VectorMap = (x) => addMultiple(x.slice(), weight, difference(g(x), x));
      const outcome = follow({ ...attempt, g: damped, timeConstant: 1 / weight }, start, accelerate);
      if (!outcome || remaining() < 1) break;
      start = outcome instanceof Float64Array ? outcome : outcome.value;
      if (outcome instanceof Float64Array) continue;
      // Short steps back and forth across a jump look converged, but leave the residual of g itself as large as ever.
      const { value, error } = outcome;
      const residual = norm(g(value), value);
      const rounding = roundingAt(norm(value), undefined) / weight + quantization.level;
      if (residual <= Math.max(allowedError(settings, norm(value)), NOISE_ULPS * rounding)) {
        return { value, error: Math.max(error, residual, 2 * rounding) };
      }
    }
    return undefined;
  };
}
