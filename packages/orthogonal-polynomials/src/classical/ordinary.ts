/**
 * Whether the plain-double methods take x. They leave out NaN, the infinities and the multiples of 1/16, such as 0, ½
 * and the ends of the domain. There a polynomial's value is often a double, and should come out exactly. Doubles near
 * 3 · 2⁴⁷ lie 1/16 apart, so adding that number rounds x to sixteenths.
 */
export function isOrdinary(x: number): boolean {
  return Math.abs(x + 0x1800000000000 - 0x1800000000000 - x) > 0;
}
