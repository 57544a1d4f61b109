// The derivatives of Carlson's integrals are integrals of the same kind with one more pole. Writing s(t) for
// √((t + x)(t + y)(t + z)), and taking all integrals from 0 to ∞ (DLMF 19.18.1):
//
//   ∂R_F/∂x = −D_x / 6,  where D_x = R_D(y, z, x) = (3/2) ∫ dt / ((t + x) s),
//   ∂R_J/∂x = −G_x / 2,  where G_x = (D_x − R_J) / (p − x) = (3/2) ∫ dt / ((t + x)(t + p) s).
//
// One duplication gives all three D, or all three G. The quotient in G is taken term by term, where it divides out exactly.

/** The arguments going in, and the integrals with an extra pole at −x, −y and −z coming out, as parts.ts explains. */
export class Poles {
  x = NaN;
  y = NaN;
  z = NaN;
  p = NaN;
  atX = NaN;
  atY = NaN;
  atZ = NaN;
  /** With the G comes R_J. */
  rj = NaN;
  /** What the duplication has added to each argument, and 2 to the number of its steps. */
  total = NaN;
  weight = NaN;
}

const POLES = /* @__PURE__ */ new Poles();

export function polesAt(x: number, y: number, z: number, p: number): Poles {
  const poles = POLES;
  poles.x = x;
  poles.y = y;
  poles.z = z;
  poles.p = p;
  return poles;
}

/** Whether the duplications take these. A single argument may be as small as 0. */
export function areTame(x: number, y: number, z: number): boolean {
  return x + y >= 1e-40 && y + z >= 1e-40 && z + x >= 1e-40 && x + y + z <= 1e40 && x >= 0 && y >= 0 && z >= 0;
}
