import { RunningSum } from "@lemniscate/core";
import type { Rule } from "../rule";
import { gaussLegendre } from "../rules/legendre";
import type { Cube } from "./cube";
import { ROUNDING } from "./line";

/** The integrals of f, of |f| and of the rounding in f. */
export interface Sums {
  value: number;
  magnitude: number;
  rounding: number;
}

const rules: Rule[] = [];

/** The product of Gauss-Legendre rules with the given numbers of nodes, over a box. It stores no samples. */
export function productRule(cube: Cube, lo: number[], hi: number[], orders: number[]): Sums {
  const t = lo.slice();
  const sum = new RunningSum();
  const sums = { value: 0, magnitude: 0, rounding: 0 };
  const sweep = (axis: number, outerWeight: number): void => {
    const { nodes, weights } = (rules[orders[axis]] ??= gaussLegendre(orders[axis]));
    const half = (hi[axis] - lo[axis]) / 2;
    for (let j = 0; j < nodes.length; j++) {
      t[axis] = lo[axis] + half * (1 + nodes[j]);
      const weight = outerWeight * half * weights[j];
      if (axis + 1 < t.length) sweep(axis + 1, weight);
      else {
        const term = weight * cube.at(t);
        sum.add(term);
        sums.magnitude += Math.abs(term);
        sums.rounding += Math.abs(term) * (2 * ROUNDING + 4 * cube.noise);
      }
    }
  };
  sweep(0, 1);
  sums.value = sum.value;
  return sums;
}
