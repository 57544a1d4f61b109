import { LinearSystem } from "../linear-system";
import type { History } from "../history";
import { geometricNodes, originShift } from "./origin";

type Verdict = "converges" | "diverges" | "unknown";

/** The law of the steps is fitted through this many of them, and then through one more. */
const LAW_NODES = 9;

/** Successive nodes shrink by this factor, so they span about a decade. */
const LAW_SPACING = 0.78;

/** The two fits must agree this well on ρn and on p. */
const LAW_AGREEMENT = 1e-7;

/** How far ρn or p must be on the safe side. The disagreement only estimates the error, so this is far more. */
const LAW_MARGIN = 1e-4;

/** A smaller ρ cannot be told from a harmless factor 1 + ρn within a million terms. */
const LEAST_GROWTH = 1e-7;

/**
 * The ratio and Raabe tests, for steps that follow log |aₙ| = ρn − p log n + c₀ + c₁/n + …, as those of hypergeometric
 * series do. They converge if ρ < 0, or if ρ = 0 and p > 1 (p > 0 for alternating signs), and diverge if ρ > 0.
 */
export function ratioTest(history: History, count: number): Verdict {
  const verdict = testFrom(history, count, 0);
  const shift = verdict === "unknown" ? originShift(history, count) : undefined;
  return shift === undefined ? verdict : testFrom(history, count, shift);
}

function testFrom(history: History, count: number, shift: number): Verdict {
  const step = (n: number): number => history.step(n);
  const nodes: number[] = [];
  for (let n of geometricNodes(count, shift, LAW_NODES + 1, LAW_SPACING)) {
    n = Math.min(n, (nodes.at(-1) ?? Infinity) - 1);
    while (n > 1 && step(n) === 0) n--;
    if (n <= 1) return "unknown";
    nodes.push(n);
  }
  const top = nodes[0] + shift;
  const [rough, fine] = [nodes.slice(0, -1), nodes].map((used) => {
    const rows = used.map((n) => {
      const x = (n + shift) / top;
      const row = [x, -Math.log(x)];
      for (let entry = 1; row.length < used.length; entry /= x) row.push(entry);
      return row;
    });
    const [growth, power] = new LinearSystem(rows).solve(used.map((n) => Math.log(Math.abs(step(n) / step(nodes[0])))));
    return { growth, power };
  });
  // The two fits differ by about their error. The constant allows for the rounding errors of the steps, as amplified.
  const fitError = 2 * Math.max(Math.abs(fine.growth - rough.growth), Math.abs(fine.power - rough.power) / 10) + 1e-10;
  const { growth, power } = fine;
  // Finding divergence only withholds an answer, so it may rest on a rougher fit.
  if (fitError < 100 * LAW_AGREEMENT && growth > Math.max(100 * fitError, LEAST_GROWTH * top)) return "diverges";
  if (!(fitError < LAW_AGREEMENT) || growth > fitError) return "unknown";
  return growth < -LAW_MARGIN || power - LAW_MARGIN > (alternates(history, count) ? 0 : 1) ? "converges" : "unknown";
}

/** Whether the later steps, zeros apart, change sign every time. */
function alternates(history: History, count: number): boolean {
  let previous = 0;
  for (let n = count >> 1; n <= count; n++) {
    const sign = Math.sign(history.step(n));
    if (sign === 0) continue;
    if (sign === previous) return false;
    previous = sign;
  }
  return true;
}
