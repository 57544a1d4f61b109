// The real zeros of a fitted function. A series is accurate only beside its largest value, so each stretch where it is
// faint is fitted again at its own scale, and searched in the same way.
import { scaleByPowerOfTwo } from "@lemniscate/core";
import { evaluatorOf } from "./evaluator";
import { Interval } from "./interval";
import { errorAt, WIDEST_ZERO, type Refit, type ScaledSeries } from "./scaled-series";
import { differentiate } from "./series";
import { crossing, turningPoints } from "./turning-points";

/** A root is located well enough if the slope there is at least this share of the series' size. */
const LEAST_SLOPE = 2 ** -12;

/** A new fit is used if its error is smaller by this factor. Otherwise f has no more digits to give. */
const LEAST_GAIN = 16;

/** A stretch that spans fewer doubles than this has no room for a grid. */
const FEWEST_DOUBLES = 2 ** 20;

/** A series with its turning points and its values there. */
class Outline {
  readonly curve: (t: number) => number;
  readonly slope: (t: number) => number;
  readonly points: number[];
  readonly values: number[];
  readonly size: number;

  constructor(readonly series: ScaledSeries) {
    this.curve = evaluatorOf(series.c);
    this.slope = evaluatorOf(differentiate(series.c));
    this.points = turningPoints(series.c, this.curve);
    this.values = this.points.map(this.curve);
    this.size = this.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  }

  /** The sign at a turning point, or 0 if the error leaves it open or the point is past an end. */
  sign(i: number): number {
    return Math.abs(this.values[i]) > errorAt(this.series, this.points[i]) ? Math.sign(this.values[i]) : 0;
  }

  /** Where the series passes through a level between two turning points. */
  crossing(level: number, left: number, right: number): number {
    return crossing(this.curve, this.slope, level, this.points[left], this.points[right]);
  }

  /** The t of the zeros between two points, each of certain sign or past an end, as far as the series itself shows them. */
  zerosBetween(left: number, end: number, widest: number): number[] {
    const zeros: number[] = [];
    // Each turn looks at two neighbouring points of certain sign, and at what lies between.
    for (let right = left + 1; right <= end; right++) {
      if (right < end && this.sign(right) === 0) continue;
      const [first, last] = [this.points[left + 1], this.points[right - 1]];
      if (this.sign(left) * this.sign(right) < 0) zeros.push(this.crossing(0, left, right));
      else if (right > left + 1 && last - first <= widest)
        zeros.push(first === -1 ? -1 : last === 1 ? 1 : (first + last) / 2);
      left = right;
    }
    return zeros;
  }

  /** Whether the series cannot be trusted on the zeros that it shows between these two points. */
  isDoubtful(left: number, right: number, zeros: number[]): boolean {
    for (let i = left + 1; i < right; i++) {
      if (this.sign(i) === 0 && !zeros.includes(this.points[i])) return true;
    }
    return zeros.some((t) => Math.abs(this.slope(t)) < LEAST_SLOPE * this.size);
  }
}

/** The zeros from a new fit on the stretch between two turning points where the series is under this level, if it is better. */
function zerosFromRefit(
  outline: Outline,
  left: number,
  right: number,
  level: number,
  refit: Refit,
  whole: number,
): number[] | undefined {
  const { series, points } = outline;
  const a = left < 0 ? -1 : outline.crossing(outline.sign(left) * level, left, left + 1);
  const b = right === points.length ? 1 : outline.crossing(outline.sign(right) * level, right - 1, right);
  const part = new Interval(series.interval.fromUnit(a), series.interval.fromUnit(b));
  if (!(part.radius > FEWEST_DOUBLES * Math.max(part.resolution, Number.MIN_VALUE))) return undefined;
  const closer = refit(part, errorAt(series, 0) / (4 * LEAST_GAIN * level));
  if (!closer) return undefined;
  const error = scaleByPowerOfTwo(errorAt(closer, 0), closer.exponent - series.exponent);
  if (!(error < errorAt(series, 0) / LEAST_GAIN)) return undefined;
  const cutEnds = [closer.interval.a, closer.interval.b].filter((x) => x !== part.a && x !== part.b);
  return findZeros(closer, refit, whole).filter((x) => !cutEnds.includes(x));
}

/** The zeros in the series' interval, ascending. `whole` is the radius of the first interval. */
export function findZeros(series: ScaledSeries, refit: Refit, whole = series.interval.radius): number[] {
  const outline = new Outline(series);
  const { points, values, size } = outline;
  const { interval } = series;
  // Half of the digits lie above this level, so the edges of a faint stretch are certain, and a new fit gains as many.
  const level = Math.max(Math.sqrt(errorAt(series, 0) * size), 4 * errorAt(series, 1));
  const zeros: number[] = [];
  // Each turn looks at two neighbouring points above the level, or the place past an end, and at what lies between.
  for (let left = -1, right = 0; right <= points.length; right++) {
    if (Math.abs(values[right]) <= level) continue;
    const shown = outline.zerosBetween(left, right, (2 * WIDEST_ZERO * whole) / interval.radius);
    const doubtful = level < size / 4 && outline.isDoubtful(left, right, shown);
    const rough = shown.map((t) => interval.fromUnit(t));
    const found = (doubtful && zerosFromRefit(outline, left, right, level, refit, whole)) || rough;
    // A turning point locates a double root better than a fit to the few digits that f may have around it.
    const confirmed =
      found.length === 1 &&
      rough.length === 1 &&
      shown[0] === points[left + 1] &&
      Math.abs(found[0] - rough[0]) < 1e-9 * interval.radius;
    for (const x of confirmed ? rough : found) zeros.push(x);
    left = right;
  }
  return zeros;
}
