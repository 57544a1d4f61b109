// Where a Chebyshev series turns. Between two turning points it is monotonic, so each zero is either bracketed by two of
// them or lies on one. That finds double zeros too, and needs no eigenvalue solver.
import { differentiate, largest, valueAt, withoutNoise } from "./series";
import { chebyshevPoint, toCoefficients } from "./transform";

type Curve = (t: number) => number;

/** A longer series is cut into panels, on each of which it needs fewer terms than this. */
const SHORT_SERIES = 32;

/** The place between low and high at which a curve passes through this level, by Newton's method inside the bracket. */
export function crossing(curve: Curve, slope: Curve, level: number, low: number, high: number): number {
  const rising = curve(low) < level;
  let t = (low + high) / 2;
  // Halving alone would reach the last bit in 54 steps, and at worst every other step is one.
  for (let i = 0, lastStep = Infinity; i < 110 && low < t && t < high; i++) {
    const value = curve(t) - level;
    if (value === 0) break;
    if (value < 0 === rising) low = t;
    else high = t;
    const step = value / slope(t);
    const next = t - step;
    if (Math.abs(step) <= Number.EPSILON) return Math.max(low, Math.min(high, next));
    t = low < next && next < high && Math.abs(step) < lastStep / 2 ? next : (low + high) / 2;
    lastStep = Math.abs(step);
  }
  return t;
}

/** Where a short series changes sign. Its derivative's changes of sign separate them. */
function signChanges(c: Float64Array): number[] {
  // No Chebyshev polynomial exceeds 1, so a first term that outweighs the rest decides the sign.
  if (c.length === 1 || 2 * Math.abs(c[0]) > c.reduce((sum, term) => sum + Math.abs(term), 0)) return [];
  const slopes = differentiate(c);
  const curve: Curve = (t) => valueAt(c, t);
  const slope: Curve = (t) => valueAt(slopes, t);
  const points = [-1, ...signChanges(slopes), 1];
  const negative = points.map((t) => curve(t) < 0);
  return points.flatMap((t, i) =>
    i && negative[i] !== negative[i - 1] ? crossing(curve, slope, 0, points[i - 1], t) : [],
  );
}

/**
 * Ascending points from −1 to 1 between which the series, whose values `curve` gives, is monotonic but for its rounding.
 * The work is proportional to its length.
 */
export function turningPoints(c: Float64Array, curve: Curve): number[] {
  if (c.length <= SHORT_SERIES) return [-1, ...signChanges(differentiate(c)), 1];
  // On a panel that holds one wave of the last term, 24 terms are enough, and the 8 after them show the noise.
  const panels = (c.length >> 1) | 1;
  const grid = new Float64Array(SHORT_SERIES + 1).map((_, j) => chebyshevPoint(j, SHORT_SERIES));
  const noise = (Number.EPSILON / 8) * largest(c);
  const points = [-1];
  for (let panel = panels; panel > 0; panel--) {
    const [low, high] = [chebyshevPoint(panel, panels), chebyshevPoint(panel - 1, panels)];
    const place = (t: number): number => (low + high) / 2 + ((high - low) / 2) * t;
    const local = withoutNoise(toCoefficients(grid.map((t) => curve(place(t)))), noise);
    points.push(...signChanges(differentiate(local)).map(place), high);
  }
  return points;
}
