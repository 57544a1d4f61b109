import { greater } from "../../elementary/select";
import type { Poles } from "./poles";

/**
 * Duplication ends when the deviations from the mean are below 4% of it, and after two steps at least. The rest is then at
 * most a fifteenth of the whole, so that nine terms of its series leave about 0.04¹⁰ / 30 = 3e-16.
 */
const REACH = 0.04;
const TERMS = 9;

/** 1 / n, and 3 / (2n + 3). A division would take longer than the rest of a term. */
const RECIPROCALS = [NaN, 1, 1 / 2, 1 / 3, 1 / 4, 1 / 5, 1 / 6, 1 / 7, 1 / 8, 1 / 9];
const WEIGHTS = [1, 3 / 5, 3 / 7, 3 / 9, 3 / 11, 3 / 13, 3 / 15, 3 / 17, 3 / 19, 3 / 21, 3 / 23];

/** Sets `total` to the total λ after which the series may start. */
export function findEnough(poles: Poles): Poles {
  const { x, y, z, p } = poles;
  const mean = (x + y + z) * (1 / 3);
  const spread = 0.5 * (Math.abs(x - mean) + Math.abs(y - mean) + Math.abs(z - mean));
  const ofP = Math.abs(p - mean);
  poles.total = greater(spread, ofP) * (1 / REACH) - mean;
  return poles;
}

/**
 * Adds what is left of the integrals once the duplication has ended. Their series (DLMF 19.19.2) all have the coefficients of
 * ((1 − Xu)(1 − Yu)(1 − Zu))^(−1/2), divided by 1 − Xu, 1 − Yu or 1 − Zu for the extra pole, and for G by 1 − Pu too.
 */
export function addSeries(poles: Poles, withP: boolean): void {
  const mean = (poles.x + poles.y + poles.z) * (1 / 3);
  const inverse = 1 / (mean + poles.total);
  const x = (mean - poles.x) * inverse;
  const y = (mean - poles.y) * inverse;
  const z = (mean - poles.z) * inverse;
  const p = withP ? (mean - poles.p) * inverse : 0;
  const e2 = x * y - z * z;
  const e3 = x * y * z;
  const offset = +withP;
  let last = 0;
  let second = 1;
  let third = 0;
  let overP = p;
  let overX = x + p;
  let overY = y + p;
  let overZ = z + p;
  let share = WEIGHTS[1 + offset];
  let sumP = 0.6 * overP;
  let sumX = share * overX;
  let sumY = share * overY;
  let sumZ = share * overZ;
  for (let n = 2; n <= TERMS; n++) {
    const step = RECIPROCALS[n];
    const next = (step - 1) * e2 * second + (1 - 1.5 * step) * e3 * third;
    third = second;
    second = last;
    last = next;
    overP = next + p * overP;
    overX = overP + x * overX;
    overY = overP + y * overY;
    overZ = overP + z * overZ;
    sumP += share * overP;
    share = WEIGHTS[n + offset];
    sumX += share * overX;
    sumY += share * overY;
    sumZ += share * overZ;
  }
  const leading = poles.weight * inverse * Math.sqrt(inverse);
  const scale = withP ? leading * inverse : leading;
  const first = WEIGHTS[offset];
  poles.rj += leading * (1 + sumP);
  poles.atX += scale * (first + sumX);
  poles.atY += scale * (first + sumY);
  poles.atZ += scale * (first + sumZ);
}
