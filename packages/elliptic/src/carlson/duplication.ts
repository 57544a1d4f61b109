/** The arguments of a duplication, and how far it got. One record is reused, as parts.ts explains. */
export interface Duplication {
  x: number;
  y: number;
  z: number;
  /** For R_J, and equal to z for R_D. */
  p: number;
  /** Of x, y, z, p and p. */
  mean: number;
  /** What to multiply the integral by. */
  factor: number;
  /** What has been added to each argument so far, and 2 to the number of steps that took. */
  total: number;
  weight: number;
}

const STATE: Duplication = { x: NaN, y: NaN, z: NaN, p: NaN, mean: NaN, factor: NaN, total: NaN, weight: NaN };

export function startAt(x: number, y: number, z: number, factor: number): Duplication {
  const state = STATE;
  state.x = x;
  state.y = y;
  state.z = z;
  state.factor = factor;
  state.total = 0;
  return state;
}
