// The derivatives of R_J for any tame arguments. That in p is −H, where H = (3/2) ∫ dt / ((t + p)² s).
import { carlsonRJ } from "../../carlson/rj";
import { greater, lesser, median } from "../../elementary/select";
import { areTame, polesAt, type Poles } from "./poles";
import { carlsonRC } from "./rc";
import { findSecondKinds } from "./second-kind";
import { findThirdKinds } from "./third-kind";

/** Beyond this ratio of p to the largest of x, y and z, the quotient that defines G no longer cancels. */
export const FAR = 4;

/** Whether `slopesOfRJ` takes these. */
export function areTameWith(x: number, y: number, z: number, p: number): boolean {
  return areTame(x, y, z) && Math.abs(p) >= 1e-40 && Math.abs(p) <= 1e40;
}

/**
 * H from the three G, by one of two identities. Moving all four arguments together gives 2H + ΣG = 3 / (p √(xyz)), in which H
 * is the larger part if p is the least argument. Otherwise it is a fair part of Euler's identity 2pH + Σ x G_x = 3 R_J.
 */
export function doublePole({ x, y, z, p, atX, atY, atZ, rj }: Poles): number {
  if (Math.abs(p) < lesser(lesser(x, y), z)) return 0.5 * (3 / (p * Math.sqrt(x * y * z)) - (atX + atY + atZ));
  return (0.5 * (3 * rj - ((x === 0 ? 0 : x * atX) + (y === 0 ? 0 : y * atY) + (z === 0 ? 0 : z * atZ)))) / p;
}

/**
 * H for a negative p between the least and the largest of −x, −y and −z, where both identities cancel. This is the derivative
 * of the exchange (p − z) R_J(p) = 3 R_F − 3 R_C(xy / z, pq / z) − (q − z) R_J(q) (DLMF 19.21.12), with z the largest.
 */
export function principalDoublePole(first: number, second: number, third: number, p: number, rj: number): number {
  const x = lesser(lesser(first, second), third);
  const y = median(first, second, third);
  const z = greater(greater(first, second), third);
  const q = ((y - p) * z + x * (z - y)) / (z - p);
  const shift = ((z - x) * (z - y)) / (p - z);
  const elementary = (carlsonRC((x * y) / z, (p * q) / z).y * (q - (p * shift) / (p - z))) / z;
  const traded = findThirdKinds(polesAt(x, y, z, q));
  return (rj + 3 * elementary - (shift * (traded.rj - shift * doublePole(traded))) / (p - z)) / (p - z);
}

/** R_J and the three G. */
export function slopesOfRJ(x: number, y: number, z: number, p: number, known?: number): Poles {
  if (p > 0 && p <= FAR * greater(greater(x, y), z)) return findThirdKinds(polesAt(x, y, z, p));
  const rj = known ?? carlsonRJ(x, y, z, p);
  const poles = findSecondKinds(polesAt(x, y, z, p));
  poles.p = p;
  poles.rj = rj;
  poles.atX = (poles.atX - rj) / (p - x);
  poles.atY = (poles.atY - rj) / (p - y);
  poles.atZ = (poles.atZ - rj) / (p - z);
  return poles;
}

/** H for the result of `slopesOfRJ`, which this may overwrite. */
export function doublePoleOf(poles: Poles): number {
  const { x, y, z, p, rj } = poles;
  const isBetween = -p >= lesser(lesser(x, y), z) && -p < greater(greater(x, y), z);
  return isBetween ? principalDoublePole(x, y, z, p, rj) : doublePole(poles);
}
