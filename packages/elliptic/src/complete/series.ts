// A complete integral for mc < 2⁻⁵ or mc ≥ 2⁵, from its logarithmic series in x = mc or x = 1 / mc.
import type { Table } from "../coefficients/table";
import { logarithmOfRoot } from "../elementary/logarithm";
import { overRoot, timesRoot } from "../elementary/roots";
import { parts, type Parts } from "../parts";

/** The value at mc + mcLow, from so many terms. */
export function fromSeries(table: Table, { hi: mc, lo: mcLow }: Parts, terms: number): Parts {
  const large = mc > 1;
  const c = large ? table.large : table.small;
  const inverse = 1 / mc;
  const x = large ? inverse : mc;
  const sign = large ? 1 : -1;
  const logarithm = logarithmOfRoot(mc, 2 * sign);
  const logHigh = sign * logarithm.hi;
  const logLow = sign * (logarithm.lo + 0.5 * mcLow * inverse);

  let rest = 0;
  for (let j = 2 * terms - 2; j > 0; j -= 2) rest = x * (rest + (c[j] + (logHigh + logLow) * c[j + 1]));
  const hi = c[0] + c[1] * logHigh;
  const lo = c[1] * logLow + rest;
  if (!large) return parts(hi, lo);
  if (table.grows) {
    const product = timesRoot(hi, lo, mc, mcLow);
    return parts(product.hi, product.lo);
  }
  const quotient = overRoot(hi, lo, mc, mcLow);
  return parts(quotient.hi, quotient.lo);
}

/**
 * Adds to c₁ … c₇ the Taylor coefficients in t of the value at centre + radius · t. Each term of the series is a power of
 * mc, or that times its logarithm, which is the power's derivative with respect to its exponent.
 */
export function addTaylorCoefficients(c: number[], table: Table, centre: number, radius: number): void {
  const large = centre > 1;
  const series = large ? table.large : table.small;
  const sign = large ? 1 : -1;
  const { hi, lo } = logarithmOfRoot(centre, 2 * sign);
  let exponent = large ? (table.grows ? 0.5 : -0.5) : 0;
  let size = large ? (table.grows ? Math.sqrt(centre) : 1 / Math.sqrt(centre)) : 1;
  for (let j = 0; j < series.length; j += 2) {
    const logarithmic = sign * series[j + 1];
    let plain = size * (series[j] + logarithmic * (hi + lo));
    let power = size * 0.5 * logarithmic;
    for (let k = 1; k < 8; k++) {
      const step = radius / (centre * k);
      plain = (plain * (exponent - k + 1) + power) * step;
      power *= (exponent - k + 1) * step;
      c[k] += plain;
    }
    exponent -= sign;
    size = large ? size / centre : size * centre;
  }
}
