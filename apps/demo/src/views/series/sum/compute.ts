import { toFunction } from "@lemniscate/expression";
import { levin, richardson, sumSeries, wynnEpsilon } from "@lemniscate/series";
import { attempt, type Outcome } from "../../../outcome";
import type { Input } from "./fields";

export interface Output {
  outcome: Outcome;
  /** Element i of each has used i + 1 terms. Both stop short of a sum that is not finite. */
  partial: number[];
  accelerated: number[];
}

const TRANSFORMATIONS = { levin, wynnEpsilon, richardson };

export function compute({ term: tree, from, terms, by }: Input): Output {
  const term = toFunction(tree);
  let sum = 0;
  const partial = Array.from({ length: terms }, (_, i) => (sum += term(from + i))).filter(Number.isFinite);
  return {
    outcome: attempt(() => sumSeries(term, { start: from }), { start: "First j" }),
    partial,
    accelerated: partial.length > 0 ? [...TRANSFORMATIONS[by](partial)] : [],
  };
}
