// Integrals over regions, all with closed forms.
import type { Limit } from "../../src/region/region";

export interface RegionProblem {
  name: string;
  f: (x: Float64Array) => number;
  limits: [Limit, Limit][];
  /** The integral, or NaN if it diverges. */
  exact: number;
}

const { PI, E, abs, atan, cos, exp, expm1, hypot, log, max, sin, sqrt } = Math;
const problem = (name: string, f: RegionProblem["f"], limits: [Limit, Limit][], exact: number): RegionProblem => ({
  name,
  f,
  limits,
  exact,
});
export const cube = (d: number, a = 0, b = 1): [Limit, Limit][] => Array.from({ length: d }, () => [a, b]);

function sum(x: ArrayLike<number>, term: (t: number, i: number) => number = (t) => t): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += term(x[i], i);
  return total;
}
function product(x: ArrayLike<number>, factor: (t: number, i: number) => number): number {
  let total = 1;
  for (let i = 0; i < x.length; i++) total *= factor(x[i], i);
  return total;
}
const squares = (x: Float64Array) => sum(x, (t) => t * t);
const rim = (x: Float64Array) => sqrt(1 - squares(x));
const ball = (d: number): [Limit, Limit][] => cube(d).map(() => [(x) => -rim(x), rim]);
const simplex = (d: number): [Limit, Limit][] => cube(d).map(() => [0, (x) => 1 - sum(x)]);

/** ∫ exp(−t²) from 0 to z, by a series of positive terms. */
function gaussIntegral(z: number): number {
  if (z > 6) return sqrt(PI) / 2;
  let total = 0;
  for (let k = 0, term = z; term > 1e-18 * total; term *= (2 * z * z) / (2 * ++k + 1)) total += term;
  return total * exp(-z * z);
}

/** The trapezoidal rule in log t on ∫ e⁻ᵗ Π (1 − e^(−aᵢt)) / aᵢ dt / d!, since the closed form cancels. */
function cornerPeak(a: number[]): number {
  let total = 0;
  for (let s = -40; s < 5; s += 1 / 16)
    total += exp(s - exp(s)) * product(a, (c, i) => -expm1(-c * exp(s)) / c / (i + 1));
  return total / 16;
}

/** Genz's six families (1984) on the unit cube, with rates a and places u. The first four are smooth. */
export function genz(a: number[], u: number[]): RegionProblem[] {
  const d = a.length;
  const dot = (x: Float64Array) => sum(x, (t, i) => a[i] * t);
  const entry = (name: string, f: RegionProblem["f"], exact: number) => problem(`${name}, ${d}-D`, f, cube(d), exact);
  return [
    entry(
      "oscillatory",
      (x) => cos(2 * PI * u[0] + dot(x)),
      cos(2 * PI * u[0] + sum(a) / 2) * product(a, (c) => (2 * sin(c / 2)) / c),
    ),
    entry(
      "product peak",
      (x) => product(x, (t, i) => 1 / (1 / (a[i] * a[i]) + (t - u[i]) ** 2)),
      product(a, (c, i) => c * (atan(c * u[i]) + atan(c * (1 - u[i])))),
    ),
    entry("corner peak", (x) => (1 + dot(x)) ** -(d + 1), cornerPeak(a)),
    entry(
      "Gaussian",
      (x) => exp(-sum(x, (t, i) => (a[i] * (t - u[i])) ** 2)),
      product(a, (c, i) => (gaussIntegral(c * u[i]) + gaussIntegral(c * (1 - u[i]))) / c),
    ),
    entry(
      "kinked",
      (x) => exp(-sum(x, (t, i) => a[i] * abs(t - u[i]))),
      product(a, (c, i) => -(expm1(-c * u[i]) + expm1(-c * (1 - u[i]))) / c),
    ),
    entry(
      "discontinuous",
      (x) => (x[0] > u[0] || x[1] > u[1] ? 0 : exp(dot(x))),
      product(a, (c, i) => expm1(c * (i < 2 ? u[i] : 1)) / c),
    ),
  ];
}

const whole = (d: number) => cube(d, -Infinity, Infinity);
const orthant = (d: number) => cube(d, 0, Infinity);

export const regionProblems: Record<string, RegionProblem[]> = {
  Shapes: [
    problem("disc", () => 1, ball(2), PI),
    problem("r² in a ball", squares, ball(3), (4 * PI) / 5),
    problem("4-ball", () => 1, ball(4), PI ** 2 / 2),
    problem("hemisphere over a disc", rim, ball(2), (2 * PI) / 3),
    problem("xyz in a simplex", ([x, y, z]) => x * y * z, simplex(3), 1 / 720),
    problem("5-simplex", () => 1, simplex(5), 1 / 120),
    problem(
      "wedge",
      ([x, y]) => x + y,
      [
        [1, 2],
        [([x]) => x, ([x]) => 2 * x],
      ],
      35 / 6,
    ),
    problem(
      "limits that cross",
      () => 1,
      [
        [0, 3],
        [1, ([x]) => x],
      ],
      1.5,
    ),
    problem(
      "reversed",
      ([x, y]) => exp(x + y),
      [
        [1, 0],
        [0, 1],
      ],
      -((E - 1) ** 2),
    ),
    problem("odd", ([x, y]) => sin(x) * exp(y), cube(2, -1, 1), 0),
    problem("far from 0", ([x, y]) => cos(x - y), cube(2, 1e6, 1e6 + 1), 2 - 2 * cos(1)),
  ],
  "Infinite regions": [
    problem("bell in the plane", (x) => exp(-squares(x)), whole(2), PI),
    problem("bell in space", (x) => exp(-squares(x)), whole(3), PI ** 1.5),
    problem("bell at (30, −20)", ([x, y]) => exp(-((x - 30) ** 2) - (y + 20) ** 2), whole(2), PI),
    problem("wide bell", (x) => exp(-squares(x) / 1e8), whole(2), 1e8 * PI),
    problem("narrow bell", (x) => exp(-squares(x) * 1e8), whole(2), PI / 1e8),
    problem("negative quadrant", ([x, y]) => exp(x + 2 * y), cube(2, -Infinity, 0), 0.5),
    problem(
      "infinite wedge",
      ([, y]) => exp(-y),
      [
        [0, Infinity],
        [([x]) => x, Infinity],
      ],
      1,
    ),
    problem("(1 + r²)^−2", (x) => (1 + squares(x)) ** -2, whole(2), PI),
    problem("(1 + r²)^−1.5", (x) => (1 + squares(x)) ** -1.5, whole(2), 2 * PI),
    problem("e^−x / √x in a quadrant", ([x, y]) => exp(-x - y) / sqrt(x * y), orthant(2), PI),
    problem("NaN far out", ([x, y]) => exp(x - y) / (1 + exp(x)) ** 2, orthant(2), 0.5),
    problem("hydrogen", (x) => exp(-sqrt(squares(x))), whole(3), 8 * PI),
  ],
  Singularities: [
    problem("1/(1 − xy)", ([x, y]) => 1 / (1 - x * y), cube(2), PI ** 2 / 6),
    problem("1/(1 − xyz)", ([x, y, z]) => 1 / (1 - x * y * z), cube(3), 1.2020569031595942),
    problem("1/r at a corner", ([x, y]) => 1 / hypot(x, y), cube(2), 2 * Math.asinh(1)),
    problem("1/r at the centre", ([x, y]) => 1 / hypot(x, y), cube(2, -1, 1), 8 * Math.asinh(1)),
    problem("1/r at a corner, 3-D", (x) => 1 / sqrt(squares(x)), cube(3), 1.5 * log(2 + sqrt(3)) - PI / 4),
    problem("1/r on an edge", ([x, y, z]) => exp(z) / hypot(x, y), cube(3), 2 * Math.asinh(1) * (E - 1)),
    problem("1/√(xyz)", ([x, y, z]) => 1 / sqrt(x * y * z), cube(3), 8),
    problem("log x log y log z", (x) => product(x, log), cube(3), -1),
    problem("(xy)^−0.9", ([x, y]) => (x * y) ** -0.9, cube(2), 100),
    problem("(1 − x)^−0.75", ([x, y]) => y * (1 - x) ** -0.75, cube(2), 2),
    problem("singular rim", (x) => 1 / rim(x), ball(2), 2 * PI),
    problem("log|x − y|", ([x, y]) => log(abs(x - y)), cube(2), -1.5),
    problem(
      "1/√|x| inside",
      ([x, y]) => y / sqrt(abs(x)),
      [
        [-1, 1],
        [0, 1],
      ],
      2,
    ),
    // Its formula loses all digits within 1e-8 of four corners, which hold about that share of the integral.
    problem("Watson", ([x, y, z]) => 1 / (1 - cos(x) * cos(y) * cos(z)), cube(3, 0, PI), 1.3932039296856769 * PI ** 3),
  ],
  "Kinks, jumps and peaks": [
    problem("|x − y|", ([x, y]) => abs(x - y), cube(2), 1 / 3),
    problem("max(x, y, z)", ([x, y, z]) => max(x, y, z), cube(3), 0.75),
    problem("kink by a face", ([x, y]) => abs(x - 0.999) + y, cube(2), (0.999 ** 2 + 1e-6) / 2 + 0.5),
    problem("clipped corner", ([x, y]) => (x + y > 1.9 ? 2 : 1), cube(2), 1.005),
    problem("disc by a jump", (x) => (squares(x) < 1 ? 1 : 0), cube(2, -1, 1), PI),
    problem("raised disc", ([x, y]) => (hypot(x - 0.4, y - 0.57) < 0.3 ? 2 : 1), cube(2), 1 + 0.09 * PI),
    problem("narrow peak", ([x, y]) => exp(-1e5 * ((x - 0.3) ** 2 + (y - 0.62) ** 2)), cube(2), PI / 1e5),
    problem("peak on a plain", ([x, y]) => 1 + exp(-1e3 * ((x - 0.3) ** 2 + (y - 0.62) ** 2)), cube(2), 1 + PI / 1e3),
    problem(
      "slanted jump, 4-D",
      ([w, z, y, x]) => x * x + y * z - w ** 3 + sin(x) + (x - 0.2 * w - 0.5 - 0.25 * y > 0 ? 1 : 0),
      [
        [-0.15, 1],
        [0.13, 0.8],
        [-1, 1],
        [0, 1],
      ],
      1.34 * (1.15 * (1 / 3 + 1 - cos(1) + 0.5 - 0.085) - (1 - 0.15 ** 4) / 4),
    ),
  ],
  Divergent: [
    problem("1/r²", (x) => 1 / squares(x), cube(2), NaN),
    problem("1/x", ([x, y]) => y / x, cube(2), NaN),
    problem("1/(1 − y)", ([, y]) => 1 / (1 - y), cube(2), NaN),
    problem("1/(1 + r²)", (x) => 1 / (1 + squares(x)), whole(2), NaN),
    problem("1 in a quadrant", () => 1, orthant(2), NaN),
    problem("(x² − y²)/r⁴", ([x, y]) => (x * x - y * y) / (x * x + y * y) ** 2, cube(2), NaN),
  ],
};
