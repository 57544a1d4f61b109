// The weight cos ωx or sin ωx for ω > 0, and Filon's panel rule for it.
import { productError } from "@lemniscate/core";
import { NODE_COUNT } from "../rule";
import { continueMinimal } from "./moments";

/** `productError` needs factors under 2⁹⁹⁶. A larger one passes this much of itself to the other. */
const SHIFT = 4294967296;
const LARGE = 1e298;

/** cos ωx and sin ωx for the exact product. Rounding it would lose a digit for each digit of ωx. */
function phase(omega: number, x: number): [number, number] {
  const high = omega * x;
  const shift = Math.abs(x) > LARGE ? SHIFT : omega > LARGE ? 1 / SHIFT : 1;
  const low = productError(omega * shift, x / shift, high);
  const [c, s, cosLow, sinLow] = [Math.cos(high), Math.sin(high), Math.cos(low), Math.sin(low)];
  return [c * cosLow - s * sinLow, s * cosLow + c * sinLow];
}

/** The spherical Bessel functions j₀(θ) to j₂₀(θ), by DLMF 10.51.1, which is stable forwards up to degree θ. */
function sphericalBessel(theta: number, cos: number, sin: number): number[] {
  const j = [theta > 0 ? sin / theta : 1];
  for (let k = 1; k <= theta && k < NODE_COUNT; k++)
    j.push(k === 1 ? (j[0] - cos) / theta : ((2 * k - 1) / theta) * j[k - 1] - j[k - 2]);
  return j.length < NODE_COUNT ? continueMinimal(j, (k, next) => theta / (2 * k + 1 - theta * next)) : j;
}

export class Wave {
  constructor(
    readonly omega: number,
    /** Whether it is the sine. */
    readonly odd: boolean,
  ) {}

  at(x: number): number {
    return phase(this.omega, x)[this.odd ? 1 : 0];
  }

  /** The antiderivative whose mean is 0. */
  antiderivative(x: number): number {
    const [cos, sin] = phase(this.omega, x);
    return (this.odd ? -cos : sin) / this.omega;
  }

  /** A bound on its size between two points. */
  bound(lo: number, hi: number): number {
    return this.odd ? Math.min(1, this.omega * Math.max(-lo, hi)) : 1;
  }

  /** Its Legendre moments on a segment, from ∫ Pₖ(u) exp(iθu) du = 2 iᵏ jₖ(θ) (DLMF 10.54.2). */
  moments(lo: number, hi: number): number[] {
    const theta = (this.omega * (hi - lo)) / 2;
    // The middle and the half width are not doubles, so their phases come from those of the ends.
    const [cosLo, sinLo] = phase(this.omega, lo / 2);
    const [cosHi, sinHi] = phase(this.omega, hi / 2);
    const [cos, sin] = [cosHi * cosLo - sinHi * sinLo, sinHi * cosLo + cosHi * sinLo];
    const j =
      theta < 1
        ? sphericalBessel(theta, Math.cos(theta), Math.sin(theta))
        : sphericalBessel(theta, cosHi * cosLo + sinHi * sinLo, sinHi * cosLo - cosHi * sinLo);
    const quarterTurns = this.odd ? [sin, cos, -sin, -cos] : [cos, -sin, -cos, sin];
    return j.map((value, k) => 2 * quarterTurns[k % 4] * value);
  }

  /**
   * The moments of a segment that starts at `edge` and runs towards `side`, with each Pₖ continued to infinity. By
   * parts they are finite sums over its derivatives at ±1, which are (k + m)! / (2ᵐ m! (k − m)!) in size.
   */
  endMoments(edge: number, side: number, width: number): number[] {
    const theta = (this.omega * width) / 2;
    const [cos, sin] = phase(this.omega, edge);
    // The wave's antiderivatives of order 1 to 4, less their powers of ω.
    const antiderivatives = this.odd ? [-cos, -sin, cos, sin] : [sin, -cos, -sin, cos];
    return Array.from({ length: NODE_COUNT }, (_, k) => {
      let sum = 0;
      for (let m = 0, term = -side / theta; m <= k; m++) {
        sum += term * antiderivatives[m % 4];
        term *= (side * (k + m + 1) * (k - m)) / (2 * (m + 1) * theta);
      }
      return sum * (-side) ** k;
    });
  }
}
