// The complete integrals in wide numbers, for mc > 0. See complete/weighted-mean.ts for the method.
import { wide, type Wide } from "@lemniscate/core";
import { gaussStep, rationalMean, type GaussState } from "../formulas/gauss-transformation";
import { nearlyEqual, wideK } from "./agm";
import type { WideParameter } from "./parameter";

/** cel(kc, p, near, far · p) / K, for p > 0. */
export function wideWeightedMean(mc: Wide, p: Wide, near: Wide, far: Wide): Wide {
  let state: GaussState<Wide> = { a: wide(1), g: mc.sqrt(), p, near, far };
  while (!nearlyEqual(state.a, state.g)) state = gaussStep(state);
  return rationalMean(gaussStep(state));
}

/** E. */
export function wideCompleteE(mc: Wide): Wide {
  return wideK(mc).times(wideWeightedMean(mc, wide(1), wide(1), mc));
}

/** D. */
export function wideCompleteD(mc: Wide): Wide {
  return wideK(mc).times(wideWeightedMean(mc, wide(1), wide(0), wide(1)));
}

/** Π, from nc = 1 − n ≠ 0. For n > 1 it is the principal value K − Π(m / n) (DLMF 19.6.5). */
export function wideCompletePi(nc: Wide, { m, mc }: WideParameter): Wide {
  if (nc.sign() > 0) return wideK(mc).times(wideWeightedMean(mc, nc, wide(1), wide(1).over(nc)));
  const gap = mc.minus(nc);
  const mean = wideWeightedMean(mc, gap.over(wide(1).minus(nc)), wide(0), wide(1));
  return wide(0).minus(wideK(mc).times(mean).times(m).over(gap));
}
