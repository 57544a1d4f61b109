// Samples real functions for drawing.
import { extent, graph, linspace, padded, thinned, type Interval, type Point } from "../../../points";
import { functionOf, withGaps } from "../evaluate";
import { MOST_DEGREE } from "../quantity";
import { variableOf, type Subject } from "../query";
import { lengthOf } from "./viewport";

type RealFunction = (x: number) => number;

export interface CurvesPass {
  subject: Subject;
  x: Interval;
  samples: number;
}

export interface Curves {
  curves: Point[][];
  /** The range of heights that shows them best. */
  y: Interval;
}

/** The heights come from this many samples in every pass, so that the axis stays still while the curves sharpen. */
const RANGE_SAMPLES = 201;

/** Enough halvings to take the gap between two samples far below a pixel, and up a logarithmic pole. */
const HALVINGS = 48;

/** A step between samples may be a jump if it is more than this share of the range of heights. */
const SUSPECT_STEP = 0.01;

/** The range of the values, cut short where a few of them, as near a pole, would flatten the rest. */
export function rangeOf(values: number[]): Interval {
  const [low, high] = extent(values);
  const bulk = extent(values, 0.05);
  const reach = 1.5 * lengthOf(bulk);
  return reach === 0 ? [low, high] : [Math.max(low, bulk[0] - reach), Math.min(high, bulk[1] + reach)];
}

/**
 * The points to put between two samples. Bisection closes in on the edge of the domain or on the steepest step. A step
 * that shrinks is part of the curve; one that does not is a jump or a pole, and the line is broken there by a NaN.
 */
function between(f: RealFunction, left: Point, right: Point): Point[] {
  const rise = (a: Point, b: Point): number =>
    Number.isFinite(a[1]) === Number.isFinite(b[1]) ? Math.abs(b[1] - a[1]) || 0 : Infinity;
  const first = rise(left, right);
  const before: Point[] = [];
  const after: Point[] = [];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const x = left[0] / 2 + right[0] / 2;
    const middle: Point = [x, f(x)];
    if (rise(left, middle) > rise(middle, right)) after.unshift((right = middle));
    else before.push((left = middle));
    if (rise(left, right) < first / 3) return [...before, ...after];
  }
  return [...before, [left[0], NaN], ...after];
}

/** The graph of f, with gaps at its poles, at its jumps, and where it has no finite value. */
export function trace(f: RealFunction, xs: number[], suspect: number): Point[] {
  const finite: RealFunction = (x) => {
    const y = f(x);
    return Number.isFinite(y) ? y : NaN;
  };
  return graph(finite, xs).flatMap((point, i, all) => {
    if (i === 0) return [point];
    const last = all[i - 1];
    const broken = Number.isNaN(last[1]) !== Number.isNaN(point[1]) || Math.abs(point[1] - last[1]) > suspect;
    return broken ? [...between(finite, last, point), point] : [point];
  });
}

function integersIn([low, high]: Interval, most: number): number[] {
  const [first, last] = [Math.max(Math.ceil(low), -MOST_DEGREE), Math.min(Math.floor(high), MOST_DEGREE)];
  const all = Array.from({ length: Math.max(last - first + 1, 0) }, (_, i) => first + i);
  return thinned(all, most);
}

export function sampleCurves({ subject, x, samples }: CurvesPass): Curves {
  const { integer } = variableOf(subject);
  const grid = (count: number): number[] => (integer ? integersIn(x, count) : linspace(x, count));
  const functions = subject.assignments.map((values) => withGaps(functionOf<number>(subject, values), NaN));
  const y = padded(extent(functions.flatMap((f) => finiteRange(f, grid(RANGE_SAMPLES)))), 0.06);
  const xs = grid(samples);
  return { y, curves: functions.map((f) => (integer ? graph(f, xs) : trace(f, xs, SUSPECT_STEP * lengthOf(y)))) };
}

/** Each curve has its say in the range of the axis, unless it has no finite value. */
function finiteRange(f: RealFunction, xs: number[]): readonly number[] {
  const values = xs.map((x) => f(x)).filter(Number.isFinite);
  return values.length === 0 ? [] : rangeOf(values);
}
