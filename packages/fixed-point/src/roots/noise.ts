// Rounding makes f ragged or flat around an ill-conditioned root. This samples f outwards, at distances in geometric
// progression, until it stands clear of that noise on both sides. The root lies between those two places.
import { geometricMean, lowestBit } from "../doubles";
import type { Samples } from "./samples";
import { LINEAR_ULPS } from "./simple-root";

/** A value stands clear of the noise when it is this many times larger. */
const CLEAR = 4;
/** A value this many times the noise is no accident of it, so what lies beyond belongs to the shape of f. */
const SIGNAL = 1024;
/** The largest ratio between the distances of successive samples, and between the two at the edge of the noise. */
const SPACING = 8;
const EDGE_SPACING = 3;

/** What is known of f on one side of a point. */
export interface Side {
  direction: number;
  /** The samples, nearest first. */
  points: { distance: number; y: number }[];
  /** How far f can be sampled: to the end of the bracket, the edge of its domain, or the horizon. */
  reach: number;
  /** The distance at which f comes clear of the noise, or Infinity if it never does. */
  radius: number;
}

export function largestValue({ points }: Side): number {
  return points.reduce((most, { y }) => (Number.isFinite(y) ? Math.max(most, Math.abs(y)) : most), 0);
}

/** The step in which the first few values on each side come. They are all even multiples of it only by rare chance. */
function quantumOf(sides: readonly Side[]): number {
  let quantum = Infinity;
  for (const { points } of sides) for (const { y } of points.slice(0, 8)) quantum = Math.min(quantum, lowestBit(y));
  return quantum < Infinity ? quantum : 0;
}

/**
 * Raises a noise level to cover each dip in |f| and each change of sign on the way out. Once f has become a clear signal,
 * they count only if they are too near and too slight to be its own shape, as are the teeth of x − log(1 + x).
 */
function roughness(side: Side, least: number, near: number): number {
  const slight = largestValue(side) / CLEAR ** 2;
  let noise = least;
  let peak = 0;
  for (const { distance, y } of side.points) {
    const signal = Math.abs(peak) > SIGNAL * Math.max(noise, Math.abs(side.points[0].y));
    if (signal && (distance > near || Math.max(Math.abs(peak), Math.abs(y)) > slight)) break;
    noise = Math.max(noise, y < 0 !== peak < 0 ? Math.abs(peak) : (Math.abs(peak) - Math.abs(y)) / 2);
    // The first value past a run of zeros may be a single step of rounding.
    if (peak === 0 && side.points[0].y === 0 && Math.abs(y) <= slight) noise = Math.max(noise, Math.abs(y));
    if (Math.abs(y) > Math.abs(peak)) peak = y;
  }
  return noise;
}

/** Whether the chord to the last sample within a distance is at least as steep as that to the first, which is not flat. */
function steepens({ points }: Side, within: number): boolean {
  const slopes = points.filter(({ distance }) => distance <= within).map(({ distance, y }) => Math.abs(y) / distance);
  return slopes[0] > 0 && slopes[slopes.length - 1] > slopes[0];
}

/** How far the samples within `linear` stray from the line that those further out define, beyond what curvature explains. */
function scatter(side: Side, linear: number): number {
  const { points } = side;
  const slight = largestValue(side) / SIGNAL;
  const slope = ({ distance, y }: Side["points"][number]): number =>
    (y - points[0].y) / (distance - points[0].distance);
  let largest = 0;
  for (let i = 1, j = 1, k = 1; i < points.length; i++) {
    while (j < points.length && points[j].distance < 16 * points[i].distance) j++;
    while (k < points.length && !(points[k].distance >= 4 * points[j]?.distance)) k++;
    const [point, middle, far] = [points[i], points[j], points[k]];
    if (!far || point.distance > linear || Math.abs(point.y) > slight) break;
    const bend = Math.abs(slope(far) - slope(middle));
    const stray = Math.abs(slope(point) - slope(middle));
    if (bend < Math.abs(slope(middle)) / 16 && stray > 8 * bend) largest = Math.max(largest, stray * point.distance);
  }
  return largest;
}

/** Sets a side's radius for a noise level, and gives the distance at which it needs another sample, or NaN. */
function nextDistance(side: Side, level: number, unit: number): number {
  const { points, reach } = side;
  if (!(points[0]?.distance <= 2 * unit)) return reach > unit || (reach === unit && !points.length) ? unit : NaN;
  // The value next to the centre counts as noise on its own side only, since at a kink the other may be far smaller.
  const noise = Math.max(level, Math.abs(points[0].y));
  side.radius = Infinity;
  for (const { distance, y } of points) {
    side.radius = Math.abs(y) > CLEAR * noise ? Math.min(side.radius, distance) : Infinity;
    if (Math.abs(y) > SIGNAL * noise) break;
  }
  // Noise can look smooth over a short stretch, so f must be seen rising well beyond the radius.
  const needed = Math.min(reach, Math.max(CLEAR * SIGNAL * side.radius, LINEAR_ULPS * unit));
  for (let i = 0; i < points.length && points[i].distance < needed; i++) {
    const { distance, y } = points[i];
    const next = points[i + 1]?.distance ?? needed;
    // Equal values are taken to have a flat stretch between them, unless they are so far apart as to be two roots.
    const spacing = y === points[i + 1]?.y ? SIGNAL ** 2 : next === side.radius ? EDGE_SPACING : SPACING;
    if (next > spacing * distance) return geometricMean(distance, next);
  }
  return points.some(({ distance }) => distance >= needed / 2 && distance <= needed) ? NaN : 0.75 * needed;
}

/** The two sides of a sample, out to the horizon at most. `unit` is the spacing of the doubles there. */
export function measureNoise(samples: Samples, centre: number, unit: number, horizon: number): Side[] {
  const { x, y, low, high } = samples;
  const sides = [-1, 1].map((direction): Side => {
    const points = x
      .map((_, i) => ({ distance: direction * (x[i] - x[centre]), y: y[i] }))
      .filter((point) => point.distance > 0 && !Number.isNaN(point.y))
      .sort((p, q) => p.distance - q.distance);
    const reach = Math.min(direction < 0 ? x[centre] - low : high - x[centre], horizon);
    return { direction, points, reach, radius: Infinity };
  });
  const extend = (side: Side, noise: number): boolean => {
    const distance = nextDistance(side, noise, unit);
    if (Number.isNaN(distance)) return false;
    const index = samples.add(x[centre] + side.direction * distance);
    const point = { distance: Math.abs(x[index] - x[centre]), y: y[index] };
    const nearer = side.points.filter((other) => other.distance < distance);
    if (Number.isNaN(point.y)) [side.reach, side.points] = [distance, nearer];
    else side.points.splice(nearer.length, 0, point);
    // A NaN at the very first distance leaves no room on this side.
    if (side.points.length === 0) side.reach = 0;
    return true;
  };
  for (;;) {
    let noise = Math.max(Math.abs(y[centre]), quantumOf(sides), samples.rounding?.(x[centre]) ?? 0);
    for (const side of sides) noise = Math.max(noise, scatter(side, LINEAR_ULPS * unit));
    // Teeth make f flatter from afar than close up, whereas a second root close by makes it steeper.
    const near = sides.some((side) => steepens(side, LINEAR_ULPS * unit)) ? 0 : SIGNAL * LINEAR_ULPS * unit;
    for (const side of sides) noise = roughness(side, noise, near);
    if (!sides.filter((side) => extend(side, noise)).length) return sides;
  }
}
