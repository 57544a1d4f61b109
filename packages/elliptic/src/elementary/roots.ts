// Products and quotients with a square root, for values in two parts. They start from a 26-bit guess at the root, whose
// square is exact and so shows how far off it is. That takes half the work of general double-double arithmetic.
import { upperHalf, type DoubleDouble } from "@lemniscate/core";

/** What `guess` lacks of √(square + squareLow), where `inverse` is about 1 / square. */
function rootShortfall(guess: number, square: number, squareLow: number, inverse: number): number {
  const miss = (square - guess * guess + squareLow) * inverse;
  return guess * miss * (0.5 + 0.375 * miss);
}

/** (hi + lo) · √(square + squareLow). */
export function timesRoot(hi: number, lo: number, square: number, squareLow: number): DoubleDouble {
  const guess = upperHalf(Math.sqrt(square));
  const high = upperHalf(hi + lo);
  const shortfall = rootShortfall(guess, square, squareLow, 1 / square);
  return { hi: high * guess, lo: (hi - high + lo) * guess + (hi + lo) * shortfall };
}

/** (hi + lo) / √(square + squareLow). */
export function overRoot(hi: number, lo: number, square: number, squareLow: number): DoubleDouble {
  const root = Math.sqrt(square);
  const inverse = 1 / square;
  const guess = upperHalf(root);
  const quotient = upperHalf((hi + lo) * (root * inverse));
  const remainder = hi - quotient * guess + lo - quotient * rootShortfall(guess, square, squareLow, inverse);
  return { hi: quotient, lo: remainder * (root * inverse) };
}
