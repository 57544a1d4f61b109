import type { Poles } from "./poles";

/**
 * Duplication ends when the deviations from the mean are below 3% of it, and after two steps at least. The rest is then at
 * most a twentieth of the whole, so that nine terms of its series leave 0.03¹⁰ / 20 = 3e-17.
 */
const REACH = 0.03;
const TERMS = 9;

/** The total λ after which the series may start. */
export function enoughFor({ x, y, z, p }: Poles): number {
  const mean = (x + y + z) * (1 / 3);
  const spread = 0.5 * (Math.abs(x - mean) + Math.abs(y - mean) + Math.abs(z - mean));
  const ofP = Math.abs(p - mean);
  return (spread > ofP ? spread : ofP) * (1 / REACH) - mean;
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
  const offset = withP ? 2.5 : 1.5;
  let last = 0;
  let second = 1;
  let third = 0;
  let overP = p;
  let overX = x + p;
  let overY = y + p;
  let overZ = z + p;
  let share = 1.5 / (1 + offset);
  let sumP = 0.6 * overP;
  let sumX = share * overX;
  let sumY = share * overY;
  let sumZ = share * overZ;
  for (let n = 2; n <= TERMS; n++) {
    const next = ((1 - n) * e2 * second + (n - 1.5) * e3 * third) / n;
    third = second;
    second = last;
    last = next;
    overP = next + p * overP;
    overX = overP + x * overX;
    overY = overP + y * overY;
    overZ = overP + z * overZ;
    sumP += share * overP;
    share = 1.5 / (n + offset);
    sumX += share * overX;
    sumY += share * overY;
    sumZ += share * overZ;
  }
  const leading = poles.weight * inverse * Math.sqrt(inverse);
  const scale = withP ? leading * inverse : leading;
  const first = withP ? 0.6 : 1;
  poles.rj += leading * (1 + sumP);
  poles.atX += scale * (first + sumX);
  poles.atY += scale * (first + sumY);
  poles.atZ += scale * (first + sumZ);
}
