import { wide, type Wide } from "@lemniscate/core";
import type { Estimate, Options } from "@lemniscate/core";
import { iterate } from "@lemniscate/fixed-point";
import { wideHalfPi } from "../wide/agm";
import { gaussStep, rationalMean, type GaussState } from "../formulas/gauss-transformation";
import { bestOf, defineMethod, relativeTarget, settingsFor, upperBound, vouchFor } from "./method";
import type { Method, Problem } from "./method";

/** K = π / (2 agm(1, kc)). For E and Π, three more numbers ride along with the two means. */
function startOf({ kind, n, mc }: Problem): GaussState<Wide> {
  const nc = wide(1).minus(n);
  return { a: wide(1), g: mc.sqrt(), p: nc, near: wide(1), far: kind === "E" ? mc : wide(1).over(nc) };
}

/** The square root under the integral lies between g and a, which encloses the integral. */
function enclose(problem: Problem, { value: state, evaluations }: Estimate<GaussState<Wide>>): Estimate {
  const numerator = wideHalfPi().times(rationalMean(state));
  const least = numerator.over(state.a).toNumber();
  const most = Math.min(numerator.over(state.g).toNumber(), upperBound(problem));
  const value = (least + most) / 2;
  return { value, error: Math.abs(most - least) / 2 + 2 * Number.EPSILON * value, evaluations };
}

/** ln(a / g), which tends to 0 and is then the enclosure's relative width. */
function spread({ a, g }: GaussState<Wide>): number {
  const { hi, lo, exponent } = a.over(g);
  return Math.log(hi) + lo / hi + exponent * Math.LN2;
}

function solve(problem: Problem, options: Options | undefined): Estimate {
  const settings = settingsFor(problem, options);
  const { maxEvaluations, onStep } = settings;
  const limit = bestOf(() =>
    iterate(gaussStep, startOf(problem), {
      distance: (s, t) => Math.abs(spread(s) - spread(t)),
      magnitude: () => 1,
      // The spread stands for the relative width only once it is small.
      tolerance: Math.min(relativeTarget(problem, settings) / 2, 0.1),
      maxEvaluations,
      onStep: onStep && ((step) => onStep(enclose(problem, step))),
    }),
  );
  return vouchFor(problem, settings, enclose(problem, limit), "steps");
}

/**
 * The arithmetic-geometric mean, run by `iterate`. `evaluations` counts steps: each doubles the number of digits, so
 * even kc = 1e-300 takes about 15.
 *
 * @example
 * ```ts
 * byAgm.K({ k: 0.5 }).value; // 1.68575035481…
 * ```
 */
export const byAgm: Method = /* @__PURE__ */ defineMethod("byAgm", solve);
