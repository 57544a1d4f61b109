import * as gradient from "@lemniscate/elliptic/gradient";
import { decades, type Draw, integers, uniform } from "./inputs";

export interface Workload {
  /** Named as in the fixtures, and with their order of arguments. */
  fn: string;
  /** The inputs, in words. */
  inputs: string;
  draws: Draw[];
  /** The name of the last argument, if it is a modulus. */
  form?: "k" | "m";
  /** The values, or the whole rules, in one timed pass. */
  count: number;
  /** The values in one call of a batch function. */
  size: number;
  batchOnly?: boolean;
}

/** Too many for a branch predictor to learn, and few enough for the processor's cache. */
const COUNT = 50_000;

/** For work that takes about a microsecond a value in some library. */
const FEWER = 10_000;

function plain(fn: string, inputs: string, draws: Draw[], count = COUNT): Workload {
  return { fn, inputs, draws, count, size: count };
}

const withM = (...row: Parameters<typeof plain>): Workload => ({ ...plain(...row), form: "m" });
const withK = (...row: Parameters<typeof plain>): Workload => ({ ...plain(...row), form: "k" });

function polynomial(family: string, n: number, inputs: string, ...draws: Draw[]): Workload {
  return plain(`${family}.evaluate`, `n = ${n}${inputs && `, ${inputs}`}`, [n, ...draws], n > 100 ? FEWER : COUNT);
}

const UNIT = uniform(0, 1);

/** Every call has an n and parameters of its own, so that repeating the rule of the call before gains nothing. */
export const RULES: Record<string, { inputs: string; parameters: Draw[] }> = {
  gaussLegendre: { inputs: "", parameters: [] },
  gaussHermite: { inputs: "", parameters: [] },
  gaussLaguerre: { inputs: ", 0 < α < 1", parameters: [UNIT] },
  gaussJacobi: { inputs: ", 0 < α, β < 1", parameters: [UNIT, UNIT] },
};

export function rules(name: string, least: number, most: number, count: number): Workload {
  const { inputs, parameters } = RULES[name];
  return plain(name, `n = ${least} to ${most}${inputs}`, [integers(least, most), ...parameters], count);
}

/** The same work in calls of `size` values. A pass is never shorter than usual, so small calls see fresh inputs. */
export const inBatches = (workload: Workload, size: number): Workload => ({
  ...workload,
  size,
  count: Math.max(size, COUNT),
  batchOnly: true,
});

export const nameOf = ({ fn }: Workload): string => fn.split(".")[0];

const NEAR_ONE = decades(-12, -2, -1, 1);
const BELOW = decades(0, 6, -1);
const PHI = uniform(0, Math.PI / 2);
const N = uniform(0, 0.9);
const U = uniform(0, 10);
const X = uniform(0.01, 1.01);
const MINUS_X = uniform(-1.01, -0.01);
const TURNS = uniform(-100, 100);
const WIDE = decades(-6, 6);
const T = uniform(-1, 1);

const K = withM("ellipticK", "0 < m < 1", [UNIT]);
const F = withM("ellipticF", "0 < φ < π/2, 0 < m < 1", [PHI, UNIT]);
const JACOBI = withM("jacobiElliptic.sn", "0 < u < 10, 0 < m < 1", [U, UNIT], FEWER);
const LEGENDRE = polynomial("legendre", 100, "", T);

const complete = (fn: string): Workload[] => [
  withM(fn, "0 < m < 1", [UNIT]),
  withK(fn, "0 < k < 1", [UNIT]),
  withM(fn, "m near 1", [NEAR_ONE]),
  withM(fn, "m < −1", [BELOW]),
];

const incomplete = (fn: string): Workload[] => [
  withM(fn, "0 < φ < π/2, 0 < m < 1", [PHI, UNIT], FEWER),
  withK(fn, "−100 < φ < 100, fixed k = 0.8", [TURNS, 0.8], FEWER),
  withM(fn, "m near 1", [PHI, NEAR_ONE], FEWER),
  withM(fn, "m < −1", [PHI, BELOW], FEWER),
  withM(fn, "0 < φ < 0.5, 1 < m < 4", [uniform(0, 0.5), uniform(1, 4)], FEWER),
];

const moderate = (fn: string, arity: number): Workload => plain(fn, "0.01 to 1.01", Array(arity).fill(X), FEWER);

const RATE = uniform(0.5, 2);
const RATIO = uniform(0.1, 0.9);
const ORBIT = [uniform(0, 0.9), uniform(0.1, 3)];

const POLAR = uniform(0, Math.PI);
const AZIMUTH = uniform(-Math.PI, Math.PI);

const harmonicSet = (lMax: number, count: number): Workload =>
  plain("realSphericalHarmonics", `the whole set to l = ${lMax}`, [lMax, T, T, T], count);

/** Each group has a mean of its own. */
export const GROUPS: Record<string, Workload[]> = {
  "Elliptic functions": [
    ...complete("ellipticK"),
    ...complete("ellipticE"),
    withK("ellipticD", "0 < k < 1", [UNIT], FEWER),
    withM("ellipticPi", "0 < n < 0.9, 0 < m < 1", [N, UNIT], FEWER),
    withK("ellipticPi", "−1000 < n < −0.1, 0 < k < 1", [decades(-1, 3, -1), UNIT], FEWER),
    withM("ellipticPi", "m near 1", [N, NEAR_ONE], FEWER),
    plain("cel", "0.01 < p < 1.01, the rest 0 to 1", [UNIT, X, UNIT, UNIT], FEWER),
    moderate("agm", 2),
    withM("nome", "0 < m < 1", [UNIT]),
    ...incomplete("ellipticF"),
    ...incomplete("ellipticEInc"),
    withK("ellipticDInc", "0 < φ < π/2, 0 < k < 1", [PHI, UNIT], FEWER),
    withM("ellipticPiInc", "0 < n < 0.9, 0 < φ < π/2, 0 < m < 1", [N, PHI, UNIT], FEWER),
    withM("jacobiZeta", "0 < φ < π/2, 0 < m < 1", [PHI, UNIT], FEWER),
    withM("heumanLambda", "0 < φ < π/2, 0 < m < 1", [PHI, UNIT], FEWER),
    JACOBI,
    withM("jacobiElliptic.sn", "0 < u < 100, fixed m = 0.5", [uniform(0, 100), 0.5], FEWER),
    withM("jacobiElliptic.sn", "m near 1", [U, NEAR_ONE], FEWER),
    withM("inverseSn", "−1 < x < 1, 0 < m < 1", [T, UNIT], FEWER),
    moderate("carlsonRF", 3),
    plain("carlsonRF", "1e−6 to 1e6", [WIDE, WIDE, WIDE], FEWER),
    moderate("carlsonRD", 3),
    moderate("carlsonRG", 3),
    moderate("carlsonRJ", 4),
    plain("carlsonRJ", "principal value", [X, X, X, MINUS_X], FEWER),
    moderate("carlsonRC", 2),
    plain("carlsonRC", "principal value", [X, MINUS_X], FEWER),
    plain("theta1", "0 < z < π/2, 0 < q < 0.9", [PHI, N], FEWER),
    plain("theta3", "0 < z < π/2, 0 < q < 0.9", [PHI, N], FEWER),
    moderate("ellipsePerimeter", 2),
    plain("ellipseArcLength", "axes 0.01 to 1.01, within a turn", [X, X, uniform(0, 3), uniform(3, 6)], FEWER),
    plain("ellipseAngleAtLength", "fixed axes 5 and 3, within a turn", [5, 3, uniform(0, 25)], FEWER),
  ],
  Polynomials: [
    ...[5, 20, 100, 1000].map((n) => polynomial("legendre", n, "", T)),
    plain("legendre.evaluate", "n = 0 to 30", [integers(0, 30), T]),
    plain("legendre.derivative", "n = 20, derivative", [20, T]),
    ...[10, 100].map((n) => polynomial("chebyshevT", n, "", T)),
    polynomial("hermite", 10, "−5 < x < 5", uniform(-5, 5)),
    polynomial("hermite", 100, "−14 < x < 14", uniform(-14, 14)),
    polynomial("laguerre", 10, "0 < x < 40", uniform(0, 40)),
    polynomial("laguerre", 100, "0 < x < 400", uniform(0, 400)),
    polynomial("gegenbauer", 20, "λ = 1.7", T, 1.7),
    polynomial("jacobi", 20, "α = 0.3, β = 1.7", T, 0.3, 1.7),
  ],
  "A new family for each value": [
    polynomial("generalizedLaguerre", 8, "0 < x < 30, α = 1 to 9", uniform(0, 30), integers(1, 9)),
    polynomial("jacobi", 10, "0 < α, β < 1", T, UNIT, UNIT),
  ].map((workload) => ({ ...workload, count: FEWER, size: FEWER })),
  Harmonics: [
    harmonicSet(2, FEWER),
    harmonicSet(8, FEWER),
    harmonicSet(100, 200),
    harmonicSet(500, 8),
    ...[8, 100].map((l) => plain("associatedLegendre", `l = ${l}, 0 ≤ m ≤ l`, [l, integers(0, l), T], FEWER)),
    ...[8, 100, 2000].map((l) =>
      plain("sphericalHarmonic", `l = ${l}, 0 ≤ m ≤ l`, [l, integers(0, l), POLAR, AZIMUTH], l > 100 ? 500 : FEWER),
    ),
    ...[8, 100].map((n) => plain("zernike", `n = ${n}, m = 2`, [n, 2, UNIT, AZIMUTH], FEWER)),
  ],
  "Gauss rules": Object.keys(RULES).flatMap((name) => [
    rules(name, 2, 8, 1000),
    rules(name, 15, 25, 200),
    rules(name, 900, 1100, 2),
  ]),
  Solvers: [
    plain("integrate.smooth", "exp(ax) on [0, 1]", [RATE], 500),
    plain("integrate.peak", "1/(a + x²) on [−1, 1]", [decades(-3, -1)], 500),
    plain("integrate.singular", "exp(ax)/√x on [0, 1]", [RATE], 500),
    plain("integrate.infinite", "exp(−ax²) on the line", [RATE], 500),
    plain("findRoot.kepler", "x − e sin x = M", ORBIT, 500),
    plain("newton.kepler", "x − e sin x = M", ORBIT, 500),
  ],
  Sums: [
    plain("sumSeries.geometric", "Σ xʲ, 0.1 < x < 0.9", [RATIO], 500),
    plain("powerSeries.logarithm", "Σ xʲ/(j + 1), 0.1 < x < 0.9", [RATIO], 500),
    plain("powerSeries.carried", "the same, and the loop carries xʲ", [RATIO], 500),
    plain("sumSeries.basel", "Σ a/j²", [RATE], 10),
  ],
  "Batches of 10": [K, F, JACOBI, LEGENDRE].map((workload) => inBatches(workload, 10)),
};

/** The batches that are timed at every size. */
export const GROWING: Record<string, Workload> = {
  ellipticK: K,
  ellipticF: F,
  "legendre, n = 100": LEGENDRE,
};

/** The batches whose memory is measured. */
export const LARGE: Workload[] = [K, F, JACOBI, LEGENDRE];

/** The rows above that have derivatives, and the regimes in which those take a path of their own. */
export const GRADIENTS: Workload[] = [
  ...GROUPS["Elliptic functions"].filter((workload) => nameOf(workload) in gradient),
  withM("ellipticPi", "1 < n < 10, 0 < m < 1", [uniform(1.01, 10), UNIT], FEWER),
  withM("ellipticPiInc", "−20 < n < 0.9, −100 < φ < 100", [uniform(-20, 0.9), TURNS, UNIT], FEWER),
  withM("ellipticPiInc", "1 < n < 10, 0 < φ < π/2", [uniform(1.01, 10), PHI, UNIT], FEWER),
  withM("jacobiElliptic.sn", "1 < m < 4", [U, uniform(1, 4)], FEWER),
  plain("carlsonRJ", "1e−6 to 1e6", [WIDE, WIDE, WIDE, WIDE], FEWER),
].sort((a, b) => a.fn.localeCompare(b.fn, "en"));
