import { ulp } from "@lemniscate/core";
import { jump } from "./checks/jump";
import { minimum } from "./checks/minimum";
import { pole } from "./checks/pole";
import { underflow } from "./checks/underflow";
import { Neighbourhood } from "./neighbourhood";
import { NONE, type Root, type Samples, SearchFailure } from "./samples";
import { simpleRootError } from "./simple-root";

/** Beside 0, where doubles have no scale, the nearest sample with a residual sets one. */
function scaleAtZero({ x, y }: Samples): number {
  return x.reduce((least, at, i) => (at !== 0 && Math.abs(y[i]) > 0 ? Math.min(least, Math.abs(at)) : least), 1);
}

/**
 * The root at the sample where a search has ended, with an error that covers the rounding in f. `neighbour` is the next
 * double if the sign changes there, and otherwise NONE. Throws a `SearchFailure` if the place is no root.
 */
export function confirm(samples: Samples, centre: number, neighbour: number): Root {
  const value = samples.x[centre];
  const unit = ulp(value || scaleAtZero(samples));
  const crosses = samples.y[centre] === 0 || neighbour !== NONE;
  const error = crosses ? simpleRootError(samples, centre, neighbour, unit) : NaN;
  return Number.isNaN(error) ? examine(new Neighbourhood(samples, centre, neighbour, unit)) : { value, error };
}

function examine(place: Neighbourhood): Root {
  for (const check of [pole, jump, minimum, underflow]) {
    const reason = check(place);
    if (reason) throw new SearchFailure(reason);
  }
  const { samples, x, radius } = place;
  // Of all the points that rounding cannot tell apart, 0 is by far the likeliest to be the root.
  const nearZero = x !== 0 && Math.abs(x) <= radius && samples.low <= 0 && samples.high >= 0;
  if (nearZero && samples.y[samples.add(0)] === 0) return { value: 0, error: radius + Math.abs(x) };
  return { value: x, error: radius };
}
