import { exponentOf } from "@lemniscate/core";
import type { Colatitude } from "./colatitude";
import { type Column, sharedColumn } from "./column";
import { direction } from "./direction";
import { phase, setPhase } from "./phase";
import { rescale } from "./scaling";

/** A harmonic is linear in a ratio of coordinates below 2 to this power. A smaller one is raised to it, and undone last. */
const LEAST_EXPONENT = -100;

/** The exponent that is left over when a ratio of about 2^gap is kept from underflowing. It is 0 or negative. */
const excessOf = (gap: number): number => Math.min(0, gap - LEAST_EXPONENT);

/** Sets the polar angle of (planar · 2^exponent, z), where planar is near 1 or is 0. Returns the excess of its cosine. */
function setPolarAngle(angle: Colatitude, planar: number, exponent: number, z: number): number {
  const gap = exponentOf(z) - exponent;
  if (planar === 0 || (z !== 0 && gap > 0)) {
    const height = rescale(z, -exponentOf(z));
    const across = planar === 0 ? 0 : rescale(planar, -gap);
    angle.setSine(planar / Math.sqrt(across * across + height * height), -gap, Math.sign(z));
    return 0;
  }
  const excess = excessOf(gap);
  const height = rescale(z, -exponent - excess);
  angle.setCosine(height / Math.sqrt(planar * planar + height * height));
  return excess;
}

/** One of the two harmonics of an order: its place beside l(l + 1), and its factor · 2^exponent in the azimuth. */
const target = { offset: 0, factor: 0.5, exponent: 0 };

/** Copies a column into the set. Harmonics with an odd l − m are odd in cos θ, and take its excess. */
function scatter({ values, exponents }: Column, lMax: number, m: number, excess: number, out: Float64Array): void {
  const { offset, factor, exponent } = target;
  for (let l = m; l <= lMax; l++) {
    const shift = exponents[l - m] + exponent + ((l - m) & 1) * excess;
    out[l * (l + 1) + offset] = rescale(values[l - m] * factor, shift);
  }
}

/** Fills `out` with the real harmonics of `direction`, in twice the precision and for any degree and coordinates. */
export function fillCarefulSet(lMax: number, out: Float64Array): void {
  let { x, y, z } = direction;
  const infinities = +(Math.abs(x) === Infinity) + +(Math.abs(y) === Infinity) + +(Math.abs(z) === Infinity);
  if (Number.isNaN(x) || Number.isNaN(y) || Number.isNaN(z) || infinities > 1 || (x === 0 && y === 0 && z === 0)) {
    out.fill(NaN);
    return;
  }
  // With one infinite coordinate, the direction tends to that axis.
  if (infinities === 1) [x, y, z] = [x, y, z].map((a) => (Number.isFinite(a) ? 0 : Math.sign(a)));

  // The azimuth is measured from the nearer axis, so that it keeps its relative accuracy next to each.
  const isSteep = Math.abs(y) > Math.abs(x);
  const larger = Math.abs(isSteep ? y : x);
  const smaller = Math.abs(isSteep ? x : y);
  const exponent = exponentOf(larger);
  const azimuthExcess = excessOf(exponentOf(smaller) - exponent);
  const along = rescale(larger, -exponent);
  const across = rescale(smaller, -exponent - azimuthExcess);
  const azimuth = Math.atan2(across, along);

  const column = sharedColumn();
  const polarExcess = setPolarAngle(column.angle, Math.sqrt(along * along + across * across), exponent, z);
  for (let m = 0; m <= lMax; m++) {
    column.fillNormalized(m, lMax, m);
    setPhase(m, azimuth);
    // From the y axis, e^(imφ) = iᵐ e^(−imα): an odd m exchanges the cosine and the sine.
    const isExchanged = isSteep && (m & 1) === 1;
    // Reflections in x and y only change signs.
    const cosineSign = (isSteep && m & 2 ? -1 : 1) * (x < 0 && m & 1 ? -1 : 1);
    const sineSign = (isSteep && (m - 1) & 2 ? -1 : 1) * (x < 0 && !(m & 1) ? -1 : 1) * (y < 0 ? -1 : 1);
    for (let part = m === 0 ? 1 : -1; part <= 1; part += 2) {
      const takesSine = part < 0 !== isExchanged;
      const weight = m === 0 ? 1 : Math.SQRT2 * (part < 0 ? sineSign : cosineSign);
      target.offset = part * m;
      target.factor = weight * (takesSine ? phase.sin : phase.cos);
      target.exponent = takesSine ? azimuthExcess : 0;
      scatter(column, lMax, m, polarExcess, out);
    }
  }
}
