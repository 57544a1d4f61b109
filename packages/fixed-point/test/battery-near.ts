// Problems with one guess, for the tests and the benchmark.
import { newtonProblems } from "./battery-newton";

export interface GuessProblem {
  name: string;
  f: (x: number) => number;
  start: number;
  /** The nearest root, or undefined where there is none. */
  root?: number;
  /** Roots that are as near, for all practical purposes. */
  others?: number[];
}

const { abs, asin, cos, E, exp, floor, log, PI, sign, sin, sqrt, tan, tanh } = Math;

// prettier-ignore
const rows: [name: string, f: GuessProblem["f"], start: number, root?: number][] = [
  ["line", (x) => 3 * x - 6e6, 0, 2e6],
  ["root at 1e300", (x) => x - 1e300, 0, 1e300],
  ["root at 1e-300", (x) => x - 1e-300, 0, 1e-300],
  ["logarithm of 1e-200", (x) => log(x / 1e-200), 1, 1e-200],
  ["logarithm of 1e200", (x) => log(x / 1e200), 1, 1e200],
  ["sine far out", sin, 1000, 318 * PI],
  ["cosine from a crest", cos, 1000 * PI + 0.01, 1000.5 * PI],
  ["tangent beside a pole", tan, 1.6, PI],
  ["root behind a pole", (x) => 1 / x - 2, -1, 0.5],
  ["root and pole in a pair", (x) => 1 / (x - 3.3) - 8, 0, 3.425],
  ["guess at a pole", (x) => 1 / x - 2, 0, 0.5],
  ["guess outside the domain", (x) => log(x) - 1, -5, E],
  ["small domain far off", (x) => asin(x) - 0.5, 1e6, sin(0.5)],
  ["root close to an edge", (x) => sqrt(x - 1) - 2 ** -20, 7, 1 + 2 ** -40],
  ["root across a gap", (x) => sqrt(x * x - 1) + x / 2 - 2 - (x < 0 ? 1e3 * abs(x) : 0), -2, (2 * sqrt(19) - 4) / 3],
  ["close pair", (x) => (x - 5) * (x - 5.000001), 0, 5],
  ["tiny pair", (x) => (x * 1e200 - 1) * (x * 1e200 - 2), 0, 1e-200],
  ["pair from a tiny guess", (x) => (x - 1) * (x - 2), 1e-300, 1],
  ["pair from a huge guess", (x) => (x - 1) * (x - 2), 1e9, 2],
  ["bell", (x) => exp(-((x - 10) ** 2)) - 0.5, 0, 10 - sqrt(log(2))],
  ["root behind a jump", (x) => (x < 1 ? -1 : 5 - x), 0, 5],
  ["guess within rounding of the root", (x) => exp(x) - 1, 1e-20, 0],
  ["jump", (x) => x + sign(x - 1) / 2 + (x === 1 ? 0.5 : 0) - 1, 0],
  ["staircase", (x) => floor(x) - 0.5, 3],
  ["pole", (x) => 1 / (x - 1), 0],
  ["waves above 0", (x) => sin(x) + 2, 0],
  ["saturation", (x) => tanh(x) - 1, 0],
  ["saturation, then NaN", (x) => exp(x) / (1 + exp(x)) - 1, 300],
  ["overflow to 0", (x) => 1 / (1 + x * x), 1],
  ["NaN everywhere", () => NaN, 1],
];

export const guessProblems: Record<string, GuessProblem[]> = {
  "Those of Newton's method": newtonProblems.filter(({ name }) => !/^(derivative|nearest)/.test(name)),
  "Several roots": [
    { name: "three roots from afar", f: (x) => (x - 1) * (x - 2) * (x - 3), start: 1e6, root: 3, others: [1, 2] },
  ],
  "Poles, edges and scales": rows.map(([name, f, start, root]) => ({ name, f, start, root })),
};
