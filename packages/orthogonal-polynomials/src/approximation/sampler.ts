import { requireNumber, scaleByPowerOfTwo } from "@lemniscate/core";
import { withoutGaps } from "./gaps";
import { interpolate, type Interpolant } from "./interpolant";
import type { Interval } from "./interval";
import { valueAt } from "./series";
import { chebyshevPoint } from "./transform";

/** The degree of the first interpolant, and of the last one allowed, whose arrays take some 200 MB. */
export const FIRST_DEGREE = 32;
export const LAST_DEGREE = 0x100000; // 2²⁰

/** Points on none of the grids. They expose a function that only looks simple on one, as T₆₄ looks like 1 on the first. */
export const PROBES = [-0.8391, -0.2713, 0.1187, 0.6529];

/** An interpolant, and how far it is from the function on the scale of its coefficients. */
export interface Fit extends Interpolant {
  miss: number;
}

/** Samples a function on ever finer Chebyshev grids, each of which holds the one before. */
export class Sampler {
  evaluations = 0;
  /** The first sample that was NaN or infinite. */
  gap: { x: number; value: number } | undefined;
  samples: Float64Array = new Float64Array(0);
  probed: number[] = [];

  constructor(
    readonly f: (x: number) => number,
    readonly interval: Interval,
  ) {}

  /** The function at x. */
  at(x: number): number {
    const { f } = this;
    const value = f(x);
    this.evaluations++;
    if (Number.isFinite(value)) return value;
    requireNumber("approximate", `f(${x})`, value);
    this.gap ??= { x, value };
    return value;
  }

  /** The fit on the next grid, or nothing if its samples have a gap that cannot be filled. */
  refine(): Fit | undefined {
    const { interval, samples: known } = this;
    const sample = (t: number): number => this.at(interval.fromUnit(t));
    if (known.length === 0) this.probed = PROBES.map(sample);
    const n = known.length === 0 ? FIRST_DEGREE : 2 * (known.length - 1);
    this.samples = new Float64Array(n + 1).map((_, j) =>
      j % 2 || known.length === 0 ? sample(chebyshevPoint(j, n)) : known[j / 2],
    );
    const values = withoutGaps(this.samples);
    if (!values) return undefined;

    const fit = interpolate(values, interval);
    const misses = this.probed.map((value, i) => {
      const fitted = valueAt(fit.c, interval.toUnit(interval.fromUnit(PROBES[i])));
      // A probe that fails must lie where the function has faded.
      return Math.abs((Number.isFinite(value) ? scaleByPowerOfTwo(value, -fit.exponent) : 0) - fitted);
    });
    return { ...fit, miss: Math.max(fit.residual, Math.max(...misses) / 2) };
  }
}
