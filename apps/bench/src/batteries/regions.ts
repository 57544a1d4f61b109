import { ConvergenceError, type Estimate, integrateRegion } from "@lemniscate/gauss-quadrature";
import { genz, type RegionProblem, regionProblems } from "../../../../packages/gauss-quadrature/test/region/problems";
import { type Child, startPython } from "../peers/child";
import { type Battery, closeTo, type Outcome, refusal, runBattery, type Solvers } from "./battery";

/** Each side's budget on Genz's families, and ours on the other problems. */
const GENZ_BUDGET = 1_000_000;
const HARD_BUDGET = 3_000_000;

const RULES = ["gk15", "gk21", "genz-malik"];

interface Problem extends RegionProblem {
  tolerance: number;
}

interface GenzProblem extends Problem {
  family: number;
  /** The rates, and then the places. */
  parameters: number[];
}

const converges = ({ exact }: Problem): boolean => !Number.isNaN(exact);

function judge(problem: Problem, { value, error, evaluations }: Estimate): Outcome {
  if (!Number.isFinite(value)) return refusal(converges(problem), evaluations);
  const distance = Math.abs(value - problem.exact);
  const isRight = distance <= Math.max(error, problem.tolerance * Math.abs(value));
  return isRight
    ? { verdict: "solved", evaluations, rough: distance > closeTo(problem.exact) }
    : { verdict: "wrong", evaluations };
}

function ours(problem: Problem, maxEvaluations: number): Outcome {
  try {
    return judge(problem, integrateRegion(problem.f, problem.limits, { tolerance: problem.tolerance, maxEvaluations }));
  } catch (error) {
    if (!(error instanceof ConvergenceError)) throw error;
    return refusal(converges(problem), error.best.evaluations);
  }
}

/** The cheapest right answer of the three rules, or failing that a wrong one, or a refusal. */
async function cubature(python: Child, problem: GenzProblem): Promise<Outcome> {
  let best = refusal(true, GENZ_BUDGET);
  for (const rule of RULES) {
    const budget = best.verdict === "solved" ? best.evaluations : GENZ_BUDGET;
    python.send([rule, problem.family, problem.tolerance, budget, ...problem.parameters].join(" "));
    const [value, error, evaluations] = (await python.receive()).split(" ").map(Number);
    const outcome = judge(problem, { value, error, evaluations });
    if (outcome.verdict === "solved" || (outcome.verdict === "wrong" && best.verdict === "refused")) best = outcome;
  }
  return best;
}

/** Genz's six families at two tolerances. The parameters are multiples of irrational numbers, modulo 1. */
function genzProblems(dimension: number): GenzProblem[] {
  const spread = (step: number): number[] => Array.from({ length: dimension }, (_, i) => ((i + dimension) * step) % 1);
  const rates = spread(Math.SQRT2).map((share) => (6 * (0.3 + share)) / dimension);
  const places = spread(Math.PI);
  return [1e-4, 1e-8].flatMap((tolerance) =>
    genz(rates, places).map((problem, family) => {
      return {
        ...problem,
        name: `${problem.name}, to ${tolerance}`,
        tolerance,
        family,
        parameters: [...rates, ...places],
      };
    }),
  );
}

export async function genzFamilies(title: string): Promise<Battery> {
  const python = await startPython("batteries/regions_cubature.py");
  const groups = [2, 3, 4, 6].map((d): [string, GenzProblem[]] => [`${d} dimensions`, genzProblems(d)]);
  const peers: Solvers<GenzProblem> = python ? { "SciPy cubature": (problem) => cubature(python, problem) } : {};
  try {
    return await runBattery(
      title,
      groups,
      converges,
      { integrateRegion: (problem) => ours(problem, GENZ_BUDGET) },
      peers,
    );
  } finally {
    python?.stop();
  }
}

export function hardRegions(title: string): Promise<Battery> {
  const groups = Object.entries(regionProblems).map(([group, problems]): [string, Problem[]] => [
    group,
    problems.map((problem) => ({ ...problem, tolerance: 1e-8 })),
  ]);
  // A divergent integral may use the whole budget, so it gets the smaller one.
  const solve = (problem: Problem): Outcome => ours(problem, converges(problem) ? HARD_BUDGET : GENZ_BUDGET);
  return runBattery(title, groups, converges, { integrateRegion: solve });
}
