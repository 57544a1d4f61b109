// The Jacobi functions in wide numbers, for a finite u and m ≠ 1. See jacobi/tuned.ts for w, α and β.
import { dd, scaled, wide, type Wide } from "@lemniscate/core";
import { wideAgm, wideHalfPi } from "./agm";
import type { WideParameter } from "./parameter";

/** u less the nearest multiple of the period. Each pass removes 50 bits, so there are at most 42. */
function remainder(u: Wide, period: Wide): Wide {
  for (let count = u.over(period); Math.abs(count.toNumber()) > 0.5; count = u.over(period)) {
    // Above 2⁵², the leading double of the count is a whole number already.
    const whole = count.abs().exceeds(2 ** 52) ? scaled(dd(count.hi), count.exponent) : Math.round(count.toNumber());
    u = u.minus(period.times(whole));
  }
  return u;
}

/** w(v) as below / above, scaled so that `above` is sn². It doubles up from where two terms of the series are enough. */
function squares(v: Wide, alpha: Wide, beta: Wide): [above: Wide, below: Wide] {
  const sum = alpha.plus(beta);
  let above = v.squared();
  let doublings = 0;
  for (; above.times(sum).exceeds(2 ** -40); doublings++) above = above.times(0.25);
  let below = wide(1).minus(above.times(sum).over(3));
  for (; ; doublings--) {
    const total = below.plus(alpha.times(above));
    [above, below] = [above.over(total), below.over(total)];
    if (doublings === 0) return [above, below];
    const top = below.squared().minus(alpha.times(beta).times(above.squared()));
    [above, below] = [
      above
        .times(below)
        .times(below.plus(beta.times(above)))
        .times(4),
      top.squared(),
    ];
  }
}

export function wideJacobi(u: number, { m, mc }: WideParameter): Record<"sn" | "cn" | "dn" | "am", number> {
  const swings = mc.sign() < 0;
  const alpha = swings ? m : wide(1);
  const beta = mc.abs();
  const frequency = wideAgm(alpha.sqrt(), beta.sqrt());
  const quarter = wideHalfPi().over(frequency);
  const v = remainder(wide(Math.abs(u)), quarter.times(4)).times(Math.sign(u));
  const [above, below] = squares(v, alpha, beta);

  const sn = v.sign() * above.sqrt().toNumber();
  const crossing = (v.abs().exceeds(quarter) ? -1 : 1) * below.sqrt().toNumber();
  const positive = below.plus(beta.times(above)).sqrt().toNumber();
  if (swings) return { sn, cn: positive, dn: crossing, am: Math.atan2(sn, positive) };
  const am = wide(u).minus(v).times(frequency).plus(Math.atan2(sn, crossing)).toNumber();
  return { sn, cn: crossing, dn: positive, am };
}
