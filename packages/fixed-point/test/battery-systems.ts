// Square systems, for the tests and the benchmark.

export interface SystemProblem {
  name: string;
  f: (x: number[]) => number[];
  start: number[];
  /** Whether there is a root. */
  solvable: boolean;
  /** The root, where it is the only one and has a closed form. */
  root?: number[];
}

type F = SystemProblem["f"];
const { abs, atan, atan2, cos, exp, hypot, log, PI, sin, sqrt, SQRT2, tanh } = Math;
const range = (n: number, entry: (i: number) => number): number[] => Array.from({ length: n }, (_, i) => entry(i));
const sum = (terms: number[]): number => terms.reduce((total, term) => total + term, 0);

const wood: F = ([a, b, c, d]) => [
  -200 * a * (b - a * a) - (1 - a),
  200 * (b - a * a) + 20.2 * (b - 1) + 19.8 * (d - 1),
  -180 * c * (d - c * c) - (1 - c),
  180 * (d - c * c) + 20.2 * (d - 1) + 19.8 * (b - 1),
];

const helix: F = ([x, y, z]) => {
  const turns = atan2(y, x) / (2 * PI);
  return [10 * (z - 10 * (turns < -0.25 ? turns + 1 : turns)), 10 * (hypot(x, y) - 1), z];
};

/** The gradient of half of Watson's sum of squares. */
const watson: F = (x) => {
  const gradient = x.map(() => 0);
  for (let i = 1; i <= 29; i++) {
    const t = i / 29;
    const value = sum(x.map((c, j) => c * t ** j));
    const residual = sum(x.map((c, j) => j * c * t ** (j - 1))) - value * value - 1;
    x.forEach((_, j) => (gradient[j] += residual * t ** (j - 1) * (j - 2 * t * value)));
  }
  const last = x[1] - x[0] ** 2 - 1;
  gradient[0] += x[0] * (1 - 2 * last);
  gradient[1] += last;
  return gradient;
};

const chebyquad: F = (x) => {
  const means = x.map(() => 0);
  for (const t of x.map((node) => 2 * node - 1)) {
    for (let i = 0, before = 1, value = t; i < x.length; i++) {
      means[i] += value / x.length;
      [before, value] = [value, 2 * t * value - before];
    }
  }
  return means.map((mean, i) => (i % 2 ? mean + 1 / ((i + 1) ** 2 - 1) : mean));
};

const brown: F = (x) => x.map((c, i) => (i < x.length - 1 ? c + sum(x) - x.length : x.reduce((p, q) => p * q)) - 1);
const node = (i: number, n: number): number => (i + 1) / (n + 1);
const cube = (x: number[], i: number): number => (x[i] + node(i, x.length) + 1) ** 3;
export const boundary: F = (x) =>
  x.map((c, i) => 2 * c - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) + cube(x, i) / (2 * (x.length + 1) ** 2));
const integral: F = (x) => {
  const n = x.length;
  const kernel = (i: number, j: number): number => node(Math.min(i, j), n) * (1 - node(Math.max(i, j), n));
  return x.map((c, i) => c + sum(range(n, (j) => kernel(i, j) * cube(x, j))) / (2 * (n + 1)));
};
const trigonometric: F = (x) => x.map((c, i) => x.length - sum(x.map(cos)) + (i + 1) * (1 - cos(c)) - sin(c));
const variable: F = (x) => {
  const s = sum(x.map((c, j) => (j + 1) * (c - 1)));
  return x.map((c, i) => c - 1 + (i + 1) * s * (1 + 2 * s * s));
};
export const tridiagonal: F = (x) => x.map((c, i) => (3 - 2 * c) * c - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0) + 1);
const banded: F = (x) =>
  x.map(
    (c, i) => c * (2 + 5 * c * c) + 1 - sum(x.map((d, j) => (j !== i && j >= i - 5 && j <= i + 1 ? d * (1 + d) : 0))),
  );
const arch = (n: number): number[] => range(n, (i) => node(i, n) * (node(i, n) - 1));

type Row = [name: string, f: F, start: number[], root?: number[]];

// These are from Moré, Garbow and Hillstrom, ACM Trans. Math. Software 7 (1981).
// prettier-ignore
const published: Row[] = [
  ["Rosenbrock", ([x, y]) => [1 - x, 10 * (y - x * x)], [-1.2, 1], [1, 1]],
  ["Powell singular", ([a, b, c, d]) => [a + 10 * b, sqrt(5) * (c - d), (b - 2 * c) ** 2, sqrt(10) * (a - d) ** 2], [3, -1, 0, 1], [0, 0, 0, 0]],
  ["Powell badly scaled", ([x, y]) => [1e4 * x * y - 1, exp(-x) + exp(-y) - 1.0001], [0, 1]],
  ["Wood", wood, [-3, -1, -3, -1]],
  ["helical valley", helix, [-1, 0, 0], [1, 0, 0]],
  ...[6, 9].map((n): Row => [`Watson ${n}`, watson, range(n, () => 0)]),
  ...[5, 6, 7, 8, 9].map((n): Row => [`Chebyquad ${n}`, chebyquad, range(n, (i) => node(i, n))]),
  ...[10, 30, 40].map((n): Row => [`Brown almost linear ${n}`, brown, range(n, () => 0.5)]),
  ["boundary value", boundary, arch(10)],
  ...[1, 10].map((n): Row => [`integral equation ${n}`, integral, arch(n)]),
  ["trigonometric", trigonometric, range(10, () => 0.1)],
  ["variably dimensioned", variable, range(10, (i) => 1 - (i + 1) / 10), range(10, () => 1)],
  ["Broyden tridiagonal", tridiagonal, range(10, () => -1)],
  ["Broyden banded", banded, range(10, () => -1)],
];

// prettier-ignore
const hostile: Row[] = [
  ["Freudenstein and Roth", ([x, y]) => [x - 13 + ((5 - y) * y - 2) * y, x - 29 + ((y + 1) * y - 14) * y], [0.5, -2], [5, 4]],
  ["zero Jacobian at the start", ([x, y]) => [x ** 3 - 8, y ** 3 + 27], [0, 0], [2, -3]],
  ["singular at the start", ([x, y]) => [x + y - 2, (x - y) ** 3 - 8], [1, 1], [2, 0]],
  ["double root", ([x, y]) => [(x - 0.3) ** 2, y - x], [2, 1], [0.3, 0.3]],
  ["triple root", ([x, y]) => [(x - 0.3) ** 3 + (y - 2), y - 2], [2, 1], [0.3, 2]],
  ["roots of two orders", ([x, y]) => [(x - 0.3) ** 2, (y - 0.7) ** 4], [2, 1], [0.3, 0.7]],
  ["line that touches a circle", ([x, y]) => [x * x + y * y - 2, x + y - 2], [3, 0.5], [1, 1]],
  ["circles that touch", ([x, y]) => [x * x + y * y - 1, (x - 2) ** 2 + y * y - 1], [3, 2], [1, 0]],
  ["curved valley", ([x, y]) => [y - x * x, y - x * x + (x - 1) ** 4], [2, 1], [1, 1]],
  ["step out of the domain", ([x, y]) => [log(x) - 1, sqrt(y) - 0.125], [50, 50], [Math.E, 1 / 64]],
  ["root on the edge of the domain", ([x, y]) => [sqrt(x), y - 1 - x], [2, 2], [0, 1]],
  ["saturation", ([x, y]) => [atan(x - 1), tanh(y + x)], [30, 10], [1, -1]],
  ["mixed units", ([x, y]) => [1e-100 * ((x * 1e80) ** 3 - 8), 1e100 * (y / 1e120 - x * 1e80)], [0, 0], [2e-80, 2e120]],
  ["tiny root", ([x, y]) => [x - 1e-200, y - 3 * x], [1, 1], [1e-200, 3e-200]],
  ["hidden constant", ([x, y]) => [exp(x) - 1 - 1e-10, y - x], [1, 1], [Math.log1p(1e-10), Math.log1p(1e-10)]],
  ["hidden constant, from 0", ([x, y]) => [exp(x) - 1 + y - 6e-9, y - 3e-9], [0, 0], [Math.log1p(3e-9), 3e-9]],
  ["cube multiplied out", ([x, y]) => [x ** 3 - 4.125 * x * x + 5.671875 * x - 1.375 ** 3, y - x], [5.95, 2], [1.375, 1.375]],
  ["kink", ([x, y]) => [2 * (x - 1) + abs(x - 1), y - x], [3, 0], [1, 1]],
  ["single precision", ([x, y]) => [Math.fround(x ** 3) - 2 * SQRT2, Math.fround(y) - x], [1, 1], [SQRT2, SQRT2]],
];

// prettier-ignore
const rootless: Row[] = [
  ["minimum", ([x, y]) => [x * x + 1, y], [1, 1]],
  ["near miss", ([x, y]) => [(x - 1) ** 2 + 1e-20, y - x], [2, 1]],
  ["sharp near miss", ([x, y]) => [abs(x - 1) + 1e-12, y - x], [2, 1]],
  ["circles apart", ([x, y]) => [x * x + y * y - 1, (x - 2.000001) ** 2 + y * y - 1], [3, 2]],
  ["parallel lines", ([x, y]) => [x + y - 1, x + y - 2], [0, 0]],
  ["fading exponential", ([x, y]) => [exp(-x), y - 1], [0, 0]],
  ["fading under a constant", ([x, y]) => [exp(-x) + y - 1, y - 1], [0, 0]],
  ["fading in a valley", ([x, y]) => [y - x * x, exp(-x) + y - x * x], [1, 2]],
  ["asymptote", ([x, y]) => [x * y - 1, y], [1, 1]],
  ["jump", ([x, y]) => [x - 1 + (x < 1 ? -0.01 : 0.01), y - x], [3, 1]],
  ["waves far out", ([x, y]) => [cos(x) + 1.001 + y * y, y - sin(x) / 10], [3e11, 0.5]],
  ["waves as short as a difference step", ([x, y]) => [cos(x) + 1.001 + y * y, y - sin(x) / 10], [16305304.03, 0.194]],
  ["pole", ([x, y]) => [1 / (x - 1), y], [3, 1]],
];

const problem = ([name, f, start, root]: Row): SystemProblem => ({ name, f, start, root, solvable: true });

/** A start of 0 cannot be scaled, so the factor itself is then the start. Chebyquad has no root in 8 dimensions. */
const scaled = (factor: number): SystemProblem[] =>
  published.map(([name, f, start, root]) => ({
    name: `${name} ×${factor}`,
    f,
    root,
    start: start.map((x) => (factor > 1 && start.every((entry) => entry === 0) ? factor : factor * x)),
    solvable: name !== "Chebyquad 8",
  }));

export const systemProblems: Record<string, SystemProblem[]> = {
  "Moré, Garbow and Hillstrom": scaled(1),
  "The same from 10 times the start": scaled(10),
  "The same from 100 times the start": scaled(100),
  Hostile: hostile.map(problem),
  "No root": rootless.map((row) => ({ ...problem(row), solvable: false })),
};
