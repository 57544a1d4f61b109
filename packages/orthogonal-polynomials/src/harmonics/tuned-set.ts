import { productError, squareError } from "@lemniscate/core";
import { direction } from "./direction";
import { START } from "./scaling";
import { setCoefficientsTo } from "./set-coefficients";

/** The rounding errors of plain doubles grow like √l, and here their worst cases come close to the documented limit. */
const MAX_TUNED_DEGREE = 128;

/** Coordinates within this factor of 1 have squares and ratios far from overflow and underflow. */
const RANGE = 1e50;

const isOrdinary = (size: number): boolean => size < RANGE && (size > 1 / RANGE || size === 0);

/** Fills `out` with the real harmonics of `direction` in plain doubles, or declines and returns false. */
export function fillTunedSet(lMax: number, out: Float64Array): boolean {
  const { x, y, z } = direction;
  const height = Math.abs(z);
  if (lMax > MAX_TUNED_DEGREE || !(isOrdinary(Math.abs(x)) && isOrdinary(Math.abs(y)) && isOrdinary(height))) {
    return false;
  }
  const planarSquare = x * x + y * y;
  const length = Math.sqrt(planarSquare + z * z);
  if (length === 0) return false;
  const planar = Math.sqrt(planarSquare);
  const cosAzimuth = planar > 0 ? x / planar : 1;
  const sinAzimuth = planar > 0 ? y / planar : 0;

  // The recurrence's variable is 1 − |cos θ| near a pole, and otherwise cos θ. It is taken as exact, and sin θ follows
  // from it in twice the precision, since sinᵐ θ would magnify any disagreement between them by m.
  const isPolar = 2 * height > length;
  const t = isPolar ? planarSquare / (length * (length + height)) : z / length;
  const whole = isPolar ? 2 * t : 1;
  const tSquare = t * t;
  const sinSquare = whole - tSquare;
  const sinSquareLow = whole - sinSquare - tSquare - squareError(t, tSquare);
  const sin = Math.sqrt(sinSquare);
  const back = sin * sin;
  const sinLow = sin > 0 ? (sinSquare - back - squareError(sin, back) + sinSquareLow) / (2 * sin) : 0;
  const factorPlace = 2 + +(z < 0);

  const { degree, polar, equatorial } = setCoefficientsTo(lMax);
  // sinᵐ θ starts large and the recurrence small, so that neither underflows before their product does.
  const start = 1 / START;
  let power = +START;
  let powerLow = 0;
  let cosTurn = 1;
  let sinTurn = 0;
  for (let m = 0, first = 0; m <= lMax; first += degree + 1 - m, m++) {
    // The rotations drift off the unit circle, and one Newton step for the inverse length undoes that.
    const size = (power + powerLow) * (1.5 - 0.5 * (cosTurn * cosTurn + sinTurn * sinTurn));
    const cosine = size * cosTurn;
    const sine = size * sinTurn;
    let value = start;
    // For m = 0 the two places are one, and the cosine is written last.
    let centre = m * (m + 1);
    const sectoral = value * equatorial[2 * first + 1];
    out[centre - m] = sectoral * sine;
    out[centre + m] = sectoral * cosine;

    // Both sums are compensated (Kahan), or next to the pole and the equator every small term would be rounded away in
    // the same direction. `| 0` spares the engine a test for overflow at each index.
    if (isPolar) {
      let difference = 0;
      let lost = 0;
      for (let l = m + 1, i = 4 * first + 4; l <= lMax; l++, i = (i + 4) | 0) {
        difference = polar[(i + 1) | 0] * difference - polar[i] * t * value;
        const step = difference + lost;
        const next = value + step;
        lost = step - (next - value);
        value = next;
        centre = (centre + l + l) | 0;
        const normalized = value * polar[(i + factorPlace) | 0];
        out[(centre - m) | 0] = normalized * sine;
        out[(centre + m) | 0] = normalized * cosine;
      }
    } else {
      let before = 0;
      let lost = 0;
      let lostBefore = 0;
      for (let l = m + 1, i = 2 * first + 2; l <= lMax; l++, i = (i + 2) | 0) {
        const step = equatorial[i] * t * value - lostBefore;
        const next = step - before;
        lostBefore = lost;
        lost = step - (next + before);
        before = value;
        value = next;
        centre = (centre + l + l) | 0;
        const normalized = value * equatorial[(i + 1) | 0];
        out[(centre - m) | 0] = normalized * sine;
        out[(centre + m) | 0] = normalized * cosine;
      }
    }

    const product = power * sin;
    powerLow = powerLow * sin + (productError(power, sin, product) + power * sinLow);
    power = product;
    const turned = cosTurn * cosAzimuth - sinTurn * sinAzimuth;
    sinTurn = sinTurn * cosAzimuth + cosTurn * sinAzimuth;
    cosTurn = turned;
  }
  return true;
}
