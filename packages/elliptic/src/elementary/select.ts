// Choices between finite numbers, made by arithmetic. Where the outcome is as good as random, a branch is mispredicted
// half of the time, and that costs more than a square root. `Math.min` and `Math.max` branch too.

/** `yes` if the bit is 1, and `no` if it is 0. */
export function select(bit: number, yes: number, no: number): number {
  return bit * yes + (1 - bit) * no;
}

export function lesser(a: number, b: number): number {
  return select(+(a < b), a, b);
}

export function greater(a: number, b: number): number {
  return select(+(a < b), b, a);
}

export function median(x: number, y: number, z: number): number {
  return greater(lesser(x, y), lesser(greater(x, y), z));
}
