import { ellipticE, ellipticK, ellipticPi, type Modulus } from "@lemniscate/elliptic";
import { byAgm, byGaussChebyshev, byGaussLegendre, bySeries } from "@lemniscate/elliptic/methods";
import type { Estimate, GaussOptions, Method } from "@lemniscate/elliptic/methods";
import { attempt, type Outcome } from "../../outcome";
import { graph, linspace, plottedError, type Point } from "../../points";
import type { Input } from "./fields";
import { allForms, modulusOf } from "./modulus";

const METHODS = { bySeries, byAgm, byGaussChebyshev, byGaussLegendre };
export type MethodName = keyof typeof METHODS;

export interface Run extends Outcome {
  method: MethodName;
  /** The true relative error against the work done. */
  history: Point[];
}

export interface Output {
  reference: number;
  runs: Run[];
  /** The integral against k or, too near 1 for that to show anything, against kc. */
  curve: { against: "k" | "kc"; points: Point[]; here: Point };
}

/** Each point of a history has this much more work than the last, which spaces them evenly on a logarithmic axis. */
const SPACING = 1.25;

function exact({ kind, n }: Input, modulus: Modulus): number {
  return kind === "Pi" ? ellipticPi(n, modulus) : (kind === "K" ? ellipticK : ellipticE)(modulus);
}

function run(name: MethodName, input: Input, reference: number): Run {
  const { kind, n, tolerance, limit } = input;
  const method: Method<GaussOptions> = METHODS[name];
  const modulus = modulusOf(input.form, input.modulus);
  const solve = (options: GaussOptions): Estimate =>
    kind === "Pi" ? method.Pi(n, modulus, options) : method[kind](modulus, options);

  const history: Point[] = [];
  let due = 1;
  const record = ({ value, evaluations }: Estimate): void => {
    if (evaluations < due) return;
    history.push([evaluations, plottedError(value, reference)]);
    due = Math.max(evaluations + 1, Math.floor(evaluations * SPACING));
  };

  // A Gauss method goes straight to its number of nodes, so its history is a series of smaller rules.
  const gauss = name === "byGaussChebyshev" || name === "byGaussLegendre";
  const outcome = attempt(() => solve({ tolerance, maxEvaluations: limit, ...(gauss ? {} : { onStep: record }) }), {
    tolerance: "Tolerance",
    maxEvaluations: "Work limit",
  });
  const work = gauss && outcome.refusal !== undefined ? limit : outcome.evaluations;
  while (gauss && due < work) record(solve({ nodes: due }));
  // The last point is wanted however close it is to the one before.
  due = (history.at(-1)?.[0] ?? 0) + 1;
  record(work === outcome.evaluations ? outcome : solve({ nodes: work }));
  return { ...outcome, method: name, history };
}

function curveOf(input: Input, reference: number): Output["curve"] {
  const { k, kc } = allForms(input.form, input.modulus);
  if (k <= 0.99) {
    const ks = linspace([0, 1], 200).map((t) => 0.999 * Math.sin((t * Math.PI) / 2));
    return { against: "k", points: graph((k) => exact(input, { k }), ks), here: [k, reference] };
  }
  const decades = Math.min(Math.max(8, Math.ceil(-1.05 * Math.log10(kc))), 300);
  const kcs = linspace([0, -decades], 200).map((power) => 10 ** power);
  return { against: "kc", points: graph((kc) => exact(input, { kc }), kcs), here: [kc, reference] };
}

export function compute(input: Input): Output {
  const reference = exact(input, modulusOf(input.form, input.modulus));
  const runs = (Object.keys(METHODS) as MethodName[]).map((name) => run(name, input, reference));
  return { reference, runs, curve: curveOf(input, reference) };
}
