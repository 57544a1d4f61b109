import { DD_PI, scaled, wide, type Wide } from "@lemniscate/core";

export function wideHalfPi(): Wide {
  return scaled(DD_PI, -1);
}

/** Whether two positive numbers agree to 12 digits, so that their next means agree to 25. */
export function nearlyEqual(a: Wide, b: Wide): boolean {
  return !(Math.abs(a.over(b).toNumber() - 1) > 1e-12);
}

/** The arithmetic-geometric mean of two positive numbers, in at most 16 steps. */
export function wideAgm(a: Wide, g: Wide): Wide {
  while (!nearlyEqual(a, g)) [a, g] = [a.plus(g).times(0.5), a.times(g).sqrt()];
  return a.plus(g).times(0.5);
}

/** K for mc > 0 (DLMF 19.8.5). */
export function wideK(mc: Wide): Wide {
  return wideHalfPi().over(wideAgm(wide(1), mc.sqrt()));
}
