import { decades, type Draw, drawColumns, uniform } from "../inputs";

/** One complex argument: its real and imaginary parts, or its modulus and phase. */
export interface ComplexDraw {
  isPolar: boolean;
  parts: [Draw, Draw];
}

export const cartesian = (re: Draw, im: Draw): ComplexDraw => ({ isPolar: false, parts: [re, im] });

export const box = (width: number, height: number): ComplexDraw =>
  cartesian(uniform(-width, width), uniform(-height, height));

/** The modulus is between 10^low and 10^high, and the phase within ±angle. */
export const polar = (low: number, high: number, angle = Math.PI): ComplexDraw => ({
  isPolar: true,
  parts: [decades(low, high), uniform(-angle, angle)],
});

/** Each column holds real and imaginary parts in turn. The first rows are the same for every `count`. */
export function drawComplexColumns(draws: ComplexDraw[], count: number): Float64Array[] {
  const drawn = drawColumns(
    draws.flatMap(({ parts }) => parts),
    count,
  );
  return draws.map(({ isPolar }, j) => {
    const [a, b] = drawn.slice(2 * j);
    const column = new Float64Array(2 * count);
    for (let i = 0; i < count; i++) {
      column.set(isPolar ? [a[i] * Math.cos(b[i]), a[i] * Math.sin(b[i])] : [a[i], b[i]], 2 * i);
    }
    return column;
  });
}
