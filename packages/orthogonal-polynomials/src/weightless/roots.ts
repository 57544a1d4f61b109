// If all the roots of a polynomial are real, those of its derivative separate them (Rolle). So the search starts from a
// derivative whose roots are known and works down, and a sign that fails to alternate shows a root that is not real.
import { ulp } from "@lemniscate/core";
import type { Formulas } from "./formulas";
import { derivativeAt, leadingSign, limitAt } from "./value";

/** The sign of a polynomial at x, and its Newton correction there. */
type Probe = (x: number) => { sign: number; step: number };

/** The one root between low and high, which may be infinite, given the sign just above low. */
function rootBetween(probe: Probe, low: number, high: number, lowSign: number): number {
  // Beyond the outermost turning point, squaring the distance reaches any root in a dozen steps.
  const outwards = (end: number, direction: number): number =>
    direction * Math.min(Number.MAX_VALUE, (2 + Math.abs(end)) ** 2);
  const split = (): number => {
    // Trying 0 finds a root there exactly.
    if (low < 0 && high > 0) return 0;
    if (low === -Infinity) return outwards(high, -1);
    if (high === Infinity) return outwards(low, 1);
    const [near, far] = low < 0 ? [-high, -low] : [low, high];
    const middle = far > 4 * near ? Math.sqrt(near || far * 1e-6) * Math.sqrt(far) : near / 2 + far / 2;
    return low < 0 ? -middle : middle;
  };
  let x = split();
  // Every step narrows the bracket, and either splits it or is under half as long as the step before.
  for (let lastStep = Infinity; low < x && x < high;) {
    const { sign, step } = probe(x);
    if (sign === 0) return x;
    if (Math.abs(step) <= ulp(x)) return x - step;
    if (sign === lowSign) low = x;
    else high = x;
    const next = x - step;
    x = low < next && next < high && Math.abs(step) < lastStep / 4 ? next : split();
    lastStep = Math.abs(step);
  }
  return low === -Infinity ? low : high === Infinity ? high : x;
}

/**
 * The roots of a Yₙ that is not 0 everywhere, ascending and with their multiplicities, or nothing if some are not real.
 * `known` holds the roots of its derivative of this order.
 */
export function realRoots(formulas: Formulas, n: number, order: number, known: number[]): number[] | undefined {
  const leading = leadingSign(formulas, n);
  let turns = known;
  for (let m = order - 1; m >= 0; m--) {
    const probe: Probe = (x) => {
      const value = derivativeAt(formulas, n, x, m);
      return { sign: value.sign(), step: value.over(derivativeAt(formulas, n, x, m + 1)).toNumber() };
    };
    const points = [-Infinity, ...turns, Infinity];
    const signs = points.map((x) =>
      Number.isFinite(x) ? derivativeAt(formulas, n, x, m).sign() : Math.sign(limitAt(x, turns.length + 1, leading)),
    );
    const roots: number[] = [];
    for (let i = 1; i < points.length; i++) {
      // A turning point that is a root is a multiple one, and serves the stretches on both sides of it.
      if (signs[i - 1] === 0 || signs[i] === 0) roots.push(points[signs[i] === 0 ? i : i - 1]);
      else if (signs[i - 1] === signs[i]) return undefined;
      else roots.push(rootBetween(probe, points[i - 1], points[i], signs[i - 1]));
    }
    turns = roots;
  }
  const last = turns.length - 1;
  return formulas.isSymmetric ? turns.map((x, i) => (2 * i < last ? -turns[last - i] : x)) : turns;
}
