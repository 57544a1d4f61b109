// One value or derivative. The recurrence of an `Expansion` runs in double-double with an estimate of its own error. With
// negative parameters it can lose any number of digits, and then it runs again in as many bits as it needs.
import { dd, ddAdd, ddDiv, ddMul, ddScale, exponentOf, powerOfTwo, scaled, wide, type Wide } from "@lemniscate/core";
import { isModerate } from "../engine/table";
import { FIRST_NOISE, nextNoise, settle, type BigFloat, type Precision } from "./big-float";
import type { Expansion, Formulas } from "./formulas";

/** Double-double has 16 digits to spare. Six of them stay in reserve, since the estimate of the loss is statistical. */
const MOST_AMPLIFICATION = 1e10;

/**
 * cₙ, or nothing if rounding may have spoilt it. `drift` obeys the same recurrence, driven at each step by a random share
 * of the terms' size, and so shows by how much rounding errors are amplified.
 */
function quickCoefficient(expansion: Expansion<Wide>, n: number, x: number): Wide | undefined {
  const { slopeStep, offsetStep } = expansion;
  const parts = [expansion.slope, expansion.offset, expansion.gain, expansion.lag];
  if (!isModerate(x) || !parts.every((part) => part.exponent === 0 && isModerate(part.hi))) return undefined;
  const [slope, offset, gain, lag] = parts.map(({ hi, lo }) => dd(hi, lo));
  const first = ddAdd(ddMul(slope, dd(x)), offset);
  const step = ddAdd(dd(slopeStep * x), dd(offsetStep));
  const firstSize = Math.abs(slope.hi * x) + Math.abs(offset.hi);
  let [current, previous] = [dd(1), dd(0)];
  let [drift, previousDrift, exponent, noise] = [0, 0, 0, FIRST_NOISE];
  for (let k = 0; k < n; k++) {
    const p = ddAdd(first, ddMul(step, dd(k)));
    const q = ddMul(gain, ddAdd(lag, dd(-k)));
    const next = ddDiv(ddAdd(ddMul(p, current), ddMul(q, previous)), dd(k + 1));
    const terms =
      (firstSize + k * Math.abs(step.hi)) * Math.abs(current.hi) +
      (Math.abs(lag.hi) + k) * Math.abs(gain.hi * previous.hi);
    noise = nextNoise(noise);
    const nextDrift = (p.hi * drift + q.hi * previousDrift + (noise / 2 ** 31) * terms) / (k + 1);
    previous = current;
    previousDrift = drift;
    current = next;
    drift = nextDrift;
    // A moderate step changes the size by less than 1e61, which leaves room for the low parts on either side.
    const size = Math.abs(current.hi) + Math.abs(previous.hi);
    if (size > 1e100 || (size < 1e-100 && size > 0)) {
      const shift = exponentOf(size);
      current = ddScale(current, -shift);
      previous = ddScale(previous, -shift);
      drift *= powerOfTwo(-shift);
      previousDrift *= powerOfTwo(-shift);
      exponent += shift;
    }
  }
  return Math.abs(drift) <= MOST_AMPLIFICATION * Math.abs(current.hi) ? scaled(current, exponent) : undefined;
}

/** Yₙ(x) at a given precision, for the family whose parameters are raised by `shift`. */
export function preciseValue(formulas: Formulas, precision: Precision, n: number, x: number, shift: number): BigFloat {
  const lift = (value: number): BigFloat => precision.of(value);
  const { slope, slopeStep, offset, offsetStep, gain, lag } = formulas.expansion(lift, n, x, shift);
  const first = slope.times(x).plus(offset);
  const step = lift(x).times(slopeStep).plus(offsetStep);
  let [current, previous] = [lift(1), lift(0)];
  for (let k = 0; k < n; k++) {
    const p = first.plus(step.times(k));
    const q = gain.times(lag.plus(-k));
    const total = p.times(current).plus(q.times(previous));
    [previous, current] = [current, total.over(k + 1)];
  }
  return current;
}

/** The derivative of Yₙ of any order ≥ 0, at a finite x. */
export function derivativeAt(formulas: Formulas, n: number, x: number, order: number): Wide {
  const degree = formulas.degree(n);
  if (order > degree) return wide(0);
  // Going to the true degree spares the cancellation of all the higher powers of x.
  const { scale, base } = formulas.differentiation(degree);
  let factor = formulas.dropFactor?.(n, degree) ?? wide(1);
  for (let j = 0; j < order; j++) factor = factor.times(scale).times(base?.plus(j) ?? 1);
  const rest = degree - order;
  return (
    quickCoefficient(formulas.expansion<Wide>(wide, rest, x, order), rest, x)?.times(factor) ??
    settle((precision) => [preciseValue(formulas, precision, rest, x, order).toWide().times(factor)])[0]
  );
}

/** The sign of the leading coefficient of a Yₙ that is not 0 everywhere. */
export function leadingSign(formulas: Formulas, n: number): number {
  const degree = formulas.degree(n);
  if (degree < n) return derivativeAt(formulas, n, 0, degree).sign();
  // This is the sign of scaleⁿ (base)ₙ, found without the n multiplications.
  const { scale, base = wide(1) } = formulas.differentiation(n);
  const nearest = Math.max(0, Math.min(n, Math.round(-base.toNumber())));
  const negativeFactors = nearest < n && base.plus(nearest).sign() < 0 ? nearest + 1 : nearest;
  return (negativeFactors + (scale < 0 ? n : 0)) % 2 ? -1 : 1;
}

/** The limit at x = ±Infinity of a polynomial of positive degree whose leading coefficient has this sign. */
export function limitAt(x: number, degree: number, sign: number): number {
  return sign * (degree % 2 ? x : Infinity);
}

/** The derivative of Yₙ of any order ≥ 0, at any x. */
export function valueOf(formulas: Formulas, n: number, x: number, order: number): number {
  if (Number.isNaN(x)) return x;
  const degree = formulas.degree(n) - order;
  if (degree < 0) return 0;
  if (degree === 0) return derivativeAt(formulas, n, 0, order).toNumber();
  if (!Number.isFinite(x)) return limitAt(x, degree, leadingSign(formulas, n));
  if (x === 0 && formulas.isSymmetric && degree % 2) return x;
  return toDouble(derivativeAt(formulas, n, x, order));
}

/** The nearest double, with an exact zero as +0. */
export function toDouble(value: Wide): number {
  return value.hi === 0 ? 0 : value.toNumber();
}
