import type { Poles } from "./poles";
import { addSeries, findEnough } from "./series";

/** D_x, D_y and D_z for tame arguments. A step adds 3 / (√x (x + λ)) to D_x (DLMF 19.26.20). */
export function findSecondKinds(poles: Poles): Poles {
  const { x, y, z } = poles;
  poles.p = z;
  const enough = findEnough(poles).total;
  let total = 0;
  let weight = 1;
  let atX = 0;
  let atY = 0;
  let atZ = 0;
  while (weight < 4 || total < enough) {
    const a = Math.sqrt(x + total);
    const b = Math.sqrt(y + total);
    const c = Math.sqrt(z + total);
    total += a * b + c * (a + b);
    atX += weight / (a * (x + total));
    atY += weight / (b * (y + total));
    atZ += weight / (c * (z + total));
    weight *= 2;
  }
  poles.atX = 3 * atX;
  poles.atY = 3 * atY;
  poles.atZ = 3 * atZ;
  poles.total = total;
  poles.weight = weight;
  addSeries(poles, false);
  return poles;
}
