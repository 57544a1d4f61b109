// The coefficients of dₖ = cₖ dₖ₋₁ − eₖ t pₖ₋₁, where dₖ = pₖ − pₖ₋₁ for a reduced polynomial p. They follow from the
// three-term recurrences of DLMF 18.9 and pₖ(0) = 1. With j = k − 1, s = a + b and u = 2j + s,
//
//   Jacobi's    eₖ = (u − 1) u / ((j − 1 + s) (j + a)),   cₖ = j (j − 1 + b) u / ((j − 1 + s) (j + a) (u − 2)),
//   Laguerre's  eₖ = 1 / (j + a),                         cₖ = j / (j + a).
//
// In Jacobi's e₁ = s / a the factor s − 1, which may be 0, is cancelled. A family that is used once spends much of its
// time here, so each formula has a quick form beside the one that finds its low part.
import { ddAdd, sumError, upperHalf } from "@lemniscate/core";
import { isOrdinary } from "./ordinary";
import type { Binomial, Reduction } from "./reduction";
import { NONE, RunningProduct } from "./running-product";

/** The columns of a row. Row k starts at Row.Length · k. */
export enum Row {
  E,
  ELow,
  C,
  CLow,
  /** The factor that turns pₖ into the family's polynomial, or NaN if it is out of range. */
  Scale,
  ScaleLow,
  Length,
}

export function jacobiE(j: number, a: number, s: number): number {
  return ((2 * j - 1 + s) * (2 * j + s)) / ((j - 1 + s) * (j + a));
}

export function jacobiC(j: number, a: number, b: number, s: number): number {
  return (j * (j - 1 + b) * (2 * j + s)) / ((j - 1 + s) * (j + a) * (2 * j - 2 + s));
}

/** Jacobi's e and c in plain doubles. They are correctly rounded only if the sums and products are exact. */
function fillPlainJacobi(rows: Float64Array, first: number, last: number, a: number, b: number): void {
  const s = a + b;
  if (first === 1 && last > 0) {
    rows[Row.Length + Row.E] = s / a;
    rows[Row.Length + Row.C] = 0;
  }
  for (let j = Math.max(1, first - 1); j < last; j++) {
    rows[Row.Length * (j + 1) + Row.E] = jacobiE(j, a, s);
    rows[Row.Length * (j + 1) + Row.C] = jacobiC(j, a, b, s);
  }
}

/**
 * Jacobi's e and c, correctly rounded. A sum such as j + a loses the same amount for a long run of j, which would build
 * up. With parameters such as Legendre's the sums lose nothing.
 */
export function fillJacobi(rows: Float64Array, first: number, last: number, reduction: Reduction): void {
  const { a, b } = reduction;
  if (isOrdinary(a.hi) || isOrdinary(b.hi) || a.lo || b.lo) refineRows(rows, first, last, reduction, true);
  else fillPlainJacobi(rows, first, last, a.hi, b.hi);
}

/** `jacobi` and `gegenbauer` work this many rows in plain doubles, scales included, while a + b is under this sum. */
export enum Plain {
  Rows = 12,
  Sum = 24,
}

/** As `fillJacobi`, but with the first rows plain. The reduction must have a binomial scale. */
export function fillJacobiLoosely(rows: Float64Array, first: number, last: number, reduction: Reduction): void {
  const { start, sign, whole, parameter } = reduction.binomial as Binomial;
  const plain = Math.min(last, Plain.Rows);
  fillPlainJacobi(rows, first, plain, reduction.a.hi, reduction.b.hi);
  for (let k = 1, scale = start; k <= plain; k++) storeScale(rows, k, (scale *= (k + whole + parameter) / (sign * k)));
  if (last > plain) fillJacobi(rows, Math.max(first, plain + 1), last, reduction);
}

/** Laguerre's e and c, correctly rounded: the reciprocal is a head of 26 bits, whose products are exact, plus a tail. */
export function fillLaguerre(rows: Float64Array, first: number, last: number, { a }: Reduction): void {
  for (let j = first - 1; j < last; j++) {
    const sum = j + a.hi;
    const sumHead = upperHalf(sum);
    const rough = 1 / sum;
    const head = upperHalf(rough);
    const tail = (1 - head * sumHead - head * (sum - sumHead + (sumError(j, a.hi, sum) + a.lo))) * rough;
    rows[Row.Length * (j + 1) + Row.E] = head + tail;
    rows[Row.Length * (j + 1) + Row.C] = j * head + j * tail;
  }
}

/** A smaller scale may have lost digits to underflow, and a larger one could meet a pₖ that has. */
export function storeScale(rows: Float64Array, k: number, scale: number): void {
  if (Math.abs(scale) > 1e-280 && Math.abs(scale) < 1e300) rows[Row.Length * k + Row.Scale] = scale;
  else rows[Row.Length * k + Row.Scale] = NaN;
}

/** The scales of rows 0 to `last`, correctly rounded by way of a head and a tail. */
export function fillBinomial(rows: Float64Array, last: number, { start, sign, whole, parameter }: Binomial): void {
  let head = upperHalf(start);
  let tail = start - head;
  storeScale(rows, 0, start);
  for (let k = 1; k <= last; k++) {
    const sum = k + whole + parameter;
    const reciprocal = sign / k;
    const ratioHead = upperHalf(sum * reciprocal);
    const ratioTail = (sum - ratioHead * (sign * k) + sumError(k + whole, parameter, sum)) * reciprocal;
    const product = head * ratioHead;
    const rest = head * ratioTail + tail * (ratioHead + ratioTail);
    head = upperHalf(product);
    tail = product - head + rest;
    storeScale(rows, k, head + tail);
  }
}

/** Stores what `product` has beyond the double at `at` in the place after it. With `rounding`, it stores that double too. */
export function storeLow(rows: Float64Array, at: number, product: RunningProduct, rounding: boolean): void {
  if (rounding) rows[at] = product.rounded();
  rows[at + 1] = product.value - rows[at] + product.value * product.correction;
}

/** The low parts of e and c. With `rounding`, their high parts become the nearest doubles first. */
export function refineRows(
  rows: Float64Array,
  first: number,
  last: number,
  { kappa, a, b }: Reduction,
  rounding: boolean,
): void {
  const s = kappa ? ddAdd(a, b) : NONE;
  const product = new RunningProduct();
  for (let j = first - 1; j < last; j++) {
    product.reset(1).times(kappa ? 2 * j : 1, s, j, a);
    if (kappa && j > 0) product.times(2 * j - 1, s, j - 1, s);
    storeLow(rows, Row.Length * (j + 1) + Row.E, product, rounding);
    if (j === 0) product.reset(0);
    else if (kappa) product.times(j, NONE, 2 * j - 1, s).times(j - 1, b, 2 * j - 2, s);
    else product.times(j, NONE, 1, NONE);
    storeLow(rows, Row.Length * (j + 1) + Row.C, product, rounding);
  }
}
