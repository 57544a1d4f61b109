import { chebyshevT, chebyshevU, chebyshevV, chebyshevW, gegenbauer, generalizedLaguerre } from "@lemniscate/orthopoly";
import { hermite, hermiteE, jacobi, laguerre, legendre, type Family } from "@lemniscate/orthopoly";
import { extent, graph, linspace, padded, type Interval, type Point } from "../../points";
import type { Input } from "./fields";
import { verticalAxis, type VerticalAxis } from "./vertical-axis";

export interface Output {
  value: number;
  derivative: number;
  norm: number;
  roots: number[];
  /** The chosen degree, and then the ones just below it. */
  curves: { degree: number; points: Point[] }[];
  window: { x: Interval; y: VerticalAxis };
  /** The roots of the last few degrees, each as (root, degree). */
  interlacing: Point[];
  /** Y₀ = c0 and Y₁ = c1 x + c2. */
  start: { c0: number; c1: number; c2: number };
  /** From the chosen degree down to 2, which is there even for a lower degree. */
  steps: { degree: number; A: number; B: number; C: number }[];
  domain: Interval;
}

const PLAIN = { legendre, chebyshevT, chebyshevU, chebyshevV, chebyshevW, laguerre, hermite, hermiteE };

function familyOf({ family, alpha, beta, lambda }: Input): Family {
  if (family === "jacobi") return jacobi(alpha, beta);
  if (family === "gegenbauer") return gegenbauer(lambda);
  return family === "generalizedLaguerre" ? generalizedLaguerre(alpha) : PLAIN[family];
}

/** n, n − 1, …, stopping after `count` of them or at `least`. */
function downFrom(n: number, count: number, least: number): number[] {
  return Array.from({ length: Math.min(count, n - least + 1) }, (_, i) => n - i);
}

export function compute(input: Input): Output {
  const { n, x, scaling } = input;
  const family = familyOf(input);
  const { domain, recurrence } = family;
  const roots = [...family.roots(n)];

  // An infinite domain is cut a little beyond the roots.
  const waves = extent(n < 2 ? [...family.roots(2)] : roots);
  const reach = padded(waves, scaling === "weighted" ? 0.1 + 1.2 / (n + 1) : 0.1);
  const [low, high] = domain.map((end, side) => (Number.isFinite(end) ? end : reach[side]));
  // Samples crowd towards the ends, as the roots do.
  const xs = linspace([0, Math.PI / 2], 300 + 8 * n).map((t) => low + (high - low) * Math.sin(t) ** 2);
  const curveOf = (degree: number): Point[] => graph((x) => family[scaling](degree, x), xs);
  const chosen = curveOf(n);
  const axis = verticalAxis(chosen, roots);
  // More curves would hide the chosen one where the waves are many, or steep as on a logarithmic axis.
  const lower = n > 20 || axis.linearWithin !== undefined ? [] : downFrom(n - 1, 2, 0);

  const { A, B, C, c0, c1, c2 } = recurrence;
  return {
    value: family[scaling](n, x),
    derivative: family.derivative(n, x),
    norm: family.norm(n),
    roots,
    curves: [{ degree: n, points: chosen }, ...lower.map((degree) => ({ degree, points: curveOf(degree) }))],
    window: { x: [low, high], y: axis },
    interlacing: downFrom(n, n > 40 ? 6 : 20, 1).flatMap((degree) =>
      [...family.roots(degree)].map((root): Point => [root, degree]),
    ),
    start: { c0, c1, c2 },
    steps: downFrom(Math.max(n, 2), Infinity, 2).map((k) => ({ degree: k, A: A(k), B: B(k), C: C(k) })),
    domain,
  };
}
