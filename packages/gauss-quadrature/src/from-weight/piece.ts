// A part of the range, with point masses that stand for the weight on it.
import { ulp } from "@lemniscate/core";
import { gaussLegendre } from "../rules/legendre";
import type { Weight } from "./weight";

const ORDER = 20;

/** Under this many doubles, the nodes of a rule would crowd one another once rounded. */
export const FEWEST_ULPS = 2 ** 12;

/** A place, the weight there, and the square root of its mass: the mass itself could underflow. */
export interface Atom {
  x: number;
  weight: number;
  root: number;
}

export interface Piece {
  atoms: Atom[];
  /** Masses that it may have missed. */
  doubts: Atom[];
  /** The relative error of its masses if the weight function rounds its argument. */
  noise: number;
  /** Its two parts, unless it is too narrow. */
  divide(): Piece[] | undefined;
}

/** The values at t of the Lagrange polynomials on some places. */
function lagrange(places: number[]): (t: number) => number[] {
  const product = (t: number, j: number): number => {
    let result = 1;
    for (let k = 0; k < places.length; k++) if (k !== j) result *= t - places[k];
    return result;
  };
  const scales = places.map(product);
  return (t) => scales.map((scale, j) => product(t, j) / scale);
}

/** A Gauss-Legendre panel. `seen` is an earlier sample, which it has to account for if it lies inside. */
export function panel(weight: Weight, lo: number, hi: number, seen?: Atom): Piece {
  const { nodes, weights } = gaussLegendre(ORDER);
  const half = (hi - lo) / 2;
  const step = ulp(Math.max(-lo, hi));
  const toUnit = (x: number): number => (x - lo - (hi - x)) / (hi - lo);
  const xs = Array.from(nodes, (t) => (t < 0 ? lo + half * (1 + t) : hi - half * (1 - t)));
  const values = xs.map((x) => weight.at(x));
  const roomy = hi - lo >= FEWEST_ULPS * step;
  const basis = lagrange(roomy ? xs.map(toUnit) : Array.from(nodes));
  let shares = Array.from(weights);
  if (roomy && half < 2 ** 48 * step && values.some((value) => value > 0)) {
    // Far from 0 the nodes are visibly rounded, so take the interpolatory rule on the places where they really are.
    shares = shares.map(() => 0);
    nodes.forEach((t, i) => basis(t).forEach((value, j) => (shares[j] += weights[i] * value)));
  }
  const atom = (x: number, value: number, share: number): Atom => ({
    x,
    weight: value,
    root: Math.sqrt(value) * Math.sqrt(half * share),
  });
  const atoms = xs.map((x, j) => atom(x, values[j], shares[j]));

  // A jump or kink beyond the outermost node shows only at the end. The gap there is under 1% of the half width.
  const checks = [lo + step, hi - step].map((x) => ({ x, weight: weight.at(x), root: 0 }));
  if (seen && seen.x > lo && seen.x < hi) checks.push(seen);
  const doubts = checks.map(({ x, weight: value }) => {
    const fitted = basis(toUnit(x)).reduce((sum, factor, j) => sum + factor * values[j], 0);
    return atom(x, Math.abs(value - fitted) || 0, 0.01);
  });
  const heaviest = [...atoms, ...checks].reduce((p, q) => (q.weight > p.weight ? q : p));
  const mean = values.reduce((sum, value, j) => sum + (value * weights[j]) / 2, 0);
  const noise =
    mean > 0
      ? ((Math.max(...values) - Math.min(...values)) / mean) * (step / half) + (64 * Number.MIN_VALUE) / mean
      : 0;
  const divide = (): Piece[] | undefined =>
    half < 4 * step ? undefined : [panel(weight, lo, lo + half, heaviest), panel(weight, lo + half, hi, heaviest)];
  return { atoms, doubts, noise, divide };
}
