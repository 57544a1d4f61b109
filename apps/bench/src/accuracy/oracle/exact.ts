// Passes doubles to the precise entry point, and measures doubles against its decimal results.

/** Eight digits more than a double has, so the oracle's own rounding is under 1e-7 ulp. */
export const DIGITS = 25;

/** The relative step of a difference quotient is 2 to minus this. That leaves the quotient about five digits. */
export const STEP_BITS = 64n;

const bits = new DataView(new ArrayBuffer(8));

/** The exponent of the last place of x. */
function lastPlace(x: number): number {
  bits.setFloat64(0, x);
  return Math.max(1, (bits.getUint16(0) >> 4) & 0x7ff) - 1075;
}

export const ulp = (x: number): number => 2 ** lastPlace(Math.min(Math.abs(x), Number.MAX_VALUE));

/**
 * The exact value of a finite double as a fraction, since the precise functions take a number for the decimal that it
 * prints as. `stepped` moves it one step towards 0, which never leaves a function's domain.
 */
export function fractionOf(x: number, stepped = false): string {
  let numerator = BigInt(x / ulp(x));
  let exponent = BigInt(lastPlace(x));
  if (stepped) [numerator, exponent] = [(numerator << STEP_BITS) - numerator, exponent - STEP_BITS];
  return exponent < 0n ? `${numerator}/${1n << -exponent}` : `${numerator << exponent}`;
}

function parse(text: string): [digits: bigint, exponent: number] {
  const [mantissa, exponent = "0"] = text.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** |other / exact − 1| for two finite decimals, with the difference taken exactly. */
export function relativeGap(other: string, exact: string): number {
  const [[a, aExponent], [b, bExponent]] = [parse(other), parse(exact)];
  const scale = 10n ** BigInt(Math.abs(aExponent - bExponent));
  const [scaledA, scaledB] = aExponent > bExponent ? [a * scale, b] : [a, b * scale];
  const gap = Math.abs(Number(scaledA - scaledB) / Number(scaledB));
  // Both numbers overflow only if the decimals are hundreds of decades apart.
  return Number.isNaN(gap) ? Infinity : gap;
}

/** The error of a double, in ulps of the one nearest to the exact value. Overflow and NaN are either matched or infinitely wrong. */
export function ulpsOff(value: number, exact: string): number {
  const nearest = Number(exact);
  if (!Number.isFinite(nearest) || !Number.isFinite(value)) return Object.is(value, nearest) ? 0 : Infinity;
  if (nearest === 0) return Math.abs(value) / Number.MIN_VALUE;
  return relativeGap(value.toExponential(DIGITS), exact) * (Math.abs(nearest) / ulp(nearest));
}
