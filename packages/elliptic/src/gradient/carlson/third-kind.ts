import { parts } from "../../parts";
import { arctangentSlope } from "./arctangent";
import type { Poles } from "./poles";
import { addSeries, findEnough } from "./series";

/**
 * G_x, G_y, G_z and R_J for tame arguments and a p that is positive and not far above them. With the roots a, b, c and s of
 * x, y, z and p, and d = (s + a)(s + b)(s + c), a step adds 6 (1 + eg) / d to R_J, where e = (p − x)(p − y)(p − z) / d² and g is
 * `arctangentSlope`. It adds 6 / d₀ to D_x, where d₀ is d at s = a. Their difference over p − x is
 *
 *   6 ((s + b)(s + c) + 2a (s + a + b + c)) / ((s + a) d d₀) − 6 g (p − y)(p − z) / d³.
 */
export function findThirdKinds(poles: Poles): Poles {
  const { x, y, z, p } = poles;
  const enough = findEnough(poles).total;
  const withoutX = (p - y) * (p - z);
  const withoutY = (p - x) * (p - z);
  const withoutZ = (p - x) * (p - y);
  let total = 0;
  let weight = 1;
  let rj = 0;
  let atX = 0;
  let atY = 0;
  let atZ = 0;
  while (weight < 4 || total < enough) {
    const a = Math.sqrt(x + total);
    const b = Math.sqrt(y + total);
    const c = Math.sqrt(z + total);
    const s = Math.sqrt(p + total);
    total += a * b + c * (a + b);
    const inverse = 1 / ((s + a) * (s + b) * (s + c));
    const e = withoutX * (p - x) * inverse * inverse;
    const g = e === 0 ? -1 / 3 : arctangentSlope(parts(e, 2 * s * (p + total) * inverse)).hi;
    const share = weight * inverse;
    const excess = g * inverse * inverse;
    const roots = s + a + b + c;
    rj += share * (1 + e * g);
    atX += share * ((0.5 * (s + b) * (s + c) + a * roots) / ((s + a) * a * (x + total)) - excess * withoutX);
    atY += share * ((0.5 * (s + a) * (s + c) + b * roots) / ((s + b) * b * (y + total)) - excess * withoutY);
    atZ += share * ((0.5 * (s + a) * (s + b) + c * roots) / ((s + c) * c * (z + total)) - excess * withoutZ);
    weight *= 2;
  }
  poles.rj = 6 * rj;
  poles.atX = 6 * atX;
  poles.atY = 6 * atY;
  poles.atZ = 6 * atZ;
  poles.total = total;
  poles.weight = weight;
  addSeries(poles, true);
  return poles;
}
