/** One argument of a workload. These are plain data, so that every process draws the same columns. */
export type Draw =
  | number
  | { kind: "uniform" | "integers"; low: number; high: number }
  | { kind: "decades"; low: number; high: number; sign: number; offset: number };

export const uniform = (low: number, high: number): Draw => ({ kind: "uniform", low, high });

/** offset + sign · 10^x, for x between low and high. */
export const decades = (low: number, high: number, sign = 1, offset = 0): Draw => ({
  kind: "decades",
  low,
  high,
  sign,
  offset,
});

/** Whole numbers, both ends included. */
export const integers = (low: number, high: number): Draw => ({ kind: "integers", low, high: high + 1 });

/** Marsaglia's xorshift, scaled to (0, 1). */
function randomColumn(seed: number, count: number): Float64Array {
  const column = new Float64Array(count);
  let state = Math.imul(seed + 1, 0x9e3779b9);
  for (let i = 0; i < count; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    column[i] = (state >>> 0) / 2 ** 32;
  }
  return column;
}

/** The first rows are the same for every `count`. */
export function drawColumns(draws: Draw[], count: number): Float64Array[] {
  return draws.map((draw, seed) => {
    if (typeof draw === "number") return new Float64Array(count).fill(draw);
    const column = randomColumn(seed, count);
    for (let i = 0; i < count; i++) {
      const x = draw.low + (draw.high - draw.low) * column[i];
      if (draw.kind === "decades") column[i] = draw.offset + draw.sign * 10 ** x;
      else column[i] = draw.kind === "integers" ? Math.floor(x) : x;
    }
    return column;
  });
}
