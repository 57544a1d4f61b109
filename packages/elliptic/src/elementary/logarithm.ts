// Logarithms in two parts. With x = 2ᵉ f and f near 1, ln x = e ln 2 + 2 artanh((f − 1) / (f + 1)).
import { exponentOfNormal, leadingPower, upperHalf } from "@lemniscate/core";
import { Ln2 } from "../coefficients/constants";
import { logarithmExcess } from "../coefficients/polynomials";
import { parts, type Parts } from "../parts";

/**
 * ln(2ⁿ √x) to within 6e-17, for 1e-290 < x < 1e290. Its `hi` is a multiple of ½ ln 2 that is cut short enough for a
 * small whole number to be added exactly.
 */
export function logarithmOfRoot(x: number, n: number): Parts {
  const exponent = exponentOfNormal(x * Math.SQRT2);
  const power = leadingPower(x * Math.SQRT2);
  const z = (x - power) / (x + power);
  const doublings = n + 0.5 * exponent;
  return parts(doublings * Ln2.High, z + (doublings * Ln2.Low + z * logarithmExcess(z * z)));
}

/** ln x to 17 significant digits or more, and to more as x nears 1, for 1e-290 < x < 1e290. */
export function logarithm(x: number): Parts {
  const exponent = exponentOfNormal(x * Math.SQRT2);
  const power = leadingPower(x * Math.SQRT2);
  const sum = x + power;
  const inverse = 1 / sum;
  // With 26 bits, z has an exact product with the upper half of the sum, which shows how far off it is.
  const rough = (x - power) * inverse;
  const z = upperHalf(rough);
  const high = upperHalf(sum);
  const zLow = (x - power - z * high - z * (power - high + x)) * inverse;
  const hi = exponent * Ln2.High + 2 * z;
  const lost = exponent * Ln2.High - hi + 2 * z;
  return parts(hi, lost + exponent * Ln2.Low + 2 * (zLow + rough * logarithmExcess(rough * rough)));
}
