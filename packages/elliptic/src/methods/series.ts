import { wide, type Wide } from "@lemniscate/core";
import type { Estimate, Options } from "@lemniscate/core";
import { sumSeries } from "@lemniscate/series";
import { wideHalfPi } from "../wide/agm";
import { bestOf, defineMethod, settingsFor, upperBound, vouchFor, type Method, type Problem } from "./method";

// The binomial series is 1 / √(1 − m sin²θ) = Σ wⱼ mʲ sin²ʲθ, with wⱼ = (2j − 1)!! / (2j)!!, and ∫ sin²ʲθ dθ = wⱼ π/2.
// Each term comes from the one before, in wide numbers, so that a million steps add no error.
interface Series {
  term(j: number): number;
  tail(j: number, term: number): number;
}

/** x · wⱼ / wⱼ₋₁. */
function nextWeight(x: Wide, j: number): Wide {
  return x.times(2 * j - 1).over(2 * j);
}

/** The bound for terms that shrink by a factor m or better. Near m = 1, a bound on the whole integral is lower. */
function geometricTail(problem: Problem): Series["tail"] {
  const odds = Math.min(problem.m.over(problem.mc).toNumber(), Number.MAX_VALUE);
  const most = upperBound(problem);
  return (_, term) => Math.min(Math.abs(term) * odds, most);
}

/** K = (π/2) Σ wⱼ² mʲ, and E = (π/2) Σ wⱼ² mʲ / (1 − 2j) (DLMF 19.5.1, 19.5.2). */
function firstOrSecondKind(problem: Problem): Series {
  let carried = wideHalfPi();
  const term = (j: number): number => {
    if (j > 0)
      carried = carried
        .times(problem.m)
        .times((2 * j - 1) ** 2)
        .over(4 * j * j);
    return carried.toNumber() / (problem.kind === "E" ? 1 - 2 * j : 1);
  };
  return { term, tail: geometricTail(problem) };
}

/** For |n| ≤ m, Π = (π/2) Σ wⱼ hⱼ, where hⱼ = n hⱼ₋₁ + wⱼ mʲ is the coefficient of sin²ʲθ in the integrand. */
function smallCharacteristic(problem: Problem): Series {
  const { n, m } = problem;
  const tailOf = geometricTail(problem);
  const room = wide(1).minus(Math.abs(n)).toNumber();
  let [weight, power, h] = [wideHalfPi(), wide(1), wide(1)];
  return {
    term(j) {
      if (j > 0) {
        [weight, power] = [nextWeight(weight, j), nextWeight(power.times(m), j)];
        h = h.times(n).plus(power);
      }
      return weight.times(h).toNumber();
    },
    tail: (j, term) => (Math.abs(n * term) + tailOf(j, weight.toNumber() * power.toNumber())) / room,
  };
}

/** For |n| > m, Π = Σ wⱼ mʲ Iⱼ, where Iⱼ = ∫ sin²ʲθ dθ / (1 − n sin²θ) = (Iⱼ₋₁ − wⱼ₋₁ π/2) / n. */
function largeCharacteristic(problem: Problem): Series {
  const { n, m } = problem;
  let [weight, power, integral] = [wideHalfPi(), wide(1), wideHalfPi().over(wide(1).minus(n).sqrt())];
  const term = (j: number): number => {
    if (j > 0) {
      integral = integral.minus(weight).over(n);
      [weight, power] = [nextWeight(weight, j), nextWeight(power.times(m), j)];
    }
    return power.times(integral).toNumber();
  };
  return { term, tail: geometricTail(problem) };
}

function solve(problem: Problem, options: Options | undefined): Estimate {
  const settings = settingsFor(problem, options);
  const thirdKind = wide(Math.abs(problem.n)).exceeds(problem.m) ? largeCharacteristic : smallCharacteristic;
  const { term, tail } = (problem.n === 0 ? firstOrSecondKind : thirdKind)(problem);
  const sum = bestOf(() => sumSeries(term, { ...settings, tail, acceleration: "none" }));
  return vouchFor(problem, settings, sum, "terms");
}

/**
 * The power series in m, summed by `sumSeries` until a rigorous bound on its tail meets the tolerance. `evaluations`
 * counts terms, of which it needs about 25 / (1 − m).
 *
 * @example
 * ```ts
 * bySeries.K({ k: 0.5 }).value; // 1.68575035481…
 * ```
 */
export const bySeries: Method = /* @__PURE__ */ defineMethod("bySeries", solve);
