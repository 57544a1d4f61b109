import {
  type Estimate,
  type Options,
  outOfRange,
  requireFinite,
  requireFunction,
  requireLength,
  requireNumber,
  requireNumbers,
  resolveOptions,
} from "@lemniscate/core";
import { searchBetween } from "./roots/bracket";
import { searchFrom } from "./roots/descent";
import { ROOT_DEFAULTS, Samples, SearchFailure } from "./roots/samples";
import { Tangent } from "./roots/tangent";

/** The options of {@link newton}. */
export interface NewtonOptions extends Options {
  /** Two points on either side of the start where f has opposite signs. Neither f nor df is called outside them. */
  bracket?: readonly [number, number];
}

function checkedBracket(bracket: unknown, start: number): [number, number] {
  requireNumbers("newton", "bracket", bracket);
  requireLength("newton", "bracket", bracket, 2);
  const [a, b] = Array.from(bracket);
  requireFinite("newton", "bracket[0]", a);
  requireFinite("newton", "bracket[1]", b);
  if (start < Math.min(a, b) || start > Math.max(a, b)) {
    throw outOfRange("newton", "start", `in the bracket [${a}, ${b}]`, start);
  }
  return [a, b];
}

/**
 * A root of f by Newton's method, where df is the derivative of f.
 *
 * A step that leaves the domain (f is NaN) or fails to lower |f| is shortened, and steps towards a multiple root are
 * lengthened. Once f has changed sign, or if you give a `bracket`, bisection guarantees the rest. At a dead end, such as
 * a zero slope, it scans around the start for a sign change. The error rests on the values of f alone, so a wrong
 * derivative costs time but not accuracy.
 *
 * By default the search goes to the last bit. `evaluations` counts the calls of f, 1,000 at most by default; df is
 * called at no other points.
 *
 * @throws RangeError if the bracket does not hold the start, or f does not change sign over it.
 * @throws ConvergenceError if the search ends at a pole, a jump or a minimum of |f| above 0.
 *
 * @example
 * ```ts
 * newton(Math.atan, (x) => 1 / (1 + x * x), 3).value; // 0
 * ```
 */
export function newton(
  f: (x: number) => number,
  df: (x: number) => number,
  start: number,
  options?: NewtonOptions,
): Estimate {
  requireFunction("newton", "f", f);
  requireFunction("newton", "df", df);
  requireFinite("newton", "start", start);
  const settings = resolveOptions("newton", options, ROOT_DEFAULTS, ["bracket"]);
  const bracket = options?.bracket === undefined ? undefined : checkedBracket(options.bracket, start);
  const samples = new Samples("newton", f, settings, bracket && Math.min(...bracket), bracket && Math.max(...bracket));
  const tangent = new Tangent(samples, (index) => {
    const slope = df(samples.x[index]);
    requireNumber("newton", "the result of df", slope);
    // Elsewhere a NaN is usually a 0/0 at one awkward point, which the search can do without.
    if (index === 0 && !bracket && Number.isNaN(slope) && Number.isFinite(samples.y[0])) {
      throw new SearchFailure(`df(${start}) is NaN. Check it, or try another start`);
    }
    return slope;
  });
  samples.best.value = start;
  try {
    if (bracket) return samples.result(searchBetween(samples, bracket[0], bracket[1], start, tangent));
    return samples.result(searchFrom(samples, samples.addDefined(start), tangent));
  } catch (error) {
    throw samples.failure(error);
  }
}
