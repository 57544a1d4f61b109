// Everyday integrals at random scales, where waves are fast or slow and formulas cancel, overflow or underflow.
import { type Problem, problem } from "./battery-problem";
import type { Random } from "./families";

const { abs, cos, cosh, exp, floor, LN2, log, PI, sin, sqrt } = Math;

/** Γ(4/3) and Γ(5/4). */
const GAMMA = [0.8929795115692493, 0.906402477055477];

type Shape = [f: Problem["f"], a: number, b: number, exact: number];

/** A family that draws one of some shapes, at a scale s between two powers of 10. */
function scaled(lo: number, hi: number, shapes: (s: number, t: number) => Shape[]) {
  return (r: Random): Problem => {
    const [s, t] = [10 ** (lo + (hi - lo) * r()), r()];
    const all = shapes(s, t);
    const kind = floor(all.length * r());
    return problem(JSON.stringify({ kind, s, t }), ...all[kind]);
  };
}

export const scaledFamilies: Record<string, (r: Random) => Problem> = {
  "wave of any frequency": scaled(-12, 12, (s) => [
    [(x) => sin(s * x) / x, 0, Infinity, PI / 2],
    [(x) => sin(s * x) / x, -Infinity, Infinity, PI],
    [(x) => cos(s * x) / sqrt(x), 0, Infinity, sqrt(PI / (2 * s))],
    [(x) => (sin(s * x) / x) ** 2, 0, Infinity, (PI * s) / 2],
    [(x) => sin(s * x) ** 3 / x, 0, Infinity, PI / 4],
    [(x) => (1 - cos(s * x)) / (x * x), 0, Infinity, (PI * s) / 2],
    [(x) => (sin(s * x) * cos(0.3 * s * x)) / x, 0, Infinity, PI / 2],
    [(x) => exp(-0.01 * s * x) * sin(s * x), 0, Infinity, 1 / (1.0001 * s)],
  ]),
  "wave on a rational function": scaled(-6, 6, (s, t) => {
    const k = 10 ** (3 * t - 2.3);
    return [
      [(x) => cos((k * x) / s) / (s * s + x * x), 0, Infinity, (PI * exp(-k)) / (2 * s)],
      [(x) => (x * sin((k * x) / s)) / (s * s + x * x), 0, Infinity, (PI * exp(-k)) / 2],
      [(x) => sin((k * x) / s) / (x * (s * s + x * x)), 0, Infinity, (-PI * Math.expm1(-k)) / (2 * s * s)],
    ];
  }),
  "quickening wave": scaled(-4, 4, (s) => [
    [(x) => sin((s * x) ** 2), 0, Infinity, sqrt(PI / 8) / s],
    [(x) => cos((s * x) ** 3), 0, Infinity, (GAMMA[0] * cos(PI / 6)) / s],
    [(x) => sin((s * x) ** 3), 0, Infinity, GAMMA[0] / (2 * s)],
    [(x) => cos((s * x) ** 4), 0, Infinity, (GAMMA[1] * cos(PI / 8)) / s],
    [(x) => sin(sqrt(s * x)) / x, 0, Infinity, PI],
    [(x) => sin(s / x) / x, 0, Infinity, PI / 2],
  ]),
  "wave that never fades": scaled(-4, 4, (s, t) => [
    [(x) => sin(s * x), 0, Infinity, NaN],
    [(x) => (t + 1 / (s * x)) * sin(s * x), 0, Infinity, NaN],
    [(x) => x * sin(s * x * x), 0, Infinity, NaN],
    [(x) => x ** t * cos(s * x), 0, Infinity, NaN],
    [(x) => abs(sin(s * x)) / x, 0, Infinity, NaN],
    [(x) => sin(sqrt(s * x)) / sqrt(x), 0, Infinity, NaN],
  ]),
  "logarithm of a cancelling difference": scaled(-3, 3, (s) => [
    [(x) => log(1 - cos(s * x)), 0, (2 * PI) / s, (-2 * PI * LN2) / s],
    [(x) => log(1 - cos(s * x)), 0, PI / s, (-PI * LN2) / s],
    [(x) => log(1 + cos(s * x)), 0, (2 * PI) / s, (-2 * PI * LN2) / s],
    [(x) => log(1 - sin(s * x)), 0, (2 * PI) / s, (-2 * PI * LN2) / s],
    [(x) => log(2 - 2 * cos(s * x)) * cos(s * x), 0, (2 * PI) / s, (-2 * PI) / s],
    [(x) => log(1 - cos(s * x) ** 2), 0, PI / s, (-2 * PI * LN2) / s],
    [(x) => log(1 - cos(s * x)), -1 / s, (2 * PI - 1) / s, (-2 * PI * LN2) / s],
    [(x) => log(s * s - 2 * s * x + x * x), 0, 2 * s, 4 * s * (log(s) - 1)],
    [(x) => log(1 - exp(-s * x)), 0, Infinity, -(PI * PI) / (6 * s)],
  ]),
  "formula that overflows where it has faded": scaled(-20, 20, (s, t) => {
    const slope = (u: number) => exp(u) / (exp(u) + 1) ** 2;
    return [
      [(x) => x ** 3 / (exp(x / s) - 1), 0, Infinity, (PI * s) ** 4 / 15],
      [(x) => x ** -5 / (exp(s / x) - 1), 0, Infinity, (PI / s) ** 4 / 15],
      [(x) => (x ** 4 * exp(x / s)) / (exp(x / s) - 1) ** 2, 0, Infinity, (4 * PI ** 4 * s ** 5) / 15],
      [(x) => slope(x / s - 50 - 300 * t), 0, 2000 * s, s],
      [(x) => slope(x / s - 50 - 100 * t), 0, Infinity, s],
      [(x) => slope(x / s), -Infinity, Infinity, s],
      [(x) => cosh(x / s) / cosh((2 * x) / s), -1000 * s, 3000 * s, (PI * s) / sqrt(2)],
      [(x) => (x / s) ** 100 * exp(-x / s), 0, 5000 * s, 9.332621544394415e157 * s],
    ];
  }),
  "power at an end, slightly disturbed": scaled(-14, 0, (s, t) => {
    const p = 2.4 * t - 0.98;
    const [area, c] = [1 / (p + 1), (1e6 * t) % 1];
    return [
      [(x) => x ** p * (1 + s * x * x), 0, 1, area + s / (p + 3)],
      [(x) => x ** p * (1 + s * log(x)), 0, 1, area - s * area * area],
      [(x) => x ** p + s, 0, 1, area + s],
      [(x) => (1 - x) ** p + s, 0, 1, area + s],
      [(x) => x ** p * (x < s ? 2 : 1), 0, 1, area * (1 + s ** (p + 1))],
      [(x) => x ** p + s * abs(x - c), 0, 1, area + (s * (c * c + (1 - c) ** 2)) / 2],
      [(x) => x ** p * (x > c ? 1 + s : 1), 0, 1, area * (1 + s * (1 - c ** (p + 1)))],
      [(x) => x ** p * (1 + s * x ** (c / 2)), 0, 1, area + s / (p + 1 + c / 2)],
      [(x) => x ** p * (1 + x ** 17 * s), 0, 1, area + s / (p + 18)],
    ];
  }),
  "bell beside a peak": scaled(-2.5, -0.5, (s, t) => [
    [
      (x) => s / (s * s + x * x) + exp(-(((x - 1.8 * t + 0.9) / 0.01) ** 2)),
      -1,
      1,
      2 * Math.atan(1 / s) + 0.01 * sqrt(PI),
    ],
  ]),
  "0/0 at one point": scaled(-3, 3, (s) => [
    [(x) => (x * x - s * s) / (x - s), 0, 2 * s, 4 * s * s],
    [(x) => abs(x - s) * log(abs(x - s)), 0, 2 * s, s * s * (log(s) - 0.5)],
    [(x) => (x - s) / abs(x - s), 0, 4 * s, 2 * s],
  ]),
  "gap in the domain": scaled(-3, 3, (s, t) => [
    [(x) => (x - s * t) ** (1 + 5 * t), 0, s, NaN],
    [(x) => sqrt(abs(x - s) - 0.2 * s), 0, 3 * s, NaN],
    [(x) => (x > 5 * s ? NaN : exp(-x / s)), 0, Infinity, NaN],
  ]),
};
