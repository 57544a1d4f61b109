// The angle at a length along an ellipse, in wide numbers.
import { wide, type Wide } from "@lemniscate/core";
import { newton } from "@lemniscate/fixed-point";
import { wideHalfPi } from "./agm";
import { arcFromStart, axesOf, quadrantLength, speed, type Angle, type Axes } from "./ellipse";

function angleAt(t: Wide): Angle {
  const rounded = Math.min(t.toNumber(), Math.PI / 2);
  // Below 1e-9 the sine is the angle, which may be too small for a double.
  return { s: rounded < 1e-9 ? t : wide(Math.sin(rounded)), c: wide(Math.cos(rounded)) };
}

/** The t in the first quadrant at which the arc reaches this length. */
function solve(axes: Axes, length: Wide): Wide {
  if (length.sign() === 0) return length;
  // The arc is longer than b sin t and than a (1 − cos t), and shorter than their sum. So t lies within a factor 2 of
  // the least of these three, and the equation for the ratio is well scaled whatever the ellipse.
  const guesses = [length.over(axes.b), length.times(2).over(axes.a).sqrt(), wideHalfPi()];
  const guess = guesses.reduce((least, next) => (least.exceeds(next) ? next : least));
  const excess = (ratio: number): number =>
    arcFromStart(axes, angleAt(guess.times(ratio)))
      .over(length)
      .minus(1)
      .toNumber();
  const slope = (ratio: number): number =>
    speed(axes, angleAt(guess.times(ratio)))
      .times(guess)
      .over(length)
      .toNumber();
  const most = Math.min(2, wideHalfPi().over(guess).toNumber());
  if (excess(most) <= 0) return guess.times(most);
  return guess.times(newton(excess, slope, 1, { bracket: [0.25, most] }).value);
}

export function carefulAngle(a: number, b: number, s: number): number {
  const major = Math.max(Math.abs(a), Math.abs(b));
  if (!(major > 0)) return NaN;
  if (s === 0 || !Number.isFinite(s) || major === Infinity) return s / major;

  const axes = axesOf(a, b);
  const half = quadrantLength(axes).times(2);
  const length = wide(Math.abs(s));
  const halves = length.over(half);
  const pi = wideHalfPi().times(2);
  // From here on, the position within a turn is below the last digit.
  if (halves.exceeds(2 ** 52)) return Math.sign(s) * halves.times(pi).toNumber();
  const turns = Math.round(halves.toNumber());
  const rest = length.minus(half.times(turns));
  return Math.sign(s) * pi.times(turns).plus(solve(axes, rest.abs()).times(rest.sign())).toNumber();
}
