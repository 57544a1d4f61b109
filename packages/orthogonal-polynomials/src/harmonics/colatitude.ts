import { squareError, sumError } from "@lemniscate/core";
import { Radius } from "./radius";
import { rescale } from "./scaling";

/**
 * The cosine and sine of a polar angle, whose squares add up to 1 in twice the precision. One of them is taken as
 * exact and the other follows, so that rounding can only move the angle, and never takes the point off the sphere.
 */
export class Colatitude {
  cos = NaN;
  cosLow = NaN;
  readonly sin = new Radius();

  setCosine(cos: number): void {
    const square = cos * cos;
    const rest = 1 - square;
    const restLow = sumError(1, -square, rest) - squareError(cos, square);
    const hi = rest + restLow;
    this.cos = cos;
    this.cosLow = 0;
    this.sin.setSquare(hi, restLow - (hi - rest));
  }

  /** For use near a pole, where the cosine has lost the angle. The sine is |sin| · 2^exponent, and `side` is ±1. */
  setSine(sin: number, exponent: number, side: number): void {
    this.sin.set(sin, exponent);
    const scale = rescale(1, Math.max(2 * this.sin.exponent, -1022));
    const square = this.sin.square * scale;
    const rest = 1 - square;
    const restLow = sumError(1, -square, rest) - this.sin.squareLow * scale;
    const cos = Math.sqrt(rest);
    const back = cos * cos;
    this.cos = side * cos;
    this.cosLow = (side * (rest - back - squareError(cos, back) + restLow)) / (2 * cos);
  }

  setAngle(polar: number): void {
    const cos = Math.cos(polar);
    if (Math.abs(cos) < Math.SQRT1_2) this.setCosine(cos);
    else this.setSine(Math.sin(polar), 0, Math.sign(cos));
  }
}
