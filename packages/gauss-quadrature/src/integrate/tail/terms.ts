// A tail that cannot be followed to its end is cut into stretches, whose integrals are the terms of a series.
import { ulp } from "@lemniscate/core";
import { adapt } from "../adapt";
import { measure } from "../panel";
import { Partition } from "../partition";
import type { Segment } from "../segment";
import type { Limit, Term } from "./extrapolate";
import type { Tail } from "./tail";

/**
 * Extrapolation amplifies errors, so terms are integrated this much better than the tolerance, and to 1e-12 at least.
 */
const HEADROOM = 1e-4;

/**
 * A term of 4 segments or more, half of them with flat coefficients, but with an error under this part of it, is noisy.
 */
const NOISE_CEILING = 1e-4;

/** A singularity this few doubles from an end is taken to be at the end, as that of tan x is at Math.PI / 2. */
const DRIFT_ULPS = 4;

/** Extrapolation from terms that are right to rounding may amplify it by this much and still call it rounding. */
const AMPLIFICATION = 1e4;

export interface Stretch extends Term {
  magnitude: number;
  segments: Segment[];
  /** "noisy" if noise in f stopped the refinement, "unresolved" if the budget did. */
  state: "clean" | "noisy" | "unresolved";
}

/**
 * The integral between two depths of a tail, in `budget` samples, to a precision that suits the `earlier` ones too, but
 * no finer than the relative `noise` expected in f.
 */
export function integrateStretch(
  tail: Tail,
  from: number,
  to: number,
  earlier: Stretch[],
  budget: number,
  noise = 0,
): Stretch {
  const { f } = tail.problem;
  const scale = earlier.reduce((most, { magnitude }) => Math.max(most, magnitude / 10), 0);
  const precision = Math.min(HEADROOM * f.settings.tolerance, 1e-12);
  const deadline = f.evaluations + budget;
  const partition = new Partition(measure(f, tail.segment(from, to)));
  const { segments } = partition;
  let steps = 0;
  let state: Stretch["state"] = "clean";
  const isNoisy = (): boolean =>
    partition.error < NOISE_CEILING * partition.magnitude &&
    segments.filter(({ smooth, flat }) => !smooth && flat).length >= segments.length / 2;
  const stop = (): boolean => {
    // At powers of 2 only, since the test goes through all segments.
    if (++steps >= 4 && (steps & (steps - 1)) === 0 && isNoisy()) state = "noisy";
    else if (f.evaluations > deadline) state = "unresolved";
    return state !== "clean";
  };
  adapt(
    tail.problem,
    partition,
    () => Math.max(precision * scale, Math.max(precision, noise) * partition.magnitude),
    stop,
  );
  const { value, error, magnitude } = partition;
  const drift = tail.outward ? 0 : magnitude * ((DRIFT_ULPS * ulp(tail.origin)) / tail.distance(tail.at(to)));
  return { value, error, drift, magnitude, segments, state };
}

/** Whether the error of a stretch, relative to f, is a hundred times that of the first, as cancellation makes it. */
export function hasGrownNoisy({ error, magnitude }: Stretch, first: Stretch): boolean {
  return error / magnitude > 100 * (first.error / first.magnitude);
}

function describeFault({ end }: Tail, { value, error, diverges }: Limit): string {
  if (diverges) return "the integral appears to diverge";
  const advice =
    Number.isFinite(end) && end !== 0 ? "Shift the variable to put that place at 0" : "Change the variable";
  if (error >= Math.abs(value))
    return `f follows no pattern that can be extrapolated, and may not be integrable. ${advice}`;
  return `f cannot be extrapolated to the tolerance. ${advice}, or loosen the tolerance`;
}

/** The segment for a whole tail, from the limit of its series. */
export function limitSegment(tail: Tail, terms: Stretch[], limit: Limit): Segment {
  const { value, error } = limit;
  const sampled = terms.reduce((sum, term) => sum + term.magnitude, 0);
  const magnitude = Math.max(Math.abs(value), sampled);
  const rounding = Math.min(error, AMPLIFICATION * Number.EPSILON * magnitude);
  const fault = { x: tail.end, text: describeFault(tail, limit), hopeless: limit.diverges };
  return Object.assign(tail.beyond(tail.start), { value, error, magnitude, rounding, final: true, fault });
}
