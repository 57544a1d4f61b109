import { productError, scaleByPowerOfTwo, sumError } from "@lemniscate/core";
import { mirror, type Rule, type Weighting } from "../rule";
import { DraftRule } from "../weights";
import { Deflation, MAX_DEFLATION_ORDER } from "./deflation";
import type { Equation } from "./equation";
import { marchToRoots } from "./march";

/** Its arrays would take longer to allocate than a small rule takes to compute, so all calls work in the same ones. */
let workspace: Deflation | undefined;

const UNIT_MASS = { hi: 1, lo: 0, exponent: 0 };

/** The Gauss rule of n nodes for a classical weight. */
export function classicalRule(equation: Equation, n: number, weighting: Weighting): Rule {
  if (n > MAX_DEFLATION_ORDER) {
    const draft = new DraftRule(n, equation.symmetric);
    marchToRoots(draft, equation, n);
    return draft.finish(weighting, equation);
  }
  const roots = (workspace ??= new Deflation());
  roots.solve(equation, n);
  return weighting === "scaled" ? scaledRule(roots, equation, n) : smallRule(roots, equation, n, weighting);
}

function scaledRule(roots: Deflation, equation: Equation, n: number): Rule {
  const draft = new DraftRule(n, equation.symmetric);
  for (let i = equation.symmetric ? n >> 1 : 0; i < n; i++) {
    draft.set(i, { hi: roots.nodes[i], lo: roots.nodeTails[i] }, roots.weights[i], 0);
  }
  return draft.finish("scaled", equation);
}

/** The weights of a small rule are within range of one another, so they need no draft with an exponent for each. */
function smallRule(roots: Deflation, equation: Equation, n: number, weighting: Weighting): Rule {
  const { symmetric } = equation;
  const first = symmetric ? n >> 1 : 0;
  let total = 0;
  let totalLow = 0;
  for (let i = first; i < n; i++) {
    const copies = symmetric && 2 * i + 1 !== n ? 2 : 1;
    const term = copies * roots.weights[i];
    const sum = total + term;
    totalLow += sumError(total, term, sum) + copies * roots.weightTails[i];
    total = sum;
  }

  const { hi: mass, lo: massLow, exponent } = weighting === "normalized" ? UNIT_MASS : equation.mass();
  const factor = mass / total;
  const back = factor * total;
  const factorLow = (mass - back - productError(factor, total, back) + massLow - factor * totalLow) / total;
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let i = first; i < n; i++) {
    const share = roots.weights[i];
    const product = share * factor;
    const weight = product + (productError(share, factor, product) + share * factorLow + roots.weightTails[i] * factor);
    nodes[i] = roots.nodes[i];
    weights[i] = exponent === 0 ? weight : scaleByPowerOfTwo(weight, exponent);
  }
  if (symmetric) {
    mirror(nodes, -1);
    mirror(weights, 1);
  }
  return { nodes, weights, weighting };
}
