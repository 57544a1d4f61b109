import { ulp } from "@lemniscate/core";
import { NONE, type Samples } from "../samples";

/** Whether a step from one sample to another stays in the domain and lowers |f|, or brackets a root. */
export function isDescent(samples: Samples, from: number, to: number): boolean {
  const { x, y } = samples;
  if (Math.abs(y[to]) < Math.abs(y[from])) return true;
  // A larger |f| of the other sign may lie beyond a pole, unless it is so close that it must be rounding.
  const close = Math.abs(x[to] - x[from]) <= 2 ** -26 * Math.abs(x[from]);
  return samples.changesSign(from, to) && close;
}

/** A backtracking line search: shortens a step that has failed until it descends. The result is NONE if it never does. */
export function backtrack(samples: Samples, from: number, step: number): number {
  const x = samples.x[from];
  // A step of a few ulps is lost in the rounding of f, and only a longer one can reach the sign change.
  for (let longer = 4 * step; Math.abs(longer) <= 64 * ulp(x) && Number.isFinite(x + longer); longer *= 4) {
    const index = samples.add(x + longer);
    if (isDescent(samples, from, index)) return index;
  }
  let length = Math.min(Math.abs(step), Number.MAX_VALUE) / 2;
  for (let tries = 1; length >= ulp(x); tries++) {
    // A step that failed beyond 0 is tried again in log x, which suits the many functions whose domain ends there.
    const next = tries === 1 && step / x < -2 ? x * Math.exp(Math.max(step / x, -64)) : x + Math.sign(step) * length;
    const index = Number.isFinite(next) ? samples.add(next) : NONE;
    if (index !== NONE && isDescent(samples, from, index)) return index;
    // A nearly flat tangent overshoots by any number of decades, so the cuts deepen: 2, 2, 4, 4, 8, … times.
    if (length === ulp(x)) break;
    length = Math.max(length / 2 ** (1 + (tries >> 1)), ulp(x));
    if (tries === 3 && x !== 0) length = Math.min(length, Math.abs(x) / 2);
  }
  return NONE;
}
