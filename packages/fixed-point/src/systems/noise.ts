import { multiplySizes } from "./matrix";
import type { Model } from "./model";
import type { Point, System } from "./system";

/** Uneven multiples of a step, so that the roundings along it do not fall into a pattern. */
const NODES = [0.6137, 1.4321, 2.0943, 3.1719, 3.8923, 4.7347, 5.9711, 6.6829];
const ORDER = 4;
/** So few differences may well show less than the largest rounding error, so the largest is counted this many times. */
const MARGIN = 4;
/** A side that is this many times rougher than the other has met a jump or a kink, which is not noise. */
const LOPSIDED = 64;
/** Each line is this many times as long as the one before. The smooth part of a fourth difference grows by its fourth power. */
const LENGTHENING = 32;
const MAX_LINES = 5;

/** The largest fourth difference of values at the nodes, with weights of length 1. It is NaN if a value is not finite. */
function roughness(values: number[]): number {
  let largest = 0;
  for (let first = 0; first + ORDER < NODES.length; first++) {
    const nodes = NODES.slice(first, first + ORDER + 1);
    const weights = nodes.map((t) => nodes.reduce((weight, other) => (other === t ? weight : weight / (t - other)), 1));
    const sum = weights.reduce((total, weight, k) => total + weight * (values[first + k] - values[first]), 0);
    largest = Math.max(largest, Math.abs(sum) / Math.hypot(...weights));
  }
  return largest < Infinity ? largest : NaN;
}

/**
 * The noise in each equation near a point, from fourth differences along a line on each side of it (Moré and Wild,
 * SIAM J. Sci. Comput. 33, 2011). Rounding can leave f flat or smooth over a short line, so longer ones are tried while
 * an equation is flat or shows less than the noise `sought`. What they show counts only if it does not grow with them.
 */
export function measureNoise(system: System, { x }: Point, steps: Float64Array, sought: Float64Array): Float64Array {
  const noise = new Float64Array(x.length);
  const previous = new Float64Array(x.length);
  let pending = Array.from(x, (_, i) => i);
  for (let count = 0; pending.length > 0 && count < MAX_LINES; count++) {
    const length = LENGTHENING ** count;
    const lines = [length, -length].map((by) => NODES.map((t) => system.at(x.map((at, j) => at + t * by * steps[j]))));
    pending = pending.filter((i) => {
      const sides = lines.map((line) => line.map(({ f }) => f[i]));
      const levels = sides.map(roughness).filter((level) => level >= 0);
      if (levels.length === 0) return false;
      const level = MARGIN * Math.min(Math.max(...levels), LOPSIDED * Math.min(...levels));
      const steady = level < 8 * previous[i];
      if (steady || (count === 0 && sought[i] <= 0)) noise[i] = Math.max(noise[i], level, previous[i]);
      previous[i] = level;
      const flat = sides.some((values) => values.some((value, k) => value === values[k + 1]));
      return flat || noise[i] < sought[i] || (count > 0 && !steady);
    });
  }
  return noise;
}

/**
 * The greatest roughness of each equation that can be noise: a small share of its value at the start, of what the first
 * step does to it, or of its terms. More than that is the shape of f, as where waves are too short to resolve.
 */
export function mostNoise({ point, jacobian, newton, units }: Model, sizes: Float64Array): Float64Array {
  const move = newton.map((entry, j) => Math.min(Math.abs(entry * units.x[j]) || 0, sizes[j]));
  const change = multiplySizes(jacobian, move);
  return point.f.map((value, i) => 2 ** -10 * Math.abs(value) + 2 ** -16 * change[i] + 2 ** -40 * units.f[i]);
}
