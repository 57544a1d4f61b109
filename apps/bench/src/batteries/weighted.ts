import { ConvergenceError, type Estimate, integrate, integrateVector } from "@lemniscate/gauss-quadrature";
import {
  type VectorProblem,
  vectorProblems,
  type WeightedProblem,
  weightedProblems,
  weightOf,
} from "../../../../packages/gauss-quadrature/test/integrate/weighted-problems";
import { groupBy } from "../statistics";
import { type Battery, closeTo, type Outcome, refusal, runBattery, type Solvers } from "./battery";
import type { SciPy } from "./scipy";

/** The default of `integrate`, and what both sides are asked for. */
const TOLERANCE = 1e-10;

/** SciPy's absolute tolerance, so that it can finish where the integral is 0 or cancels to nearly that. */
const ZERO_TOLERANCE = 1e-13;

const KINDS = ["cos", "sin", "pole"];

const exists = (exact: number[]): boolean => !exact.some(Number.isNaN);
const largest = (values: number[]): number => Math.max(...values.map(Math.abs));

/** Holds a result to its reported error or the tolerance, whichever is wider, in the maximum norm. */
function judge(exact: number[], { value, error, evaluations }: Estimate<number[]>): Outcome {
  if (!Number.isFinite(largest(value))) return refusal(exists(exact), evaluations);
  const miss = largest(exact.map((v, i) => v - value[i]));
  if (!(miss <= Math.max(error, TOLERANCE * largest(value)))) return { verdict: "wrong", evaluations };
  return { verdict: "solved", evaluations, rough: miss > closeTo(largest(exact)) };
}

function ours(exact: number[], solve: () => Estimate | Estimate<Float64Array>): Outcome {
  try {
    const { value, ...rest } = solve();
    return judge(exact, { value: typeof value === "number" ? [value] : [...value], ...rest });
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    return refusal(exists(exact), error.best.evaluations);
  }
}

async function theirs(exact: number[], answer: ReturnType<SciPy>): Promise<Outcome> {
  const { value: [error, ...value] = [NaN, NaN], evaluations } = await answer;
  return judge(exact, { value, error, evaluations });
}

export function weightedIntegrals(title: string, scipy?: SciPy): Promise<Battery> {
  const own = (p: WeightedProblem): Outcome => ours([p.exact], () => integrate(p.f, p.a, p.b, { weight: weightOf(p) }));
  const peers: Solvers<WeightedProblem> = {};
  if (scipy) {
    peers["SciPy quad"] = ({ f, a, b, kind, parameter, exact }) => {
      // On an infinite range quad's Fourier method has only an absolute tolerance, so it is told the answer's size.
      const absolute = Math.max(ZERO_TOLERANCE, TOLERANCE * Math.abs(exact) || 0);
      const numbers = [TOLERANCE, absolute, a, b, KINDS.indexOf(kind), parameter];
      return theirs(
        [exact],
        scipy("quad_weighted", ([x]) => [f(x)], numbers),
      );
    };
  }
  // Every fifth problem, since SciPy asks for each value through a pipe.
  const sample = weightedProblems.filter((_, i) => i % 5 === 0);
  const groups = groupBy(sample, ({ group }) => group);
  return runBattery(title, groups, ({ exact }) => exists([exact]), { integrate: own }, peers);
}

export function vectorIntegrals(title: string, scipy?: SciPy): Promise<Battery> {
  const own = ({ f, a, b, exact }: VectorProblem): Outcome => ours(exact, () => integrateVector(f, a, b));
  const peers: Solvers<VectorProblem> = {};
  if (scipy) {
    peers["SciPy quad_vec"] = ({ f, a, b, exact }) =>
      theirs(
        exact,
        scipy("quad_vec", ([x]) => f(x), [TOLERANCE, ZERO_TOLERANCE, a, b]),
      );
  }
  return runBattery(
    title,
    [["Vectors", vectorProblems]],
    ({ exact }) => exists(exact),
    { integrateVector: own },
    peers,
  );
}
