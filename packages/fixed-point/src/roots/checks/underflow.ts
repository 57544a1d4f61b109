import type { Check } from "../neighbourhood";

/** A function that stays in its noise as far as the horizon has only faded away, as exp(−x) does. */
export const underflow: Check = ({ samples, centre, x, sides, horizon }) => {
  if (!sides.some(({ radius, reach }) => radius === Infinity && reach === horizon)) return undefined;
  const residual = samples.y[centre];
  return `f fades to ${residual} near ${x} and does not grow again, so no root can be located. Try another start`;
};
