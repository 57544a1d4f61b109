// Identities among Carlson's integrals.
import type { CarlsonIntegrals, Real } from "./real";

/** What one duplication (DLMF 19.26.18) adds to each argument, from the roots of the first three. */
export function increment<T extends Real<T>>(rootX: T, rootY: T, rootZ: T): T {
  return rootX.times(rootY).plus(rootZ.times(rootX.plus(rootY)));
}

/** R_J for any p ≠ 0, a principal value if p < 0. It asks for R_J only at a p that does not lead the others by much. */
export function reducedRJ<T extends Real<T>>({ RF, RC, RJ }: CarlsonIntegrals<T>, x: T, y: T, z: T, p: T): T {
  const [least, middle, most] = [x, y, z].sort((a, b) => +a.exceeds(b) - +b.exceeds(a));
  if (p.sign() > 0 && !p.exceeds(most.times(16))) return RJ(x, y, z, p);

  // Trade p for a q among the other three, with (p − pivot)(q − pivot) = (u − pivot)(v − pivot) (DLMF 19.21.12).
  const [pivot, u, v] = p.sign() > 0 ? [least, middle, most] : [most, middle, least];
  const gap = p.minus(pivot);
  const q = p.minus(u).times(pivot).plus(u.minus(pivot).times(v)).over(gap);
  const elementary = pivot.sqrt().times(RC(u.times(v), p.times(q)));
  const traded = q.minus(pivot).times(RJ(x, y, z, q));
  return RF(x, y, z).minus(elementary).times(3).minus(traded).over(gap);
}

/** R_G from R_F and R_D at the same arguments. For x ≤ z ≤ y and z > 0 the three terms of DLMF 19.21.10 are positive. */
export function combinedRG<T extends Real<T>>(x: T, y: T, z: T, RF: T, RD: T): T {
  const second = z.minus(x).times(y.minus(z)).times(RD).over(3);
  return z.times(RF).plus(second).plus(x.times(y).over(z).sqrt()).times(0.5);
}
