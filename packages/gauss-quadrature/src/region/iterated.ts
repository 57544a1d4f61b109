// One call of `integrate` inside another. That costs the product of the axes' samples, but follows a kink, jump or
// singularity along any surface, and brings all of that function's remedies.
import { ConvergenceError, type Estimate } from "@lemniscate/core";
import { integrate } from "../integrate/integrate";
import type { Region } from "./region";

/** Each inner integral is this much more accurate than the one around it, which would otherwise chase its noise. */
const TIGHTER = 8;

/** No integral is asked for less than this relative error. */
const TIGHTEST = 1e-14;

/** Samples closer together than this share of the range show where `integrate` located a break. */
const CLUSTERED = 1e-9;

interface Slice {
  value: number;
  error: number;
  /** Places between its neighbouring breaks. */
  between: number[];
  /** Why `integrate` refused, if it did. */
  refusal?: string;
}

/** The places halfway between neighbouring clusters of samples, away from the ends. */
function betweenBreaks(samples: number[]): number[] {
  const xs = Float64Array.from(samples).sort();
  const [lo, hi] = [xs[0], xs[xs.length - 1]];
  const near = CLUSTERED * (hi - lo);
  const between: number[] = [];
  for (let i = 2, last = NaN; i < xs.length; i++) {
    if (xs[i] - xs[i - 2] > near || Math.min(xs[i] - lo, hi - xs[i]) < 1000 * near) continue;
    if (xs[i] - last > 1e4 * near) between.push((last + xs[i]) / 2);
    last = xs[i];
  }
  return between.slice(0, 8);
}

/** The integral of the inner errors. They vary by orders of magnitude near a singularity, hence the lesser of each pair. */
function innerError(slices: [x: number, error: number][]): number {
  slices.sort((p, q) => p[0] - q[0]);
  let sum = 0;
  for (let i = 1; i < slices.length; i++) {
    sum += (slices[i][0] - slices[i - 1][0]) * Math.min(slices[i][1], slices[i - 1][1]);
  }
  return 2 * sum;
}

/**
 * The integral over an axis and all later ones. Where a slice only grazes a shape, two jumps come so close that no
 * sample falls between them. So each slice is told of the places between the breaks of the nearest slice that had some.
 */
function slice(region: Region, axis: number, tolerance: number, hints: number[]): Slice {
  const [a, b] = [region.limit(axis, 0), region.limit(axis, 1)];
  if (!(a < b || a > b)) {
    region.charge();
    return { value: a === b ? 0 : NaN, error: 0, between: [] };
  }
  const samples: number[] = [];
  const errors: [number, number][] = [];
  const broken: { x: number; between: number[] }[] = [];
  const g = (x: number): number => {
    region.x[axis] = x;
    samples.push(x);
    if (axis + 1 === region.dimension) return region.evaluate();
    let nearest: (typeof broken)[number] | undefined;
    for (const other of broken) if (!nearest || Math.abs(other.x - x) < Math.abs(nearest.x - x)) nearest = other;
    const inner = slice(region, axis + 1, Math.max(tolerance / TIGHTER, TIGHTEST), nearest?.between ?? []);
    if (inner.between.length > 0) broken.push({ x, between: inner.between });
    if (!Number.isFinite(inner.error)) return NaN;
    errors.push([x, inner.error]);
    return inner.value;
  };
  const points = hints.filter((x) => x > Math.min(a, b) && x < Math.max(a, b));
  const absoluteTolerance = axis === 0 ? region.settings.absoluteTolerance / 2 : 0;
  let result: Estimate;
  let refusal: string | undefined;
  try {
    result = integrate(g, a, b, { tolerance, absoluteTolerance, points });
  } catch (failure) {
    if (!(failure instanceof ConvergenceError) || region.isCalling) throw failure;
    result = failure.best as Estimate;
    // Its advice is about options that a region does not have.
    refusal = failure.message.replace(/^integrate: /, "").split(/\.(?: |$)/)[0];
  }
  const between = axis > 0 && samples.length > 64 ? betweenBreaks(samples) : [];
  return { value: result.value, error: result.error + innerError(errors), between, refusal };
}

/** The iterated integral, each part of it to a relative tolerance, with the reason if the outermost one was refused. */
export function iterated(region: Region, tolerance: number): Estimate & { refusal?: string } {
  const { value, error, refusal } = slice(region, 0, Math.max(tolerance / 2, TIGHTEST), []);
  return { value, error: error >= 0 ? error : Infinity, evaluations: region.evaluations, refusal };
}
