/** The text of d.ddd × 10^exponent, by the rules of Number.prototype.toPrecision (ECMA-262, 21.1.3.5). */
export function layOut(digits: string, exponent: bigint): string {
  const pointAfter = (count: number): string =>
    count < digits.length ? `${digits.slice(0, count)}.${digits.slice(count)}` : digits;
  const place = Number(exponent);
  if (place < -6 || place >= digits.length) return `${pointAfter(1)}e${place < 0 ? "" : "+"}${exponent}`;
  return place < 0 ? `0.${"0".repeat(-place - 1)}${digits}` : pointAfter(place + 1);
}
