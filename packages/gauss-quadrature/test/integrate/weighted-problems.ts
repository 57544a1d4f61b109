// Integrals with a weight, and of vectors, with known values. The tests and the batteries share them.
import rows from "./weighted-values.json";

const { abs, cos, exp, log, sin, sqrt, PI } = Math;

const functions: Record<string, (x: number) => number> = {
  "1": () => 1,
  "1+1/x": (x) => 1 + 1 / x,
  "exp(x)": exp,
  "exp(-x)": (x) => exp(-x),
  "1/x": (x) => 1 / x,
  "1/x for x<5000": (x) => (x < 5000 ? 1 / x : 0),
  "1/sqrt(x)": (x) => 1 / sqrt(x),
  "x^-0.1": (x) => x ** -0.1,
  "x^-0.9": (x) => x ** -0.9,
  "x^-1.5": (x) => x ** -1.5,
  "sqrt(x)": sqrt,
  "log(x)": log,
  "1/sqrt(1-x^2)": (x) => 1 / sqrt((1 - x) * (1 + x)),
  "x<0.3": (x) => (x < 0.3 ? 1 : 0),
  "|x-0.3|": (x) => abs(x - 0.3),
  "exp(-x/64)/sqrt(x)": (x) => exp(-x / 64) / sqrt(x),
  "1/(1+x^2)": (x) => 1 / (1 + x * x),
  "x/(1+x^2)": (x) => x / (1 + x * x),
  "exp(-(x-50)^2)": (x) => exp(-((x - 50) ** 2)),
  "exp(-x)sin(x)": (x) => exp(-x) * sin(x),
  "sin(x)/x": (x) => sin(x) / x,
  "1/(5x^3+6)": (x) => 1 / (5 * x ** 3 + 6),
};

export interface WeightedProblem {
  group: string;
  name: string;
  f: (x: number) => number;
  a: number;
  b: number;
  kind: "cos" | "sin" | "pole";
  parameter: number;
  /** NaN if the integral does not exist. */
  exact: number;
}

type Row = [string, string, string, string, WeightedProblem["kind"], number, number | null];

export const weightedProblems: WeightedProblem[] = (rows as Row[]).map(([group, f, a, b, kind, parameter, exact]) => ({
  group,
  name: `${f} from ${Number(a)} to ${Number(b)}, ${kind} ${parameter}`,
  f: functions[f],
  a: Number(a),
  b: Number(b),
  kind,
  parameter,
  exact: exact ?? NaN,
}));

export const weightOf = ({ kind, parameter }: WeightedProblem): { cos: number } | { sin: number } | { pole: number } =>
  kind === "cos" ? { cos: parameter } : kind === "sin" ? { sin: parameter } : { pole: parameter };

export interface VectorProblem {
  name: string;
  f: (x: number) => number[];
  a: number;
  b: number;
  /** With NaN for a component that has no integral. */
  exact: number[];
}

/** The vector of the first `count` members of a family of integrands. */
function family(
  name: string,
  count: number,
  member: (x: number, k: number) => number,
  [a, b]: [number, number],
  integral: (k: number) => number,
): VectorProblem {
  const indices = Array.from({ length: count }, (_, k) => k);
  return { name, f: (x) => indices.map((k) => member(x, k)), a, b, exact: indices.map(integral) };
}

const peakArea = (k: number): number => 100 * (Math.atan(100 - 5 * k) + Math.atan(5 * k));

export const vectorProblems: VectorProblem[] = [
  family(
    "x^k",
    10,
    (x, k) => x ** k,
    [0, 2],
    (k) => 2 ** (k + 1) / (k + 1),
  ),
  family(
    "x^(k/4-0.75)",
    8,
    (x, k) => x ** (k / 4 - 0.75),
    [0, 1],
    (k) => 4 / (k + 1),
  ),
  family(
    "x^k log(x)",
    5,
    (x, k) => x ** k * log(x),
    [1, 0],
    (k) => 1 / (k + 1) ** 2,
  ),
  family(
    "cos((k+1)x)",
    100,
    (x, k) => cos((k + 1) * x),
    [0, 1],
    (k) => sin(k + 1) / (k + 1),
  ),
  family("20 peaks", 20, (x, k) => 1 / (1e-4 + (x - k / 20) ** 2), [0, 1], peakArea),
  family(
    "5 jumps",
    5,
    (x, k) => (x < (k + 1) / 7 ? 1 : 0),
    [0, 1],
    (k) => (k + 1) / 7,
  ),
  family(
    "exp(-(k+1)x)",
    30,
    (x, k) => exp(-(k + 1) * x),
    [0, Infinity],
    (k) => 1 / (k + 1),
  ),
  family(
    "1/(1+(k+1)^2x^2)",
    5,
    (x, k) => 1 / (1 + ((k + 1) * x) ** 2),
    [-Infinity, Infinity],
    (k) => PI / (k + 1),
  ),
  family(
    "exp(-(x-k)^2)",
    20,
    (x, k) => exp(-((x - k) ** 2)),
    [-Infinity, Infinity],
    () => sqrt(PI),
  ),
  family(
    "x^(-1.125-k)",
    3,
    (x, k) => x ** (-1.125 - k),
    [1, Infinity],
    (k) => 1 / (k + 0.125),
  ),
  family(
    "sin((k+1)x)/x",
    2,
    (x, k) => sin((k + 1) * x) / x,
    [0, Infinity],
    () => PI / 2,
  ),
  family(
    "10^(100k-100) sqrt(x)",
    3,
    (x, k) => 10 ** (100 * k - 100) * sqrt(x),
    [0, 1],
    (k) => 10 ** (100 * k - 100) / 1.5,
  ),
  { name: "0 and exp(-x)", f: (x) => [0, exp(-x)], a: 0, b: Infinity, exact: [0, 1] },
  { name: "noise and x", f: (x) => [sin(x) ** 2 + cos(x) ** 2 - 1, x], a: 0, b: 1, exact: [0, 0.5] },
  { name: "exp(ix) over a period", f: (x) => [cos(x), sin(x)], a: 0, b: 2 * PI, exact: [0, 0] },
  { name: "0 and a far peak", f: (x) => [0, exp(-((x - 5000) ** 2))], a: 0, b: Infinity, exact: [0, sqrt(PI)] },
  { name: "1 and 1/x", f: (x) => [1, 1 / x], a: 0, b: 1, exact: [1, NaN] },
];
