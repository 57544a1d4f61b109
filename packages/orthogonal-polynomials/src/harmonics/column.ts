import { productError, sumError } from "@lemniscate/core";
import { Colatitude } from "./colatitude";
import { factorialsTo } from "./factorials";
import { CEILING, SHRINK, SHRINK_EXPONENT, START, START_EXPONENT } from "./scaling";

/**
 * Ferrers' functions of one order m ≥ 0 at one angle, as Qₗ = (−1)ᵐ (l − m)! Pₗᵐ(cos θ). With that factor the recurrence
 * DLMF 14.10.3 has whole coefficients and no division:
 *
 *   Qₗ = (2l − 1) cos θ Qₗ₋₁ − (l + m − 1)(l − m − 1) Qₗ₋₂,   Qₘ = (2m − 1)!! sinᵐ θ.
 *
 * Each step's rounding errors are found exactly and carried along, which gives about twice the precision.
 */
export class Column {
  readonly angle = new Colatitude();

  /** After `fill`, Qₗ = values[l − m] · 2^exponents[l − m]. */
  values = new Float64Array(0);
  exponents = new Int32Array(0);

  fill(lMax: number, m: number): void {
    if (this.values.length <= lMax - m) {
      this.values = new Float64Array(2 * (lMax - m + 1));
      this.exponents = new Int32Array(this.values.length);
    }
    const { values, exponents } = this;
    const { cos, cosLow, sin } = this.angle;
    const { mantissas, halfExponents } = factorialsTo(2 * m);
    sin.raise(m);
    // (2m − 1)!! = (2m)! / (2ᵐ m!). This factor of the whole column stays outside the recurrence.
    const first = (mantissas[2 * m] / mantissas[m]) * sin.power;
    let exponent = 2 * (halfExponents[2 * m] - halfExponents[m]) - m + sin.powerExponent - START_EXPONENT;

    let value = +START;
    let error = 0;
    let before = 0;
    let errorBefore = 0;
    values[0] = first * value;
    exponents[0] = exponent;
    for (let l = m + 1; l <= lMax; l++) {
      const a = (2 * l - 1) * cos;
      const aLow = productError(2 * l - 1, cos, a) + (2 * l - 1) * cosLow;
      const c = (l + m - 1) * (l - m - 1);
      const left = a * value;
      const right = c * before;
      const next = left - right;
      const rounding = productError(a, value, left) - productError(c, before, right) + sumError(left, -right, next);
      const nextError = a * error + (rounding + aLow * value - c * errorBefore);
      before = value;
      errorBefore = error;
      value = next;
      error = nextError;
      if (Math.abs(value) > CEILING) {
        // The errors are folded in here too, or at high degree they would grow until their own rounding showed.
        const sum = value + error;
        const sumBefore = before + errorBefore;
        error = (error - (sum - value)) * SHRINK;
        errorBefore = (errorBefore - (sumBefore - before)) * SHRINK;
        value = sum * SHRINK;
        before = sumBefore * SHRINK;
        exponent += SHRINK_EXPONENT;
      }
      values[l - m] = first * (value + error);
      exponents[l - m] = exponent;
    }
  }

  /** Like `fill`, but leaves (−1)ᵐ Yₗᵐ(θ, 0) = √((2l + 1) / (4π (l + m)! (l − m)!)) Qₗ, for l from `lMin` on. */
  fillNormalized(lMin: number, lMax: number, m: number): void {
    this.fill(lMax, m);
    const { values, exponents } = this;
    const { inverseRoots, halfExponents } = factorialsTo(lMax + m);
    for (let l = lMin; l <= lMax; l++) {
      values[l - m] *= Math.sqrt((2 * l + 1) / (4 * Math.PI)) * inverseRoots[l + m] * inverseRoots[l - m];
      exponents[l - m] -= halfExponents[l + m] + halfExponents[l - m];
    }
  }
}

let shared: Column | undefined;

/** The one column that all calls work in. */
export function sharedColumn(): Column {
  return (shared ??= new Column());
}
