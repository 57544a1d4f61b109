import { HalfPi } from "../coefficients/constants";
import { cotangentExcess } from "../coefficients/polynomials";

/** Up to this angle the number of quarter turns has 27 bits at most, so its products with the parts of π/2 are exact. */
export const LARGEST_ANGLE = 2e8;

/**
 * size = turns · π + θ with |θ| ≤ π/2. s and c are sin θ and cos θ times one common positive factor. Carlson's integrals
 * are homogeneous, so the factor never matters, and one polynomial replaces sine and cosine. One record is reused, as
 * parts.ts explains.
 */
export class Amplitude {
  size = NaN;
  /** The nearest whole number of quarter turns. */
  quarters = 0;
  turns = 0;
  s = NaN;
  c = NaN;
  /** For the caller to fill in: the parameter, its complement, the characteristic, and y = c² + mc s². */
  m = NaN;
  mc = NaN;
  n = NaN;
  y = NaN;
}

const AMPLITUDE = /* @__PURE__ */ new Amplitude();

function reduce(amplitude: Amplitude): void {
  const { size } = amplitude;
  // The cases of no quarter turn and of one spare the commonest angles the wait for a conversion to an integer.
  const rough = size * (2 / Math.PI) + 0.5;
  let quarters = 0;
  let r = size;
  let repair = 0;
  if (rough >= 1 && rough < 2) {
    quarters = 1;
    const exact = size - HalfPi.High - HalfPi.Middle;
    r = exact - HalfPi.Low;
    // Only s / c matters, so the cotangent can make up for the rounding of r. After more turns, that has little weight.
    repair = (exact - r - HalfPi.Low) / r;
  } else if (rough >= 2) {
    quarters = rough | 0;
    r = size - quarters * HalfPi.High - quarters * HalfPi.Middle - quarters * HalfPi.Low;
  }

  const cotangent = 1 + (cotangentExcess(r * r) - repair); // times r
  amplitude.quarters = quarters;
  if (quarters & 1) {
    const past = +(r > 0);
    amplitude.turns = (quarters + past) >> 1;
    amplitude.s = (1 - 2 * past) * cotangent;
    amplitude.c = Math.abs(r);
  } else {
    amplitude.turns = quarters >> 1;
    amplitude.s = r;
    amplitude.c = cotangent;
  }
}

/** Reduces an angle from 0 to LARGEST_ANGLE. */
export function amplitudeOf(size: number): Amplitude {
  AMPLITUDE.size = size;
  reduce(AMPLITUDE);
  return AMPLITUDE;
}
