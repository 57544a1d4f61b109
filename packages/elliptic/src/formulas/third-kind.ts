import { reducedRJ } from "./carlson";
import type { CarlsonIntegrals, Real } from "./real";

/** An amplitude |θ| ≤ π/2 by s = sin θ and Carlson's arguments: x = cos²θ, y = 1 − m s², z = 1 and p = 1 − n s². */
export type ThirdKindPoint<T> = Record<"s" | "x" | "y" | "z" | "p", T>;

/**
 * Legendre's incomplete Π (DLMF 19.25.14) for p ≠ 0, where nc = 1 − n and mc = 1 − m. Where that formula would cancel,
 * n is traded for another.
 */
export function thirdKind<T extends Real<T>>(
  integrals: CarlsonIntegrals<T>,
  { s, x, y, z, p }: ThirdKindPoint<T>,
  { n, nc, m, mc }: Record<"n" | "nc" | "m" | "mc", T>,
): T {
  const square = s.squared();
  const third = (pole: T): T =>
    square
      .times(s)
      .times(reducedRJ(integrals, x, y, z, pole))
      .over(3);
  if (p.sign() < 0) {
    // The principal value, through the characteristic m / n (DLMF 19.7.8).
    const q = x.plus(mc.minus(nc).over(n).times(square));
    return s.times(integrals.RC(x.times(y), p.times(q))).minus(m.over(n).times(third(q)));
  }
  const first = s.times(integrals.RF(x, y, z));
  if (n.sign() >= 0) return first.plus(third(p).times(n));
  // Through the characteristic (m − n) / (1 − n), as in incomplete/pi.ts.
  const q = x.plus(mc.over(nc).times(square));
  const elementary = s.times(x.sqrt()).times(integrals.RC(y, p.times(q)));
  return first.minus(elementary.plus(mc.over(nc).times(third(q))).times(n)).over(nc);
}
