// Carlson's integrals in wide numbers, to about 21 digits, for any arguments at which they are finite.
import { wide, type Wide } from "@lemniscate/core";
import { arctangentExcess, firstKindSeries } from "../coefficients/polynomials";
import { thirdKindExcess } from "../coefficients/third-kind";
import { combinedRG, increment, reducedRJ } from "../formulas/carlson";
import type { CarlsonIntegrals } from "../formulas/real";

/** Within this distance of their mean, the arguments' series is below 1e-6, so doubles can sum it. */
const CLOSE = 2 ** -9;

/** The arguments' deviations 1 − x / mean, or nothing if one is still too large for the series. */
function deviations(mean: Wide, values: Wide[]): number[] | undefined {
  if (values.some((x) => Math.abs(1 - x.over(mean).toNumber()) > CLOSE)) return undefined;
  return values.map((x) => mean.minus(x).over(mean).toNumber());
}

/** R_F. It takes at most 15 duplications, since each at least halves the logarithm of the arguments' ratio. */
export function wideRF(x: Wide, y: Wide, z: Wide): Wide {
  for (let weight = 1; ; weight *= 2) {
    const mean = x.plus(y).plus(z).over(3);
    const close = deviations(mean, [x, y, z]);
    if (close) {
      const [dx, dy, dz] = close;
      const series = firstKindSeries(dx * dy - dz * dz, dx * dy * dz);
      return wide(1).plus(series).times(weight).over(mean.sqrt());
    }
    const lambda = increment(x.sqrt(), y.sqrt(), z.sqrt());
    [x, y, z] = [x.plus(lambda), y.plus(lambda), z.plus(lambda)];
  }
}

/** R_C, a principal value if y < 0 (DLMF 19.2.20). Each step halves the angle of its arctangent or area tangent. */
export function wideRC(x: Wide, y: Wide): Wide {
  if (y.sign() < 0) return wideRC(x.minus(y), y.negated()).times(x.over(x.minus(y)).sqrt());
  const gap = y.minus(x);
  let root = x.sqrt();
  let weight = 1;
  for (; Math.abs(gap.over(y).toNumber()) > CLOSE * CLOSE; weight *= 2) {
    const rootY = y.sqrt();
    root = root.plus(rootY);
    y = root.times(rootY).times(2);
  }
  return wide(1)
    .plus(arctangentExcess(gap.over(root.squared()).toNumber()))
    .times(weight)
    .over(root);
}

/** R_J for p > 0, by duplication (DLMF 19.26.22). It takes one more step for each factor 4 by which p leads. */
function duplicatedRJ(x: Wide, y: Wide, z: Wide, p: Wide): Wide {
  let sum = wide(0);
  for (let weight = 1; ; weight *= 2) {
    const mean = x.plus(y).plus(z).plus(p).plus(p).over(5);
    const close = deviations(mean, [x, y, z, p]);
    if (close) {
      const [dx, dy, dz, dp] = close;
      const tail = wide(1).plus(thirdKindExcess(dx, dy, dz, dp));
      return tail.times(weight).over(mean.times(mean.sqrt())).plus(sum);
    }
    const [rootX, rootY, rootZ, rootP] = [x.sqrt(), y.sqrt(), z.sqrt(), p.sqrt()];
    const lambda = increment(rootX, rootY, rootZ);
    [x, y, z, p] = [x.plus(lambda), y.plus(lambda), z.plus(lambda), p.plus(lambda)];
    const d = rootP.plus(rootX).times(rootP.plus(rootY)).times(rootP.plus(rootZ));
    sum = sum.plus(wideRC(d.squared(), d.times(rootP).times(p).times(2)).times(6 * weight));
  }
}

export const WIDE_INTEGRALS: CarlsonIntegrals<Wide> = { RF: wideRF, RC: wideRC, RJ: duplicatedRJ };

/** R_J, a principal value if p < 0. */
export function wideRJ(x: Wide, y: Wide, z: Wide, p: Wide): Wide {
  return reducedRJ(WIDE_INTEGRALS, x, y, z, p);
}

export function wideRD(x: Wide, y: Wide, z: Wide): Wide {
  return duplicatedRJ(x, y, z, z);
}

/** R_G for x ≤ z ≤ y and z > 0. */
export function wideRG(x: Wide, y: Wide, z: Wide): Wide {
  return combinedRG(x, y, z, wideRF(x, y, z), wideRD(x, y, z));
}
